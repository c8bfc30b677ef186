import { z } from 'zod'
import type { Ends } from '../cutting/job.ts'
import type { Problem } from '../errors.ts'
import type { DecimalMark } from '../length-text.ts'
import type { Unit } from '../lengths.ts'
import {
  ANGLE_STYLES,
  type AngleStyle,
  type Encoding,
  ENCODINGS,
  type Field,
  FILE_UNITS,
  LIST_FIELDS,
  MAX_COLUMNS,
  MAX_TABLES,
  REPETITIONS,
  TABLE_ROLES,
  type TableRole,
} from '../list-fields.ts'
import type { MaterialIdentity } from './materials.ts'
import { day, id, length, name, takes } from './operation.ts'

/** What the user says about a file. Whatever is left out is worked out from the file. */
const choicesSchema = z
  .strictObject({
    encoding: z.enum(ENCODINGS),
    sheet: z.string(),
    /** What each table of the sheet holds, from the top. */
    tables: z.array(z.enum(TABLE_ROLES)).max(MAX_TABLES),
    /** The stock that a parts list gives is made available too. */
    withStock: z.boolean(),
    repetition: z.enum(REPETITIONS),
    angles: z.enum(ANGLE_STYLES),
    /** From left to right; null for a column that is not read. */
    columns: z.array(z.enum([...LIST_FIELDS.parts, ...LIST_FIELDS.stock]).nullable()).max(MAX_COLUMNS),
    /** Of the sizes whose cell names none. */
    unit: z.enum(FILE_UNITS),
    thicknessUnit: z.enum(FILE_UNITS),
    decimal: z.enum(['.', ',']),
    /** Of the rows that name none. */
    material: name,
    thickness: length,
    /** Across the mitres of a bar material that has no depth yet. */
    depth: length,
    /** Stock with no column for it is all offcuts. */
    offcut: z.boolean(),
    /** By `MaterialMatch.key`: one of the workshop's materials, or one named exactly as in the file. */
    materials: z.record(z.string(), z.union([id, z.literal('asWritten')])),
  })
  .partial()
export type Choices = z.infer<typeof choicesSchema>

/** The file can be read in more than one way, until the user makes this choice. */
export interface Doubt extends Problem {
  choice: Exclude<keyof Choices, 'materials' | 'offcut' | 'withStock' | 'depth'>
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
  /** The unit that its length is written in. */
  unit: Unit
}

export interface PartRow extends ListRow {
  name: string
  extra: number
  rotate: boolean | null
  /** As in an order's line. An empty name is a banding that the file only ticks. */
  edges: (string | null)[]
  ends: Ends | null
  /** The cabinet or window that it belongs to. */
  unitName: string
  match: { set: string; along: 'length' | 'width' } | null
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

export interface TableSummary {
  firstRow: number
  lastRow: number
  /** Its title, or else its headings. */
  caption: string
  role: TableRole
}

export interface ImportPreview {
  /** Of a workbook. */
  sheets: string[]
  sheet?: string
  encoding?: Encoding
  tables: TableSummary[]
  columns: { heading: string; sample: string; field: Field | null }[]
  unit: Unit
  thicknessUnit: Unit
  decimal: DecimalMark
  /** Of a list with mitres. */
  angles?: AngleStyle
  /** The file repeats a cabinet, so `Choices.repetition` applies. */
  repeats: boolean
  /** The choices of an earlier import of this layout were applied. */
  remembered: boolean
  doubts: Doubt[]
  materials: MaterialMatch[]
  /** The first rows only. */
  rows: (PartRow | StockRow)[]
  rowCount: number
  pieces: number
  problems: RowProblem[]
  /** The first rows of the stock that a parts list gives, and how many there are. */
  stock: { rows: StockRow[]; rowCount: number }
  /** What is read as parts seems to be a stock list. */
  looksLikeStock: boolean
  client?: string
  /** What the user should know, and need not answer. */
  notices: Problem[]
}

export interface ImportResult {
  /** Of a parts list. */
  orderId?: number
  rowCount: number
  pieces: number
  materials: MaterialMatch[]
  problems: RowProblem[]
  /** Pieces received so that the stock that a parts list gives is on hand. */
  received?: number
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
    /** Of the receipt; today if absent. */
    day: day.optional(),
  }).gives<ImportResult>(),
}
