import type { planOperations } from '../../shared/api/plans.ts'
import type { Handlers } from '../core.ts'
import { listMethods } from '../../solver/kinds.ts'
import { bookPlan } from '../planning/booking.ts'
import { startComparison } from '../planning/compare.ts'
import { recordMiscut } from '../planning/miscut.ts'
import { viewPlan } from '../planning/plan-view.ts'
import { startPlanning } from '../planning/planner.ts'
import { chooseSolution, discardPlan, tickPattern } from '../planning/plans.ts'
import { undoPlan } from '../planning/undo.ts'

export const planHandlers: Handlers<keyof typeof planOperations> = {
  'methods.list': listMethods,
  'plans.start': startPlanning,
  'plans.get': ({ store }, { id }) => viewPlan(store, id),
  'plans.choose': ({ store }, { planId, materialId, alternative }) =>
    chooseSolution(store, planId, materialId, alternative),
  'plans.tick': ({ store }, input) => tickPattern(store, input),
  'plans.discard': ({ store }, { id }) => discardPlan(store, id),
  'plans.book': ({ store }, input) => bookPlan(store, input),
  'plans.undo': ({ store }, { id }) => undoPlan(store, id),
  'plans.miscut': ({ store }, input) => recordMiscut(store, input),
  'compare.start': startComparison,
  'compare.adopt': ({ tasks }, { taskId, method }) => void tasks.adopt(taskId, method),
}
