import type { Highs } from 'highs'
import type { Budget } from '../../search/budget.ts'
import type { Random } from '../../search/random.ts'
import type { Knapsack } from './pricing/knapsack.ts'

/** What the searches of one lane share. */
export interface SearchContext {
  highs: Highs
  budget: Budget
  random: Random
  knapsack: Knapsack
}
