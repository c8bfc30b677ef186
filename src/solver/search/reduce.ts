import { greatestCommonDivisor } from '../../shared/collections.ts'
import type { Job, Size } from '../../shared/cutting/job.ts'
import { holdsPart } from '../plan.ts'

/**
 * The job as methods get it: lengths divided by their common factor, and no demand for a part that fits no stock.
 * Patterns name parts and stock by index, so they hold for both jobs.
 */
export function reduceJob(job: Job): { reduced: Job; factor: number } {
  const lengths = [...job.stock, ...job.parts].flatMap(({ length, width }) => [length, width ?? 0])
  const factor = [job.kerf, ...lengths, ...job.stock.map(({ trim }) => trim)].reduce(greatestCommonDivisor) || 1
  // Only the smallest offcut is ever rounded: rests are whole multiples, so the same ones reach it.
  const shrink = (length: number): number => Math.ceil(length / factor)
  const shrinkSize = <S extends Size>(size: S): S => ({
    ...size,
    length: shrink(size.length),
    ...(size.width !== undefined && { width: shrink(size.width) }),
  })
  const onHand = job.stock.filter(({ quantity }) => quantity !== 0)
  const reduced = {
    ...job,
    kerf: shrink(job.kerf),
    minOffcut: typeof job.minOffcut === 'number' ? shrink(job.minOffcut) : job.minOffcut && shrinkSize(job.minOffcut),
    stock: job.stock.map((stock) => ({ ...shrinkSize(stock), trim: shrink(stock.trim) })),
    parts: job.parts.map((part) => ({
      ...shrinkSize(part),
      ...(!onHand.some((stock) => holdsPart(stock, part)) && { quantity: 0, maxQuantity: 0 }),
    })),
  }
  return { reduced: reduced as Job, factor }
}
