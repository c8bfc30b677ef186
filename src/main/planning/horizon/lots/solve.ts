// Solves the model of master.ts: column generation, a dive to whole counts, then branch and bound over the patterns
// that can still improve on the best plan.
import { minBy, range, sum } from '../../../../shared/collections.ts'
import type { LpContext } from '../../../../solver/lp/rounding.ts'
import type { Budget } from '../../../../solver/search/budget.ts'
import type { Run, Timeline } from '../timeline.ts'
import { runsOf } from './assign.ts'
import { listPatterns } from './listing.ts'
import { type Batch, Lot, type Slot } from './lot.ts'
import { PeriodMaster, type Problem, type Solved } from './master.ts'
import { type Pricing, pricingOf } from './pricing.ts'

export interface ModelRequest {
  timelines: Timeline[]
  /** For each timeline, plans that searches found. Their patterns join the model's. */
  seeds: Run[][][]
  periods: number
  /** Saw cycles in a period; 0 for no limit. */
  capacity: number
}

const IMPROVEMENT = 1e-7
const WHOLE = 1e-6
/** Known patterns that enter the master in one round, for each material and period. */
const ENTERING = 8
const ROUNDS_IN_A_DIVE = 3
const MOST_INTEGER_SLOTS = 2500

/** With room on the saw, nothing is gained by cutting in a period in which nothing is due. */
function cuttingPeriods({ timeline }: Lot, { periods, capacity }: Problem): number[] {
  const due = new Set(timeline.due)
  return range(periods).filter((period) => (capacity > 0 ? period <= Math.max(...due) : due.has(period)))
}

/** By period, then by part index: the items due then or later that the batches do not cover. */
function owedAfter(lot: Lot, batches: Batch[], periods: number): number[][] {
  const owed = range(periods).map(() => lot.itemOf.map(() => 0))
  const made = range(periods).map(() => lot.itemOf.map(() => 0))
  for (const { cutting, period, count } of batches.filter((batch) => batch.lot === lot))
    cutting.parts.forEach((item, entry) => (made[period][item] += count * cutting.counts[entry]))
  for (const [item, demand] of lot.demand) {
    if (lot.matched.has(item)) continue
    let held = 0
    demand.forEach((due, period) => {
      held += made[period][item] - due
      for (let earlier = 0; held < 0 && earlier <= period; earlier++) owed[earlier][item] -= held
      held = Math.max(0, held)
    })
  }
  return owed
}

class Generation {
  readonly master: PeriodMaster
  private readonly problem: Problem
  private readonly pricings: Pricing[]
  /** What the dive has settled, by slot. */
  private readonly fixed = new Map<number, Batch>()

  constructor(master: PeriodMaster, problem: Problem) {
    this.master = master
    this.problem = problem
    this.pricings = problem.lots.map(pricingOf)
  }

  /** Prices until nothing improves, `pricing` is spent or the rounds are over. */
  converge(budget: Budget, pricing: Budget, rounds = Infinity): Solved | undefined {
    for (let round = 0; ; round++) {
      const solved = this.master.relax(budget)
      if (!solved || round >= rounds || pricing.spent() || !this.price(pricing)) return solved
    }
  }

  /** Settles the periods in turn: the whole part of every count, and one count rounded up at a time. */
  dive(budget: Budget): Batch[] | undefined {
    const { master, fixed } = this
    const pricing = budget.share(0.7)
    for (let solved = master.relax(budget); solved && !budget.spent();) {
      const { counts } = solved
      const fractionOf = (slot: number): number => counts[slot] - Math.floor(counts[slot] + WHOLE)
      const open = range(counts.length).filter((slot) => fractionOf(slot) > WHOLE)
      const next = minBy(open, (slot) => master.slots[slot].period - fractionOf(slot))
      if (next === undefined) return master.batchesOf(solved)
      master.slots.forEach((slot, index) => {
        const count = Math.floor(counts[index] + WHOLE) + Number(index === next)
        if (!(count > (fixed.get(index)?.count ?? 0)) || slot.period > master.slots[next].period) return
        fixed.set(index, { ...slot, count })
        master.setBounds(index, count, Infinity)
      })
      solved = this.converge(budget, pricing, ROUNDS_IN_A_DIVE)
      if (solved) continue
      // Rounding up took stock that is not there.
      const count = --fixed.get(next)!.count
      master.setBounds(next, count, count)
      solved = this.converge(budget, pricing, ROUNDS_IN_A_DIVE)
    }
    return undefined
  }

