// Searches that rework a few sheets of a plan and leave the others as they are, so their pace does not depend on the
// size of the job.
import { range } from '../../../../shared/collections.ts'
import type { Budget } from '../../../search/budget.ts'
import { lowerCost, placeAll } from './annealing/index.ts'
import { packGreedily } from './greedy.ts'
import type { Model, Remainder } from '../model/model.ts'
import { fillOf, isMet, remainderAfter, type Run, shapesIn, stockCost, withoutSurplus } from '../model/runs.ts'
import type { Effort } from '../pricing/sheet-filler.ts'
import type { SearchContext } from '../context.ts'
import { ValueCorrection } from './value-correction.ts'

/** Parts on the sheets that are reworked at once. */
const FEWEST_PIECES = 20
const MOST_PIECES = 100
const REFILLS = 3
/** A longer run is polished as a whole, or a lot would end up with a pattern for each sheet. */
const SHORT_RUN = 3
/** Where rests can make up for it, a polish may open this much more stock, in sheets. */
const MORE_STOCK = 2

interface Window {
  /** Single sheets, the emptiest first. */
  inside: Run[]
  outside: Run[]
  /** What the sheets inside are to meet, with no extras. */
  remainder: Remainder
}

/** The order with no extras welcome. */
function plain(remainder: Remainder): Remainder {
  return { ...remainder, most: remainder.least }
}

/** The emptiest sheet and others, the emptier the likelier, until they hold about `pieces` parts. */
function windowOn({ model, random }: SearchContext, plan: Run[], pieces: number): Window {
  const outside = withoutSurplus(plan, model.remainder.least)
  const fills = outside.map((run) => fillOf(model, run) + Number(model.sheets[run.sheet].cost === 0))
  const ranked = range(outside.length).sort((a, b) => fills[a] - fills[b])
  const inside: Run[] = []
  for (let place = 0; pieces > 0 || inside.length < 2; place = Math.floor(ranked.length * random.next() ** 2)) {
    if (ranked.length === 0) break
    const run = outside[ranked[place]]
    inside.push({ ...run, count: 1 })
    pieces -= shapesIn(run.block).length
    if (--run.count === 0) ranked.splice(place, 1)
  }
  const left = outside.filter(({ count }) => count > 0)
  return { inside, outside: left, remainder: plain(remainderAfter(model.remainder, left)) }
}

/** Tries to do with less stock by annealing, or to place more where stock has run out. */
export function squeeze(context: SearchContext, plan: Run[], length: number, budget: Budget): Run[] {
  const { model, random } = context
  const { inside, outside, remainder } = windowOn(context, plan, random.between(FEWEST_PIECES, MOST_PIECES))
  const complete = isMet(remainderAfter(remainder, inside))
  const costLimit = complete ? stockCost(model, inside) - 1e-9 : Infinity
  const givenUp = model.sheets.length > 1 && random.next() < 0.3 ? random.below(inside.length) : 0
  const runs = complete ? inside.toSpliced(givenUp, 1) : inside
  const placed = placeAll({ model, remainder, runs, random, budget, length }, costLimit)
  return [...outside, ...placed, ...packGreedily(model, remainderAfter(remainder, placed))]
}

/** Plans a few sheets anew, in several ways. */
export function refill(context: SearchContext, plan: Run[], effort: Effort, budget: Budget): Run[][] {
  const { outside, remainder } = windowOn(context, plan, context.random.between(FEWEST_PIECES, MOST_PIECES))
  const correction = new ValueCorrection(context, remainder)
  return range(REFILLS).map(() => [...outside, ...correction.pass(effort, budget)])
}

/** In a random order, the emptier the likelier to come early. */
export function emptierFirst({ model, random }: SearchContext, runs: Run[]): Run[] {
  return runs
    .map((run) => ({ run, rank: (1.01 - fillOf(model, run)) * random.next() ** 3 }))
    .sort((a, b) => b.rank - a.rank)
    .map(({ run }) => run)
}

/** The first runs, as many as one annealing can take, and the others. */
export function takeWindow(runs: Run[]): Omit<Window, 'remainder'> {
  let taken = 0
  for (let pieces = 0; pieces < MOST_PIECES && taken < runs.length; taken++)
    pieces += shapesIn(runs[taken].block).length
  return { inside: runs.slice(0, taken), outside: runs.slice(taken) }
}

/** What the runs inside are to meet. Parts that the plan leaves out stay out. */
export function remainderFor(model: Model, inside: Run[], outside: Run[]): Remainder {
  const left = remainderAfter(model.remainder, outside)
  const missing = remainderAfter(left, inside).least
  return { ...left, least: left.least.map((count, shape) => count - missing[shape]) }
}

/** Gathers the rests into offcuts. Where stock comes first, it may cost no more than it does. */
export function polish(context: SearchContext, plan: Run[], length: number, budget: Budget): Run[] {
  const { model, random } = context
  const isShort = ({ count }: Run): boolean => count <= SHORT_RUN && model.job.stack === 1
  const loose = withoutSurplus(plan, model.remainder.least).flatMap((run) =>
    isShort(run) ? range(run.count).map(() => ({ ...run, count: 1 })) : [run],
  )
  const { inside: runs, outside } = takeWindow(emptierFirst(context, loose))
  const remainder = plain(remainderFor(model, runs, outside))
  const costLimit = stockCost(model, runs) + (model.stockFirst ? 1e-9 : MORE_STOCK)
  return [...outside, ...lowerCost({ model, remainder, runs, random, budget, length }, costLimit)]
}
