import type { Settings } from '../../../shared/api/settings.ts'
import type { Problem } from '../../../shared/errors.ts'
import { Format } from '../../../shared/format.ts'
import type { Language, Translate } from '../../../shared/messages/translate.ts'

export const EXIT = { done: 0, incomplete: 1, badInput: 2 } as const
export type ExitStatus = (typeof EXIT)[keyof typeof EXIT]

/** A name from a user's file must not steer the terminal. */
const printable = (line: string): string => line.replace(/\p{Cc}/gu, ' ')

/** Where a command's output goes: one JSON value for a program, or lines for a person. */
export class Terminal {
  json = false
  format: Format
  /** Set by `--lang`, which wins over the workshop's setting. */
  private readonly chosenLanguage?: Language

  constructor(systemLanguage: Language, chosenLanguage?: Language) {
    this.chosenLanguage = chosenLanguage
    this.format = new Format({ language: chosenLanguage ?? systemLanguage, unit: 'mm', currency: 'USD' })
  }

  get t(): Translate {
    return this.format.t
  }

  follow(settings: Settings): void {
    this.format = new Format({ ...settings, language: this.chosenLanguage ?? settings.language })
  }

  result(value: unknown, forPerson: () => string[]): void {
    process.stdout.write(`${this.json ? JSON.stringify(value) : forPerson().map(printable).join('\n')}\n`)
  }

  /** To standard error. */
  note(text: string): void {
    process.stderr.write(`retalho: ${printable(text)}\n`)
  }

  explain({ code, values }: Problem): string {
    return this.t(code, values)
  }

  /** One line that each call overwrites, shown only to a person. An empty text clears it. */
  progress(text: string): void {
    if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${printable(text)}`)
  }
}

/** Rows padded into columns. */
export function columns(rows: string[][]): string[] {
  const widths = rows[0]?.map((_, column) => rows.reduce((widest, row) => Math.max(widest, row[column].length), 0))
  return rows.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column]))
      .join('  ')
      .trimEnd(),
  )
}
