import type { Format } from '../../../shared/format.ts'
import type { LabelFormat, Paper } from '../../../shared/media.ts'

/** How a file is written: the settings, or what the command line puts in their place. */
export interface Style {
  format: Format
  paper: Paper
  labelFormat: LabelFormat
  sheetPerPage: boolean
  workshopName: string
  workshopContact: string
  /** The format's unit holds for every material, whatever its own. */
  oneUnit?: boolean
}

export interface ExportedFile {
  name: string
  bytes: Buffer
}

/** A name as it is drawn: with composed accents, and without line breaks or characters that XML and DXF forbid. */
export function oneLine(text: string): string {
  return text
    .toWellFormed()
    .normalize('NFC')
    .replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Noncharacter_Code_Point}]+/gu, ' ')
}

/** Joins what is there, as in `Kitchen · Pattern 2`. */
export function dotted(...texts: (string | false | null | undefined)[]): string {
  return texts.filter(Boolean).join(' · ')
}
