import { z } from 'zod'
import { directionSchema, fraction, fuzzyLimitsSchema, objectiveSchema } from '../cutting/schemas.ts'
import { gap, id, length, name, quantity, takes } from './operation.ts'

export const minOffcutSchema = z.strictObject({ length, width: length.optional() }).nullable()
export const rackPolicySchema = z.strictObject({ clearing: fraction, offcutsFirst: z.boolean() })

const settingsSchema = z.strictObject({
  /** Parts keep their length along the sheet's, unless they say otherwise. */
  grain: z.boolean(),
  kerf: gap,
  /** Of standard stock; an offcut's edges are already clean. */
  trim: gap,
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
})
export type MaterialSettings = z.infer<typeof settingsSchema>

const identitySchema = z.strictObject({ name, kind: z.enum(['bars', 'panels']), thickness: length.nullable() })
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
  'bandings.save': takes({ id: id.optional(), name, thickness: gap }).gives<Banding>(),
  'bandings.remove': takes({ id }).gives(),
}
