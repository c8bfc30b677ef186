// Fills the scraps of a finished plan with the parts that are welcome as extras. A run takes an extra on all of its
// sheets or on none, so the plan keeps its sheets, patterns and cycles.
import { range } from '../../../../shared/collections.ts'
import { FlatPattern } from '../model/flat-pattern.ts'
import { costLessRests, remainderAfter, type Run } from '../model/runs.ts'
import { SlotFinder } from './annealing/slot-finder.ts'
import { tidyRun } from './tidy.ts'
import type { SearchContext } from '../context.ts'

/** Rows and slots visited: some tens of milliseconds. */
const MOST_WORK = 1_000_000
/** For each pose. */
const TIDYING_WORK = 30
/** The best slot is now and then passed over, so one that spoils an offcut need not be the last. */
const MOST_MISSES = 3

export function withExtras({ model, random }: SearchContext, runs: Run[]): Run[] {
  const { shapes, remainder } = model
  const room = remainderAfter(remainder, runs).most
  const welcome = range(shapes.length)
    .filter((shape) => room[shape] > 0 && remainder.most[shape] > remainder.least[shape])
    .sort((a, b) => shapes[b].area - shapes[a].area)
  if (welcome.length === 0) return runs
  const slotFinder = new SlotFinder(model, random, { rests: true, cuts: false })
  return runs.map((run) => {
    const pattern = new FlatPattern().load(run)
    slotFinder.measure(pattern)
    const tidiedCost = (): number => {
      slotFinder.work += TIDYING_WORK * pattern.length
      return costLessRests(model, tidyRun(model, pattern.toRun()))
    }
    // Tidying may join rests into an offcut that the pattern does not show.
    const joinsRests = model.job.minOffcut && tidiedCost() < pattern.cost - 1e-12
    const costNow = (): number => (joinsRests ? tidiedCost() : pattern.cost)
    for (const shape of welcome) {
      for (let misses = 0; misses < MOST_MISSES && room[shape] >= run.count && slotFinder.work < MOST_WORK;) {
        slotFinder.forgetChoice()
        slotFinder.consider(pattern, 0, shape)
        if (slotFinder.chosenPattern < 0) break
        const cost = costNow()
        pattern.insert(slotFinder.chosenPlace, slotFinder.chosenPose, slotFinder.chosenStage)
        slotFinder.measure(pattern)
        if (costNow() > cost + 1e-12) {
          pattern.remove(slotFinder.chosenPlace, slotFinder.chosenPlace + 1)
          slotFinder.measure(pattern)
          misses++
        } else room[shape] -= run.count
      }
    }
    return pattern.toRun()
  })
}
