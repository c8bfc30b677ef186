import type { Budget } from '../search/budget.ts'
import { type Column, reducedCost, type Relaxation } from './master.ts'
import type { AnyMaster } from './small-master.ts'

/** Proposes patterns that are worth much at the relaxation's duals. Those that would not help are ignored. */
export type Pricing<C extends Column> = (relaxation: Relaxation) => C[]

export interface Generated {
  /** Absent if the budget ran out before the first solve. */
  relaxation?: Relaxation
  /** The pricing found nothing more: if it is exact, the relaxation's objective is a lower bound. */
  converged: boolean
}

const IMPROVEMENT = 1e-7

/** Gilmore and Gomory's loop: solve the master, price, add what improves it. */
export function generateColumns<C extends Column>(master: AnyMaster<C>, price: Pricing<C>, budget: Budget): Generated {
  let last: Relaxation | undefined
  for (;;) {
    const relaxation = master.solve(budget)
    if (!relaxation || budget.spent()) return { relaxation: relaxation ?? last, converged: false }
    last = relaxation
    const before = master.columns.length
    for (const column of price(relaxation)) if (reducedCost(column, relaxation) < -IMPROVEMENT) master.add(column)
    // A pricing cut short by the budget may have missed a column.
    if (master.columns.length === before) return { relaxation, converged: !budget.spent() }
  }
}
