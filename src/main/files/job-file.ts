// Reads the job format of docs/command-line.md.
import { z } from 'zod'
import { sum } from '../../shared/collections.ts'
import { DEFAULT_RACK_POLICY, extentOf, type Job, type Size } from '../../shared/cutting/job.ts'
import {
  directionSchema,
  fraction,
  fuzzyLimitsSchema,
  objectiveSchema,
  weightsSchema,
} from '../../shared/cutting/schemas.ts'
import { Refusal } from '../../shared/errors.ts'
import { fromTicks, MAX_LENGTH, toTicks, type Unit } from '../../shared/lengths.ts'
import { LIMITS } from '../../shared/limits.ts'
import { validate } from '../../shared/validation.ts'

export interface JobFile {
  job: Job
  unit: Unit
}

const headSchema = z.looseObject({
  kind: z.enum(['bars', 'panels']),
  unit: z.enum(['mm', 'cm', 'm', 'in']).default('mm'),
})
const count = z.int().min(0).max(LIMITS.quantity)
const id = z.string().min(1).max(LIMITS.nameLength)

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the schemas are the type
function parseFields(input: unknown, kind: Job['kind'], unit: Unit) {
  const gap = z.number().min(0).max(fromTicks(MAX_LENGTH, unit))
  const size = z.number().positive().max(fromTicks(MAX_LENGTH, unit))
  const stock = {
    id,
    length: size,
    quantity: count.optional(),
    trim: gap.default(0),
    cost: z.number().min(0).max(1e15).optional(),
    offcut: z.boolean().default(false),
  }
  const part = { id, length: size, quantity: count, maxQuantity: count.optional() }
  const rows = <Shape extends z.ZodRawShape>(shape: Shape): z.ZodArray<z.ZodObject<Shape, z.core.$strict>> =>
    z.array(z.strictObject(shape)).max(LIMITS.rows)
  const common = headSchema
    .extend({
      objective: objectiveSchema.optional(),
      kerf: gap.default(0),
      stack: count.min(1).default(1),
      rackClearing: fraction.default(DEFAULT_RACK_POLICY.clearing),
      offcutsFirst: z.boolean().default(DEFAULT_RACK_POLICY.offcutsFirst),
      fuzzyLimits: fuzzyLimitsSchema.optional(),
    })
    .strict()
  const bars = common.extend({
    minOffcut: gap.optional(),
    weights: weightsSchema.optional(),
    stock: rows(stock),
    parts: rows(part),
  })
  const panels = common.extend({
    minOffcut: z.strictObject({ length: gap, width: gap }).optional(),
    stages: z.int().min(2).max(100).optional(),
    exact: z.boolean().default(false),
    firstCut: directionSchema.optional(),
    stock: rows({ ...stock, width: size }),
    parts: rows({ ...part, width: size, rotate: z.boolean().default(true) }),
  })
  return kind === 'bars' ? validate(bars, input) : validate(panels, input)
}

function refuseConflicts({ stock, parts }: Pick<Job, 'stock' | 'parts'>): void {
  for (const [list, rows] of Object.entries({ stock, parts })) {
    const seen = new Set<string>()
    rows.forEach(({ id }, row) => {
      if (seen.has(id)) throw new Refusal('field.duplicate', { field: `${list}[${row}].id`, value: id })
      seen.add(id)
    })
  }
  stock.forEach(({ offcut, quantity, trim, length, width = length }, row) => {
    if (offcut && quantity === undefined) throw new Refusal('field.missing', { field: `stock[${row}].quantity` })
    if (2 * trim >= Math.min(length, width)) throw new Refusal('field.trimTooLarge', { field: `stock[${row}].trim` })
  })
  parts.forEach(({ quantity, maxQuantity }, row) => {
    if (maxQuantity < quantity)
      throw new Refusal('field.tooSmall', { field: `parts[${row}].maxQuantity`, limit: quantity })
  })
  if (sum(parts, ({ maxQuantity }) => maxQuantity) > LIMITS.quantity)
    throw new Refusal('solver.tooManyParts', { limit: LIMITS.quantity })
}

/** From the parsed JSON of a job file. Throws a `Refusal` that names the field. */
export function parseJob(input: unknown): JobFile {
  const head = validate(headSchema, input)
  const { unit, rackClearing, offcutsFirst, minOffcut, ...fields } = parseFields(input, head.kind, head.unit)
  const up = (length: number): number => toTicks(length, unit, Math.ceil)
  const down = (length: number): number => toTicks(length, unit, Math.floor)
  const inTicks = ({ length, width }: Size, convert: typeof up): Size => ({
    length: Math.max(1, convert(length)),
    ...(width !== undefined && { width: Math.max(1, convert(width)) }),
  })
  const job = {
    ...fields,
    objective: fields.objective ?? (minOffcut === undefined ? 'material' : 'offcuts'),
    kerf: up(fields.kerf),
    minOffcut: typeof minOffcut === 'number' ? Math.max(1, up(minOffcut)) : minOffcut && inTicks(minOffcut, up),
    rackPolicy: { clearing: rackClearing, offcutsFirst },
    stock: fields.stock.map((stock) => ({
      ...stock,
      ...inTicks(stock, down),
      trim: up(stock.trim),
      cost: stock.cost ?? extentOf(stock),
    })),
    parts: fields.parts.map((part) => ({
      ...part,
      ...inTicks(part, up),
      maxQuantity: part.maxQuantity ?? part.quantity,
    })),
  } as Job
  refuseConflicts(job)
  return { job, unit }
}

/** From a job file's bytes: UTF-8, or UTF-16 as PowerShell writes it. */
export function readJob(bytes: Uint8Array): JobFile {
  const littleEndian = bytes[0] === 0xff || bytes[1] === 0
  const bigEndian = bytes[0] === 0xfe || bytes[0] === 0
  let input: unknown
  try {
    input = JSON.parse(
      new TextDecoder(bigEndian ? 'utf-16be' : littleEndian ? 'utf-16le' : 'utf-8', { fatal: true }).decode(bytes),
    )
  } catch (error) {
    throw error instanceof SyntaxError
      ? new Refusal('cli.notJson', { detail: error.message })
      : new Refusal('cli.notUnicode')
  }
  return parseJob(input)
}
