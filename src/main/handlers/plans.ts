import type { planOperations } from '../../shared/api/plans.ts'
import type { Handlers } from '../core.ts'
import { listMethods } from '../../solver/kinds.ts'
import { bookPlan } from '../planning/booking/booking.ts'
import { startComparison } from '../planning/compare.ts'
import { recordMiscut } from '../planning/booking/miscut.ts'
import { viewPlan } from '../planning/saved/plan-view.ts'
import { startPlanning } from '../planning/planner.ts'
import { discardPlan } from '../planning/saved/plans.ts'
import { keepOldPiece, pinPattern, tickPattern } from '../planning/saved/progress.ts'
import { chooseAlternative } from '../planning/saved/uncut.ts'
import { undoPlan } from '../planning/booking/undo.ts'

export const planHandlers: Handlers<keyof typeof planOperations> = {
  'methods.list': listMethods,
  'plans.start': startPlanning,
  'plans.get': ({ store }, { id }) => viewPlan(store, id),
  'plans.choose': ({ store }, { planId, materialId, alternative }) =>
    chooseAlternative(store, planId, materialId, alternative),
  'plans.tick': ({ store }, input) => tickPattern(store, input),
  'plans.pin': ({ store }, input) => pinPattern(store, input),
  'plans.keepOldPiece': ({ store }, input) => keepOldPiece(store, input),
  'plans.discard': ({ store }, { id, evenIfCut }) => discardPlan(store, id, evenIfCut),
  'plans.book': ({ store }, input) => bookPlan(store, input),
  'plans.undo': ({ store }, { id, ...options }) => undoPlan(store, id, options),
  'plans.miscut': ({ store }, input) => recordMiscut(store, input),
  'compare.start': startComparison,
  'compare.adopt': ({ tasks }, { taskId, method }) => void tasks.adopt(taskId, method),
}
