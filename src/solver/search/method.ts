import type { Highs } from 'highs'
import type { Feature } from '../features.ts'
import type { Budget } from './budget.ts'
import type { Random } from './random.ts'

/** What a method is given besides its job. A lane is one thread's share of a search. */
export interface Search<Pattern> {
  highs: Highs
  /** Seeded differently in each lane. */
  random: Random
  budget: Budget
  /** From 0 to `lanes` - 1. */
  lane: number
  lanes: number
  /**
   * Hands in a whole plan: the best so far, or an alternative with fewer patterns, cycles or offcuts.
   * Parts left out count as unplaced. Each offer is laid out and measured, so offer improvements only.
   */
  offer(patterns: Pattern[]): void
  /** No plan that places every part has a lower objective. Round it up to a value that plans can have. */
  bound(value: number): void
  /** No plan that places every part spends less on new stock. */
  spendingBound(price: number): void
  /** The plans that other lanes offered since the last call, and the best bound of any lane. */
  news(): { plans: Pattern[][]; bound: number }
  /** Spends the budget of every lane, when nothing is left to look for. */
  finish(): void
}

export interface Method<Job, Pattern> {
  id: string
  /** Whether it makes use of more than one lane. */
  parallel?: boolean
  /** A job that asks for any other is refused. */
  honours?: readonly Feature[]
  /**
   * Offers at least one plan, even on a spent budget, or throws a `Refusal`. The job's lengths are divided by
   * their common factor, which is 1 where there are mitres, and a part that fits no stock has a `maxQuantity` of 0.
   */
  run(job: Job, search: Search<Pattern>): void
}
