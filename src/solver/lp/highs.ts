import type { Highs, HighsCallbackMap, Model } from 'highs'
import type { Budget } from '../search/budget.ts'

/** Runs a model until it is solved or the budget is spent. True if it was solved to optimality. */
export function runWithin(highs: Highs, model: Model, budget: Budget, callbacks?: HighsCallbackMap): boolean {
  // HiGHS counts its time limit from the model's first run.
  model.options.set('time_limit', Math.min(1e9, model.getRunTime() + budget.wallSecondsLeft() + 1e-3))
  model.run(callbacks)
  return model.getModelStatus() === highs.constants.modelStatus.optimal
}

export interface IntegerOutcome {
  /** Absent if no solution was found. */
  values?: number[]
  /** Whether the values are proved best, or their absence proved. */
  proved: boolean
  bound: number
}

/** Branch and bound on a model with integer columns. A stop by the user interrupts it. */
export function runInteger(highs: Highs, model: Model, budget: Budget): IntegerOutcome {
  const { callbackType, modelStatus, solutionStatus } = highs.constants
  const optimal = runWithin(highs, model, budget, {
    [callbackType.mipInterrupt]: (event) => {
      if (budget.spent()) event.interrupt()
    },
  })
  const found = model.info.get('primal_solution_status') === solutionStatus.feasible
  return {
    values: found ? Array.from(model.getSolution().colValue) : undefined,
    proved: optimal || model.getModelStatus() === modelStatus.infeasible,
    bound: Number(model.info.get('mip_dual_bound')),
  }
}
