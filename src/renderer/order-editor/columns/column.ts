// A column of the parts list: how it shows a line, and what a text typed into it means.
import type { Banding, Material } from '../../../shared/api/materials.ts'
import type { Line, LineFields, Parameter } from '../../../shared/api/orders.ts'
import type { Sizing } from '../../../shared/cut-size.ts'
import type { Kind } from '../../../shared/cutting/job.ts'
import type { Format } from '../../../shared/format.ts'
import type { MatchedFront } from '../matching.ts'

/** The change to a line, or why the text was not understood. */
export type Reading = Partial<LineFields> | string

export interface Column {
  key: string
  label: string
  /** In full, where the header is short. */
  name?: string
  /** A CSS grid track, whose first size is the least, in pixels. */
  track: string
  align?: 'end' | 'center'
  text(line: Line): string
  /** What the cell shows, if not its text. */
  face?(line: Line): string
  /** Shown beside the face, in small print. */
  note?(line: Line): string | undefined
  read(text: string, line: Line): Reading
  /** What keeps the line from being planned, if this is the cell to mend. */
  fault?(line: Line): string | undefined
  /** Blank on the rows of the other kind. */
  only?: Kind
  choices?: string[]
  /** Offered after the choices: makes what was typed. Undefined if the user backs out. */
  create?: { label: string; run(text: string): Promise<Partial<LineFields> | undefined> }
  /** What a click or the space bar does. */
  toggle?(line: Line): Promise<Partial<LineFields> | undefined>
}

export interface ColumnContext {
  /** In the unit that the order's materials share, or else in the workshop's. */
  format: Format
  /** Each size then names its unit. */
  mixedUnits: boolean
  /** Defined for a product, whose cells take formulas. */
  parameters: Parameter[] | undefined
  materials: Material[]
  material(id: number | null): Material | undefined
  sizing(line: Line): Sizing | undefined
  fronts(): Map<string, MatchedFront>
  bandings: Banding[]
  /** The banding that a tick stands for. */
  banding: Banding | undefined
  newMaterial(name: string): Promise<Material | undefined>
  newBanding(): Promise<Banding | undefined>
}
