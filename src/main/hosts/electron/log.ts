import { appendFileSync, mkdirSync, renameSync, statSync } from 'node:fs'
import { dirname } from 'node:path'
import { inspect } from 'node:util'

const ROTATE_AT_BYTES = 1 << 20

/** Appends to `file`, and keeps one older file beside it. */
export function logTo(file: string): (entry: unknown) => void {
  return (entry) => {
    try {
      mkdirSync(dirname(file), { recursive: true })
      if ((statSync(file, { throwIfNoEntry: false })?.size ?? 0) > ROTATE_AT_BYTES) renameSync(file, `${file}.old`)
      appendFileSync(file, `${new Date().toISOString()} ${typeof entry === 'string' ? entry : inspect(entry)}\n`)
    } catch {
      // A full disk must not turn one failure into two.
      console.error(entry)
    }
  }
}
