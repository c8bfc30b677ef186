// Reads the job format of docs/command-line.md.
import { z } from 'zod'
import { DEFAULT_RACK_POLICY, extentOf, type Job, type MatchedSet, type Size } from '../../shared/cutting/job.ts'
import {
  alongSchema,
  directionSchema,
  endsSchema,
  fraction,
  fuzzyLimitsSchema,
  objectiveSchema,
  smallLossSchema,
  weightsSchema,
} from '../../shared/cutting/schemas.ts'
import { Refusal } from '../../shared/errors.ts'
import { fromTicks, MAX_LENGTH, toTicks, type Unit } from '../../shared/lengths.ts'
import { LIMITS } from '../../shared/limits.ts'
import { validate } from '../../shared/validation.ts'
import { refuseConflicts } from './job-conflicts.ts'

export interface JobFile {
  job: Job
  unit: Unit
}

const headSchema = z.looseObject({
  kind: z.enum(['bars', 'panels']),
  unit: z.enum(['mm', 'cm', 'm', 'in']).default('mm'),
})
const count = z.int().min(0).max(LIMITS.quantity)
const price = z.number().min(0).max(1e15)
const id = z.string().min(1).max(LIMITS.nameLength)

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the schemas are the type
function parseFields(input: unknown, kind: Job['kind'], unit: Unit) {
  const gap = z.number().min(0).max(fromTicks(MAX_LENGTH, unit))
  const size = z.number().positive().max(fromTicks(MAX_LENGTH, unit))
  const stock = {
    id,
    length: size,
    quantity: count.optional(),
    trim: z.union([gap, z.array(gap).length(kind === 'bars' ? 2 : 4)]).default(0),
    cost: price.optional(),
    offcut: z.boolean().default(false),
  }
  const part = { id, length: size, quantity: count, maxQuantity: count.optional() }
  const rows = <Shape extends z.ZodRawShape>(shape: Shape): z.ZodArray<z.ZodObject<Shape, z.core.$strict>> =>
    z.array(z.strictObject(shape)).max(LIMITS.rows)
  const defects = <Shape extends z.ZodRawShape>(shape: Shape): z.ZodOptional<ReturnType<typeof rows<Shape>>> =>
    z.array(z.strictObject(shape)).max(LIMITS.defects).optional()
  const pastPart = { length: size, width: size.optional(), quantity: count, rotate: z.boolean().optional() }
  const common = headSchema
    .extend({
      objective: objectiveSchema.optional(),
      kerf: gap.default(0),
      stack: count.min(1).default(1),
      rackClearing: fraction.default(DEFAULT_RACK_POLICY.clearing),
      offcutsFirst: z.boolean().default(DEFAULT_RACK_POLICY.offcutsFirst),
      fuzzyLimits: fuzzyLimitsSchema.optional(),
      smallLoss: smallLossSchema.optional(),
      cutCost: price.optional(),
    })
    .strict()
  const bars = common.extend({
    minOffcut: gap.optional(),
    weights: weightsSchema.optional(),
    offcutBars: count.optional(),
    depth: gap.optional(),
    reversible: z.boolean().optional(),
    history: z.array(rows(pastPart)).max(LIMITS.rows).optional(),
    stock: rows({ ...stock, defects: defects({ x: gap, length: size }) }),
    parts: rows({ ...part, ends: endsSchema.optional() }),
  })
  const panels = common.extend({
    minOffcut: z.strictObject({ length: gap, width: gap }).optional(),
    stages: z.int().min(2).max(100).optional(),
    exact: z.boolean().default(false),
    firstCut: directionSchema.optional(),
    matches: rows({ along: alongSchema, parts: z.array(id).min(2).max(LIMITS.rows) }).optional(),
    saw: z.strictObject({ longestCut: size, narrowestStrip: size, thinFirst: z.boolean() }).partial().optional(),
    history: z
      .array(rows({ ...pastPart, width: size }))
      .max(LIMITS.rows)
      .optional(),
    stock: rows({ ...stock, width: size, defects: defects({ x: gap, y: gap, length: size, width: size }) }),
    parts: rows({ ...part, width: size, rotate: z.boolean().default(true) }),
  })
  return kind === 'bars' ? validate(bars, input) : validate(panels, input)
}

function matchedSets(sets: { along: MatchedSet['along']; parts: string[] }[], parts: { id: string }[]): MatchedSet[] {
  const rows = new Map(parts.map(({ id }, row) => [id, row]))
  return sets.map(({ along, parts: ids }, set) => ({
    along,
    parts: ids.map((value) => {
      if (!rows.has(value)) throw new Refusal('field.unknownPart', { field: `matches[${set}].parts`, value })
      return rows.get(value)!
    }),
  }))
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
  const priced = fields.stock.some(({ offcut, cost }) => !offcut && cost !== undefined)
  const job = {
    ...fields,
    ...('depth' in fields && { depth: fields.depth && up(fields.depth) }),
    ...('matches' in fields && { matches: fields.matches && matchedSets(fields.matches, fields.parts) }),
    ...('saw' in fields &&
      fields.saw && {
        saw: {
          ...fields.saw,
          longestCut: fields.saw.longestCut && down(fields.saw.longestCut),
          narrowestStrip: fields.saw.narrowestStrip && up(fields.saw.narrowestStrip),
        },
      }),
    history: fields.history?.map((order) =>
      order.map(({ quantity, rotate = true, ...size }) =>
        head.kind === 'bars' ? { length: up(size.length), quantity } : { ...inTicks(size, up), quantity, rotate },
      ),
    ),
    objective: fields.objective ?? (minOffcut === undefined ? 'material' : 'value'),
    kerf: up(fields.kerf),
    minOffcut: typeof minOffcut === 'number' ? Math.max(1, up(minOffcut)) : minOffcut && inTicks(minOffcut, up),
    rackPolicy: { clearing: rackClearing, offcutsFirst },
    stock: fields.stock.map((stock) => ({
      ...stock,
      ...inTicks(stock, down),
      trim: typeof stock.trim === 'number' ? up(stock.trim) : stock.trim.map(up),
      cost: stock.cost ?? (stock.offcut && priced ? 0 : extentOf(stock)),
      defects: stock.defects?.map((defect) => ({
        width: 0,
        ...inTicks(defect, up),
        x: down(defect.x),
        y: 'y' in defect ? down(defect.y) : 0,
      })),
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
