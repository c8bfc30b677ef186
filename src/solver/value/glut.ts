// A search values each offcut as if the plan made no other. Where its plan makes a glut of them, the first few keep
// their pieces and the rest of the order is planned again, with the glut foreseen.
import { sum } from '../../shared/collections.ts'
import type { Job, Size } from '../../shared/cutting/job.ts'
import { type Pattern, partsOf } from '../../shared/cutting/pattern.ts'
import { type Cutting, offcutsInTurn } from './objective.ts'
import { worthOf } from './worth.ts'

/** An offcut is one too many once those before it have taken this share of its worth. */
const DEVALUED = 0.4
/** A glut is worth a second search if it costs this share of the price of the new stock. */
const WORTH_A_SEARCH = 0.005

export interface Glut {
  /** The pieces whose offcuts hold their worth. */
  kept: Pattern[]
  /** What they leave to cut, and from what. */
  rest: Job
}

function jobAfter(job: Job, patterns: Pattern[]): Job {
  const stock = job.stock.map((row) => ({ ...row }))
  const parts = job.parts.map((row) => ({ ...row }))
  for (const pattern of patterns) {
    stock[pattern.stock].quantity &&= stock[pattern.stock].quantity! - pattern.count
    for (const part of partsOf(pattern)) {
      parts[part].quantity = Math.max(0, parts[part].quantity - pattern.count)
      parts[part].maxQuantity -= pattern.count
    }
  }
  return { ...job, stock, parts, history: [...(job.history ?? []), job.parts] } as Job
}

/** `layouts` are those of the `patterns`, with lengths `scale` times the job's. */
export function glutOf(job: Job, patterns: Pattern[], layouts: Cutting[], scale: number): Glut | undefined {
  const worth = worthOf(job)
  const counts = layouts.map(({ count, offcuts }) => (offcuts.length > 0 ? count : 0))
  const foreseenOffcuts: (Size & { quantity: number })[] = []
  let lost = 0
  for (const { pattern, size, alone, worths } of offcutsInTurn(job, layouts, scale)) {
    const { count } = layouts[pattern]
    const firstTooMany = worths.findIndex((later) => alone - later > DEVALUED * Math.abs(alone))
    const wanted = firstTooMany < 0 ? count : firstTooMany
    counts[pattern] = Math.min(counts[pattern], wanted)
    lost += (count - wanted) * (alone - worths.at(-1)!)
    foreseenOffcuts.push({ ...size, quantity: Math.ceil((count + wanted) / 2) })
  }
  const spent = sum(layouts, ({ stock, count }) => count * Math.max(0, worth.ofStock(job.stock[stock])))
  if (lost <= WORTH_A_SEARCH * spent) return undefined
  const kept = patterns.map((pattern, index) => ({ ...pattern, count: counts[index] })).filter(({ count }) => count)
  return { kept, rest: { ...jobAfter(job, kept), foreseenOffcuts } }
}
