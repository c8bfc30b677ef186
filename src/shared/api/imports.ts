import { z } from 'zod'
import type { Problem } from '../errors.ts'
import type { DecimalMark } from '../length-text.ts'
import type { Unit } from '../lengths.ts'
import { type Encoding, ENCODINGS, type Field, FILE_UNITS, LIST_FIELDS, MAX_COLUMNS } from '../list-fields.ts'
import type { MaterialIdentity } from './materials.ts'
import { id, length, name, takes } from './operation.ts'

/** What the user says about a file. Whatever is left out is worked out from the file. */
const choicesSchema = z
  .strictObject({
    encoding: z.enum(ENCODINGS),
    sheet: z.string(),
    /** From left to right; null for a column that is not read. */
    columns: z.array(z.enum([...LIST_FIELDS.parts, ...LIST_FIELDS.stock]).nullable()).max(MAX_COLUMNS),
    /** Of the sizes whose cell names none. */
    unit: z.enum(FILE_UNITS),
    thicknessUnit: z.enum(FILE_UNITS),
    decimal: z.enum(['.', ',']),
    /** Of the rows that name none. */
    material: name,
    thickness: length,
    /** Stock with no column for it is all offcuts. */
    offcut: z.boolean(),
    /** By `MaterialMatch.key`: one of the workshop's materials, or one named exactly as in the file. */
    materials: z.record(z.string(), z.union([id, z.literal('asWritten')])),
  })
  .partial()
export type Choices = z.infer<typeof choicesSchema>

/** The file can be read in more than one way, until the user makes this choice. */
export interface Doubt extends Problem {
  choice: Exclude<keyof Choices, 'materials' | 'offcut'>
}

export interface RowProblem extends Problem {
  row: number
  /** False for a row that is left out on purpose, such as a total. */
  faulty: boolean
}

export interface ListRow {
  row: number
  /** Empty if the row names none. */
  material: string
  thickness: number | null
  length: number
  width: number | null
  quantity: number
  /** The row says that it is a bar, so its width is that of the section. */
  bar: boolean
}

export interface PartRow extends ListRow {
  name: string
  extra: number
  rotate: boolean | null
  /** As in an order's line. An empty name is a banding that the file only ticks. */
  edges: (string | null)[]
}

export interface StockRow extends ListRow {
  offcut: boolean
  price?: number
  location?: string
  code?: string
  minimum?: number
  buyable?: boolean
  grain?: boolean
}

/** The rows that name one material and thickness, and the material they go to. */
export interface MaterialMatch {
  key: string
  written: MaterialIdentity
  rows: number
  /** With no id, the import creates it. Null while the match is in doubt. */
  target: (MaterialIdentity & { id?: number }) | null
  /** The thicknesses differ by rounding. */
  rounded: boolean
  /** The rows have a width but are bars, so it is that of their section and is not cut. */
  sectioned: boolean
}

export interface ImportPreview {
  /** Of a workbook. */
  sheets: string[]
  sheet?: string
  encoding?: Encoding
  columns: { heading: string; sample: string; field: Field | null }[]
  unit: Unit
  thicknessUnit: Unit
  decimal: DecimalMark
  /** The choices of an earlier import of this layout were applied. */
  remembered: boolean
  doubts: Doubt[]
  materials: MaterialMatch[]
  /** The first rows only. */
  rows: (PartRow | StockRow)[]
  rowCount: number
  pieces: number
  problems: RowProblem[]
}

export interface ImportResult {
  /** Of a parts list. */
  orderId?: number
  rowCount: number
  pieces: number
  materials: MaterialMatch[]
  problems: RowProblem[]
}

/** A file, or rows pasted from a spreadsheet. */
const sourceSchema = z.union([
  z.strictObject({ name: z.string().max(4096), base64: z.string() }),
  z.strictObject({ text: z.string() }),
])
export type ImportSource = z.infer<typeof sourceSchema>

const request = { list: z.enum(['parts', 'stock']), source: sourceSchema, choices: choicesSchema.default({}) }

export const importOperations = {
  'import.preview': takes(request).gives<ImportPreview>(),
  /** All or nothing: refused while there is a doubt, or a faulty row without `skipBadRows`. */
  'import.commit': takes({
    ...request,
    skipBadRows: z.boolean().default(false),
    /** Parts are added to this order or product, or else to a new one named after the file. */
    orderId: id.optional(),
  }).gives<ImportResult>(),
}
