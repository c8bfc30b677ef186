// Fills the scraps of a finished plan with the parts that are welcome as extras. A run takes an extra on all of its
// sheets or on none, so the plan keeps its sheets, patterns and cycles.
import { range } from '../../../../shared/collections.ts'
import { Draft } from '../model/flat-pattern.ts'
import { orderAfter, type Run } from '../model/runs.ts'
import { Surveyor } from './annealing/slot-finder.ts'
import type { Tools } from '../context.ts'

/** Rows and slots visited: some tens of milliseconds. */
const MOST_WORK = 1_000_000

export function withExtras({ model, random }: Tools, runs: Run[]): Run[] {
  const { shapes, order } = model
  const room = orderAfter(order, runs).most
  const welcome = range(shapes.length)
    .filter((shape) => room[shape] > 0 && order.most[shape] > order.least[shape])
    .sort((a, b) => shapes[b].area - shapes[a].area)
  if (welcome.length === 0) return runs
  const surveyor = new Surveyor(model, random, true)
  return runs.map((run) => {
    const draft = new Draft().load(run)
    surveyor.survey(draft)
    for (const shape of welcome) {
      while (room[shape] >= run.count && surveyor.work < MOST_WORK) {
        surveyor.forgetChoice()
        surveyor.consider(draft, 0, shape)
        if (surveyor.chosenDraft < 0) break
        const { cost } = draft
        draft.insert(surveyor.chosenPlace, surveyor.chosenPose, surveyor.chosenStage)
        surveyor.survey(draft)
        if (draft.cost > cost) {
          draft.remove(surveyor.chosenPlace, surveyor.chosenPlace + 1)
          surveyor.survey(draft)
          break
        }
        room[shape] -= run.count
      }
    }
    return draft.toRun()
  })
}
