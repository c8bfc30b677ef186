// Ways to cut an order in few loads of the saw. A load is a stack of up to `height` sheets cut alike; with no limit on
// the height, loads are patterns.
import { minBy, range } from '../../../../shared/collections.ts'
import type { Budget } from '../../../search/budget.ts'
import { placeAll } from '../engines/annealing/index.ts'
import { dive } from '../engines/dive.ts'
import { costWhenFull, type Remainder } from '../model/model.ts'
import { relax, type Start } from '../pricing/relaxation.ts'
import {
  clipRow,
  copiesWithin,
  fillOf,
  isMet,
  remainderAfter,
  piecesWanted,
  type Run,
  shapesWanted,
  sheetsWanted,
  takeFrom,
} from '../model/runs.ts'
import { BRISK, QUICK } from '../pricing/sheet-filler.ts'
import type { SearchContext } from '../context.ts'
import { planByValues } from '../engines/value-correction.ts'

const RELAXATION_ROUNDS = 25
const SHEETS_TRIED = 3

/** The order in units of `height` sheets. Where no multiple lies in a shape's range, a remainder stays uncut. */
function inStacks({ least, most, supplies }: Remainder, height: number): Remainder {
  const room = most.map((count) => Math.floor(count / height))
  return {
    least: least.map((count, shape) => Math.min(Math.ceil(count / height), room[shape])),
    most: room,
    supplies: supplies.map((supply) => Math.floor(supply / height)),
  }
}

/** As much of the order as stacks of one height can cut, the fullest patterns first. */
export function evenStacks(
  context: SearchContext,
  remainder: Remainder,
  height: number,
  start: Start,
  budget: Budget,
): Run[] {
  const { model, random } = context
  const stacked = inStacks(remainder, height)
  if (isMet(stacked)) return []
  const isEnough = (_: number, rounds: number): boolean => rounds >= RELAXATION_ROUNDS
  const repeated = piecesWanted(stacked) >= 3 * shapesWanted(stacked)
  const root = repeated ? relax(context, { remainder: stacked, start, efforts: [BRISK], isEnough }, budget) : undefined
  const runs = root
    ? dive(
        context,
        { remainder: stacked, root, goal: Math.ceil(root.cost), boldness: random.next(), effort: BRISK },
        budget,
      )
    : planByValues(
        context,
        stacked,
        Float64Array.from(model.shapes, ({ area }) => area * (1 + 0.1 * random.next())),
        BRISK,
        budget,
      )
  return runs.map((run) => ({ ...run, count: run.count * height })).sort((a, b) => fillOf(model, b) - fillOf(model, a))
}

/**
 * Haessler's sequential heuristic: the tallest stack that has a pattern filling `aspiration` of its sheet with parts
 * still wanted, again and again.
 */
export function tallestFirst(
  context: SearchContext,
  remainder: Remainder,
  height: number,
  aspiration: number,
  budget: Budget,
): Run[] {
  const { model, random, filler } = context
  const { shapes, sheets } = model
  const worths = shapes.map(({ area }) => area ** 1.05 * (1 + 0.1 * random.next()))
  const runs: Run[] = []
  let left = remainder

  function stackOf(count: number): Run | undefined {
    const stacked = inStacks(left, count)
    const area = sheetsWanted(model, stacked)
    const takesAll = stacked.least.every((pieces, shape) => pieces * count >= left.least[shape])
    const values = worths.map(
      (worth, shape) => worth * Math.min(1, left.least[shape] / (count * stacked.least[shape] || 1)),
    )
    const open = range(sheets.length).filter(
      (sheet) => stacked.supplies[sheet] > 0 && (takesAll || count === 1 || area >= aspiration * sheets[sheet].area),
    )
    const good = random
      .shuffle(open)
      .slice(0, SHEETS_TRIED)
      .flatMap((sheet) => {
        const filling = filler.fill(sheet, values, stacked.least, { ...QUICK, bothWays: true }, budget)
        if (!filling) return []
        const run = { sheet, count, block: filling.block }
        const finishes = isMet(remainderAfter(left, [run]))
        const price = costWhenFull(model, sheets[sheet]) / filling.value
        return finishes || count === 1 || fillOf(model, run) >= aspiration ? [{ run, price }] : []
      })
    return minBy(good, ({ price }) => price)?.run
  }

  for (;;) {
    const sheetsLeft = sheetsWanted(model, left)
    if (sheetsLeft === 0) return runs
    let count = Math.min(height, Math.ceil(sheetsLeft * (1.05 + 0.3 * random.next())))
    let run: Run | undefined
    while (count > 0 && !budget.spent() && !(run = stackOf(count)))
      count = Math.ceil(count * (0.8 + 0.2 * random.next())) - 1
    if (!run) return runs
    const repeats = copiesWithin(run.block, left.least, left.supplies[run.sheet])
    run.count *= Math.max(1, Math.floor(repeats / count))
    runs.push(run)
    left = remainderAfter(left, [run])
  }
}

/** The loads at their given counts, rearranged until they meet the order, if that can be done in time. */
export function refit(
  { model, random }: SearchContext,
  remainder: Remainder,
  loads: Run[],
  length: number,
  budget: Budget,
): Run[] {
  const room = [...remainder.most]
  const runs = loads.map((load) => {
    const block = clipRow(load.block, (shape) => Math.floor(room[shape] / load.count))
    takeFrom(room, block, load.count)
    return { ...load, block }
  })
  return placeAll({ model, remainder, runs, random, budget, length })
}
