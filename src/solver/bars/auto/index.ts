import type { BarJob } from '../../../shared/cutting/job.ts'
import type { BarPattern } from '../../../shared/cutting/pattern.ts'
import type { Method, Search } from '../../search/method.ts'
import { tariffsOf } from '../objective.ts'
import { packGreedily } from './greedy.ts'
import { patternsOf } from './naming.ts'
import { Knapsack } from './pricing.ts'
import { type Batch, Problem } from './problem.ts'
import { Relaxed } from './relaxation.ts'
import { Remainder } from './remainder.ts'

function run(job: BarJob, search: Search<BarPattern>): void {
  const { highs, budget, random } = search
  const problem = new Problem(job, tariffsOf(job))
  const whole = new Remainder(problem)
  const first = packGreedily(whole, { effort: 20, noise: 0 }, random, budget)
  search.offer(patternsOf(problem, first.batches))
  if (search.lane > 0) return
  const seeds = first.batches.map(({ filling }) => filling)
  const relaxed = new Relaxed({ highs, budget: budget.share(0.9), knapsack: new Knapsack() }, whole, seeds)
  const left = whole.after()
  const cut: Batch[] = []
  while (left.pieces() > 0) {
    const answer = relaxed.solve(left, () => false)
    if (!answer?.batches.length) break
    if (cut.length === 0 && job.parts.every((part) => part.maxQuantity === part.quantity))
      search.bound(problem.roundUp(answer.prices.bound))
    answer.batches.sort((a, b) => b.count - a.count)
    answer.batches.forEach(({ filling, count }, rank) =>
      cut.push(...left.takeUpTo(filling, Math.max(rank ? 0 : 1, Math.floor(count + 1e-6)))),
    )
  }
  relaxed.dispose()
  search.offer(patternsOf(problem, [...cut, ...packGreedily(left, { effort: 20, noise: 0 }, random, budget).batches]))
}

export const barAuto: Method<BarJob, BarPattern> = { id: 'auto', parallel: true, run }
