// Editing an open plan's layouts by hand. Patterns are numbered as in the plan, from 0; only uncut copies change.
import { z } from 'zod'
import type { Size } from '../cutting/job.ts'
import type { CutTree, Rect } from '../cutting/pattern.ts'
import { directionSchema, endsSchema } from '../cutting/schemas.ts'
import { gap, id, quantity, rows, takes } from './operation.ts'

const index = z.int().min(0)
const section = { planId: id, materialId: id }
const restChoice = { x: gap, y: gap, keep: z.boolean() }

/** A part on a pattern, by its index in the layout, or one from the tray. */
const sourceSchema = z.union([z.strictObject({ pattern: index, piece: index }), z.strictObject({ part: index })])
export type Source = z.infer<typeof sourceSchema>

/** A pattern, or a row of stock of which a further piece is opened. */
const targetSchema = z.union([z.strictObject({ pattern: index }), z.strictObject({ stock: index })])
export type Target = z.infer<typeof targetSchema>

export interface Place {
  target: Target
  /** Counts the ways in which the part may lie, from 0. */
  way: number
  /** Where it lands. */
  rect: Rect
  /** The free room that it lands in. */
  room: Rect
}

export interface Places {
  /** How and where the part lies; absent for one from the tray. A matched set moves as one. */
  home?: { way: number; rect: Rect }
  places: Place[]
  /** The rows that places open. */
  stock: Record<number, Size & { code: string; offcut: boolean }>
}

const treeSchema: z.ZodType<CutTree, CutTree> = z.lazy(() =>
  z.union([
    z.strictObject({ part: index, rotated: z.boolean() }),
    z.strictObject({ direction: directionSchema, pieces: z.array(treeSchema).min(1), gaps: z.array(gap).optional() }),
  ]),
)
const anyPattern = { stock: index, count: quantity, rests: rows(z.strictObject(restChoice)).optional() }
const patternSchema = z.union([
  z.strictObject({ ...anyPattern, tree: treeSchema }),
  z.strictObject({
    ...anyPattern,
    parts: z.array(index),
    ends: z.array(endsSchema).optional(),
    stretches: z.array(index).optional(),
  }),
])

/** The uncut patterns as they were before an edit. */
const snapshotSchema = z.array(z.strictObject({ pattern: patternSchema, pinned: z.boolean() }))
export type Snapshot = z.infer<typeof snapshotSchema>

export const layoutOperations = {
  /** Where a part fits, on these patterns and on whole stock. The verifier has passed each place. */
  'layouts.places': takes({ ...section, from: sourceSchema, patterns: rows(index) }).gives<Places>(),
  /** To one of those places, or else to the tray. The patterns that change are pinned. */
  'layouts.move': takes({
    ...section,
    from: sourceSchema,
    to: z.strictObject({ target: targetSchema, way: index, x: gap, y: gap }).optional(),
  }).gives<Snapshot>(),
  'layouts.chooseRest': takes({ ...section, pattern: index, ...restChoice }).gives<Snapshot>(),
  'layouts.closeGaps': takes({ ...section, pattern: index }).gives<Snapshot>(),
  /** Undoes an edit, and gives what redoes it. */
  'layouts.restore': takes({ ...section, snapshot: snapshotSchema }).gives<Snapshot>(),
}