  /** False if no slot was added. */
  private price(budget: Budget): boolean {
    const { master, problem } = this
    const before = master.slots.length
    problem.lots.forEach((lot, index) => {
      const owed = owedAfter(lot, [...this.fixed.values()], problem.periods)
      for (const period of cuttingPeriods(lot, problem)) {
        if (budget.spent()) return
        for (const pattern of this.pricings[index](owed[period], master.itemPrices(lot, period), budget))
          lot.learn(pattern)
        const slots = lot.cuttings.map((cutting) => ({ lot, cutting, period }))
        for (const slot of cheapest(master, slots, -IMPROVEMENT, ENTERING)) master.add(slot)
      }
    })
    return master.slots.length > before
  }
}

/** Those with the lowest reduced costs under a limit. */
function cheapest(master: PeriodMaster, slots: Slot[], limit: number, most: number): Slot[] {
  const priced = slots.map((slot) => ({ slot, cost: master.reducedCost(slot) })).filter(({ cost }) => cost < limit)
  return priced
    .sort((a, b) => a.cost - b.cost)
    .slice(0, most)
    .map(({ slot }) => slot)
}

function withMaster<T>({ highs }: LpContext, problem: Problem, slots: Slot[], use: (master: PeriodMaster) => T): T {
  const master = new PeriodMaster(highs, problem)
  try {
    for (const slot of slots) master.add(slot)
    return use(master)
  } finally {
    master.dispose()
  }
}

/** Infinity if the plan takes stock that is not there. */
function objectiveOf(context: LpContext, problem: Problem, plan: Batch[]): number {
  return withMaster(context, problem, plan, (master) => {
    const counts = master.slots.map(() => 0)
    for (const batch of plan) counts[master.add(batch)] += batch.count
    counts.forEach((count, slot) => master.setBounds(slot, count, count))
    return master.relax(context.budget)?.objective ?? Infinity
  })
}

function solveProblem(problem: Problem, starts: Batch[][], context: LpContext): Batch[] {
  const { budget } = context
  return withMaster(context, problem, starts.flat(), (master) => {
    const generation = new Generation(master, problem)
    generation.converge(budget, budget.share(0.25))
    const dived = generation.dive(budget.share(0.4))
    const plans = [...(dived ? [dived] : []), ...starts, []]
    const scored = plans.map((plan) => ({ plan, objective: objectiveOf(context, problem, plan) }))
    const best = minBy(scored, ({ objective }) => objective)!

    master.slots.forEach((_, slot) => master.setBounds(slot, 0, Infinity))
    const relaxed = new Generation(master, problem).converge(budget, budget.share(0.15))
    if (!relaxed || budget.spent()) return best.plan
    const all = problem.lots.flatMap((lot) =>
      cuttingPeriods(lot, problem).flatMap((period) => lot.cuttings.map((cutting) => ({ lot, cutting, period }))),
    )
    // A slot whose reduced cost exceeds the gap is in no better plan. Short stacks on a full saw widen the gap.
    const gap = problem.capacity > 0 ? Infinity : best.objective - relaxed.objective + IMPROVEMENT
    const slots = [...cheapest(master, all, gap, MOST_INTEGER_SLOTS), ...best.plan, ...starts.flat()]
    return withMaster(context, problem, slots, (whole) => {
      const solved = whole.solveInteger(budget, best.plan)
      return solved && (problem.capacity > 0 || solved.objective < best.objective) ? whole.batchesOf(solved) : best.plan
    })
  })
}

/** Runs on offcuts that the plan itself made are left out: the model has only the stock that is there or expected. */
function batchesFrom(lot: Lot, runs: Run[]): Batch[] {
  return runs.flatMap(({ pattern, period }) => {
    const cutting = pattern.stock < lot.job.stock.length && lot.learn(pattern)
    return cutting ? { lot, cutting, period, count: pattern.count } : []
  })
}

/** Each material is solved by itself, and all again together only if they then overload the saw. */
export function solveModel({ timelines, seeds, periods, capacity }: ModelRequest, context: LpContext): Run[][] {
  const lots = timelines.map((timeline) => new Lot(timeline, periods))
  const apart = context.budget.share(capacity > 0 ? 0.5 : 1)
  const weights = lots.map(({ items, job }) => items.length * (job.kind === 'panels' ? 2 : 1))
  let batches = lots.flatMap((lot, index) => {
    const budget = apart.share(weights[index] / sum(weights.slice(index), Number))
    const starts = seeds[index].map((runs) => batchesFrom(lot, runs))
    listPatterns(lot, budget.share(0.25))
    return solveProblem({ lots: [lot], periods, capacity: 0 }, starts, { ...context, budget })
  })
  const loadIn = (period: number): number =>
    sum(batches, (batch) => (batch.period === period ? Math.ceil(batch.count / batch.lot.job.stack) : 0))
  if (capacity > 0 && range(periods).some((period) => loadIn(period) > capacity))
    batches = solveProblem({ lots, periods, capacity }, [batches], context)
  return lots.map((lot) =>
    runsOf(
      lot,
      batches.filter((batch) => batch.lot === lot),
    ),
  )
}
