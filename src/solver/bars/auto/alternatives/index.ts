// The plans offered beside the recommended one. Each comes from a short search under another cost.
import { range, sum } from '../../../../shared/collections.ts'
import type { BarJob } from '../../../../shared/cutting/job.ts'
import type { BarPattern } from '../../../../shared/cutting/pattern.ts'
import { ratesOf } from '../../objective.ts'
import { type Aim, leastWaste } from '../aims.ts'
import { toppedUp } from '../engines/top-up.ts'
import { packingOf, patternsOf } from '../model/patterns.ts'
import { Portfolio } from '../portfolio.ts'
import { costOf, Model } from '../model/model.ts'
import type { SearchContext } from '../context.ts'
import { Annealing } from './annealing.ts'
import { FewerCycles } from './fewer-cycles.ts'

/** Starts from the best plan so far, and yields what it finds. */
export type Alternative = (patterns: BarPattern[], context: SearchContext) => Iterable<BarPattern[]>

/** Beyond the end of the user's control: an offcut used up is worth more than the scrap it leaves. */
const CLEAR_AT_ANY_LOSS = 1.75
/** As much more new stock as an alternative may take, spent in at most this many steps. */
const EXTRA_STOCK = { share: 0.1, steps: 4 }
const PATIENCE = 0.15
const RECUTTING_SHARE = 0.5

function bestUnder(job: BarJob, aim: Aim): Alternative {
  return function* (patterns, context) {
    const model = new Model(job, aim)
    const portfolio = new Portfolio(model, context, 'quickest')
    portfolio.consider(packingOf(model, patterns))
    while (!portfolio.isSettled(PATIENCE) && !context.budget.spent()) portfolio.step()
    portfolio.dispose()
    yield patternsOf(model, portfolio.best.runs)
  }
}

/** Recutting in long runs gains quickly and may change the stock; annealing then finds what it cannot. */
function* simplify(
  model: Model,
  fewerCycles: FewerCycles,
  ceiling: number,
  stack: number,
  { random, budget }: Pick<SearchContext, 'random' | 'budget'>,
): Generator<BarPattern[]> {
  const plan = (): BarPattern[] => patternsOf(model, toppedUp(model, fewerCycles.runs))
  if (fewerCycles.run(ceiling, budget.share(RECUTTING_SHARE))) yield plan()
  for (fewerCycles.runs of new Annealing(model, fewerCycles.runs, stack, random).gains(budget)) yield plan()
}

/** Fewer cycles for stacks of `stack`, first with the same new stock and then with a little more. */
function simpler(job: BarJob, stack: number): Alternative {
  const stock = job.stock.map((row) => ({ ...row, cost: row.offcut ? 0 : row.length }))
  const buying: BarJob = job.objective === 'material' ? job : { ...job, objective: 'material', stock }
  return function* (patterns, { random, budget }) {
    const model = new Model(buying, ratesOf(buying), 'apart')
    const { runs } = packingOf(model, patterns)
    const cost = costOf(runs)
    const bought = sum(patterns, ({ stock, count }) => (job.stock[stock].offcut ? 0 : count))
    const extraBars = Math.ceil(EXTRA_STOCK.share * bought - 1e-9)
    const steps = Math.min(extraBars, Number.isFinite(stack) ? EXTRA_STOCK.steps : 1)
    const fewerCycles = new FewerCycles(model, runs, stack, random)
    for (const step of range(steps + 1)) {
      const ceiling = step === 0 ? cost : cost * (1 + Math.round((extraBars * step) / steps) / bought)
      const time = budget.share(1 / (steps + 1 - step))
      yield* simplify(model, fewerCycles, ceiling, stack, { random, budget: time })
    }
  }
}

/** The same plan in fewer patterns, where that costs nothing. */
export function tidied(job: BarJob, aim: Aim): Alternative {
  return function* (patterns, { random, budget }) {
    const model = new Model(job, aim, 'apart')
    const { runs } = packingOf(model, patterns)
    const fewerCycles = new FewerCycles(model, runs, Infinity, random)
    yield* simplify(model, fewerCycles, costOf(runs), Infinity, { random, budget })
  }
}

/** Those that could differ from the recommended plan for this job. */
export function alternativesFor(job: BarJob): Alternative[] {
  const onHand = job.stock.filter(({ quantity }) => quantity !== 0)
  const pricesPerLength = new Set(onHand.map(({ cost, length }) => (cost / length).toPrecision(6)))
  const rackPolicy = { clearing: CLEAR_AT_ANY_LOSS, offcutsFirst: false }
  const alternatives = [simpler(job, Infinity)]
  if (job.minOffcut !== undefined || job.objective === 'offcuts' || pricesPerLength.size > 1)
    alternatives.push(bestUnder(job, leastWaste(job)))
  if (onHand.some(({ offcut }) => offcut))
    alternatives.push(bestUnder(job, ratesOf({ ...job, objective: 'offcuts', rackPolicy })))
  if (job.stack > 1) alternatives.push(simpler(job, job.stack))
  return alternatives
}
