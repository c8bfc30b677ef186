// Searches for less work at the saw. Each keeps a plan's stock and takes no more patterns than it has.
import { sum } from '../../../../shared/collections.ts'
import type { Budget } from '../../../search/budget.ts'
import type { SearchContext } from '../context.ts'
import { type Run, shapesIn, takeFrom, worthOfRests } from '../model/runs.ts'
import { USUAL } from '../pricing/sheet-filler.ts'
import { lessenWork } from './annealing/index.ts'
import { emptierFirst, remainderFor, takeWindow } from './recuts.ts'
import { ValueCorrection } from './value-correction.ts'

/** In about milliseconds. */
const LONGEST_ANNEALING = 15
const MOST_RESTRIPPED = 30
/** In sheets: the most fill that a restrip gives up to save a cut. */
const MOST_CUT_VALUE = 0.025
/** Where rests count, how often a restrip leaves alone the sheets that have offcuts. */
const SPARING_ODDS = 0.7
/** How often it takes runs of one count only, whose parts are the likeliest to fit again. */
const ONE_COUNT_ODDS = 0.4

/** Anneals some runs. With `keepsRests`, the objective gets no worse. */
export function ease(context: SearchContext, plan: Run[], keepsRests: boolean, budget: Budget): Run[] {
  const { model, random } = context
  const { inside: runs, outside } = takeWindow(emptierFirst(context, plan))
  const remainder = remainderFor(model, runs, outside)
  const length = Math.min(LONGEST_ANNEALING, sum(runs, ({ block }) => shapesIn(block).length) / 3)
  return [...outside, ...lessenWork({ model, remainder, runs, random, budget, length }, keepsRests)]
}

/** Fills some sheets anew, in strips of equally wide parts as far as that pays. Undefined if their parts do not fit. */
export function restrip(context: SearchContext, plan: Run[], keepsRests: boolean, budget: Budget): Run[] | undefined {
  const { model, random } = context
  const { count } = random.pick(plan)
  const spares = keepsRests && random.next() < SPARING_ODDS
  const isSpared = ({ sheet, block }: Run): boolean => {
    const { size } = model.sheets[sheet]
    return spares && worthOfRests(model, block, block.axis, size[block.axis], size[block.axis ^ 1]) > 0
  }
  const oneCount = random.next() < ONE_COUNT_ODDS
  const free = emptierFirst(context, plan).filter((run) => (run.count === count || !oneCount) && !isSpared(run))
  const inside = free.slice(0, Math.ceil(MOST_RESTRIPPED * random.next() ** 2))
  const wanted = model.shapes.map(() => 0)
  for (const run of inside) takeFrom(wanted, run.block, -run.count)
  const effort = { ...USUAL, stages: 3, cutValue: MOST_CUT_VALUE * random.next() }
  const recut = plan.filter((run) => !inside.includes(run))
  // The runs of each count, the longest first, are planned as single sheets from what the longer ones leave.
  for (const [copies, alike] of [...Map.groupBy(inside, (run) => run.count)].sort(([a], [b]) => b - a)) {
    const least = wanted.map((pieces) => Math.floor(pieces / copies))
    const supplies = model.sheets.map(() => 0)
    for (const { sheet } of alike) supplies[sheet]++
    for (const run of new ValueCorrection(context, { least, most: least, supplies }).pass(effort, budget)) {
      takeFrom(wanted, run.block, run.count * copies)
      recut.push({ ...run, count: run.count * copies })
    }
  }
  return wanted.every((pieces) => pieces === 0) ? recut : undefined
}
