import { z } from 'zod'
import { directionSchema, fraction, fuzzyLimitsSchema, objectiveSchema, smallLossSchema } from '../cutting/schemas.ts'
import { DISPLAY_UNITS } from '../format.ts'
import { cents, gap, id, length, name, quantity, seconds, takes } from './operation.ts'

export const minOffcutSchema = z.strictObject({ length, width: length.optional() }).nullable()
export const rackPolicySchema = z.strictObject({ clearing: fraction, offcutsFirst: z.boolean() })

const settingsSchema = z.strictObject({
  /** Parts keep their length along the sheet's, unless they say otherwise. */
  grain: z.boolean(),
  kerf: gap,
  /** Of standard stock; an offcut's edges are already clean. */
  trim: gap,
  /** In place of `trim`: at the start and the end of the length, then, for panels, of the width. */
  edgeTrims: z.array(gap).min(2).max(4).nullable(),
  /** Bars: what the saw's clamp holds at the far end of any bar, an offcut too. */
  clamp: gap,
  /** For rough cutting: added to a part's length, and to its width. */
  oversize: gap,
  /** Bars: the profile's size across a mitre. */
  depth: length.nullable(),
  /** Bars: whether a mitred part may be turned over, or end for end. */
  reversible: z.boolean(),
  /** Null follows the workshop's. */
  unit: z.enum(DISPLAY_UNITS).nullable(),
  /** Null: the first saw that cuts this kind of material. */
  sawId: id.nullable(),
  minOffcut: minOffcutSchema,
  stages: z.int().min(2).max(100).nullable(),
  exact: z.boolean(),
  firstCut: directionSchema.nullable(),
  /** Panels: with the thickness, it gives the sheets cut at once. */
  sawHeight: length.nullable(),
  /** Bars cut at once. */
  bundle: quantity,
  objective: objectiveSchema,
  rackPolicy: rackPolicySchema,
  fuzzyLimits: fuzzyLimitsSchema.nullable(),
  smallLoss: smallLossSchema.nullable(),
})
export type MaterialSettings = z.infer<typeof settingsSchema>

const kind = z.enum(['bars', 'panels'])
const identitySchema = z.strictObject({ name, kind, thickness: length.nullable() })
export type MaterialIdentity = z.infer<typeof identitySchema>

export interface Material extends MaterialIdentity, MaterialSettings {
  id: number
  /** Rises when a change makes open plans stale. */
  revision: number
  /** Removed from use, but kept because the ledger or an order names it. */
  archived: boolean
}

export interface Banding {
  id: number
  name: string
  thickness: number
  /** Of a metre. */
  price: number
  /** Used on each edge beyond its length, and trimmed off. */
  overlength: number
}

const sawSchema = z.strictObject({
  name,
  /** What it cuts. Null: both kinds. */
  kind: kind.nullable(),
  longestCut: length.nullable(),
  narrowestStrip: length.nullable(),
  thinFirst: z.boolean(),
  /** Sizes to cut are rounded to the nearest multiple of it. */
  step: length.nullable(),
  /** The price of cutting: by the cut, or else by the hour. */
  pricePerCut: cents.nullable(),
  hourlyRate: cents.nullable(),
  secondsPerCut: seconds,
})
export type SawFields = z.infer<typeof sawSchema>

export interface Saw extends SawFields {
  id: number
}

const optionalSettings = settingsSchema.partial().shape

export const materialOperations = {
  'materials.list': takes({}).gives<Material[]>(),
  'materials.create': takes({ ...identitySchema.shape, ...optionalSettings }).gives<Material>(),
  'materials.update': takes({
    id,
    ...identitySchema.omit({ kind: true }).partial().shape,
    ...optionalSettings,
  }).gives<Material>(),
  'materials.remove': takes({ id }).gives(),
  'bandings.list': takes({}).gives<Banding[]>(),
  'bandings.save': takes({
    id: id.optional(),
    name,
    thickness: gap,
    price: cents.optional(),
    overlength: gap.optional(),
  }).gives<Banding>(),
  'bandings.remove': takes({ id }).gives(),
  'saws.list': takes({}).gives<Saw[]>(),
  'saws.save': takes({ ...sawSchema.partial().shape, id: id.optional(), name }).gives<Saw>(),
  'saws.remove': takes({ id }).gives(),
}
