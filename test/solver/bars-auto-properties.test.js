import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { parseJob } from '../../src/main/files/job-file.ts'
import { range, sum } from '../../src/shared/collections.ts'
import { SmallMaster } from '../../src/solver/lp/small-master.ts'
import { barOffcutObjective } from '../../src/solver/bars/objective.ts'
import { Master, tally } from '../../src/solver/lp/master.ts'
import { layOutPattern } from '../../src/solver/quality/measures.ts'
import { valueObjective } from '../../src/solver/value/objective.ts'
import { Budget } from '../../src/solver/search/budget.ts'
import { mergePatterns } from '../../src/solver/search/merge.ts'
import { reduceJob } from '../../src/solver/search/reduce.ts'
import { highs, solve } from '../support/solving.js'

const whole = (min, max) => fc.integer({ min, max })
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 })

function jobs({ lengths, quantity, stocks }) {
  return fc.constantFrom(0.1, 1, 1000).chain((perMillimetre) => {
    const length = (least, most) =>
      fc.noBias(whole(Math.ceil(least * perMillimetre), most * perMillimetre)).map((count) => count / perMillimetre)
    const price = maybe(whole(0, 9000).map((cents) => cents / 100))
    const stock = fc.oneof(
      fc.record({ length: length(300, 1000), quantity: maybe(whole(0, 4)), trim: whole(0, 10), cost: price }),
      fc.record({ length: length(100, 600), quantity: whole(0, 2), offcut: fc.constant(true), cost: price }),
    )
    const part = fc
      .tuple(fc.oneof(length(20, 500), fc.constant(250)), whole(0, quantity), fc.constantFrom(0, 0, 0, 1))
      .map(([length, quantity, extra]) => ({ length, quantity, maxQuantity: quantity + extra }))
    const rows = (row, maxLength) =>
      fc
        .array(row, { minLength: 1, maxLength, size: 'max' })
        .map((list) => list.map((item, id) => ({ ...item, id: `${id}` })))
    return fc.record({
      kind: fc.constant('bars'),
      objective: fc.constantFrom('material', 'offcuts', 'value'),
      cutCost: fc.constantFrom(undefined, undefined, 0.5),
      kerf: fc.constantFrom(0, 3, 10),
      minOffcut: maybe(whole(1, 300)),
      stack: whole(1, 4),
      rackClearing: fc.constantFrom(0, 0.5, 1),
      offcutsFirst: fc.boolean(),
      stock: rows(stock, stocks),
      parts: rows(part, lengths),
    })
  })
}

/** The least objective of any complete plan, by trying every bar for every piece; Infinity if there is none. */
function bruteForce(jobFile, { extras }) {
  const { reduced: job, factor } = reduceJob(parseJob(jobFile).job)
  const pieces = job.parts.flatMap(({ quantity, maxQuantity }, part) =>
    range(extras ? maxQuantity : quantity).map((copy) => ({ part, optional: copy >= quantity })),
  )
  const fits = ({ stock, parts }) =>
    sum(parts, (part) => job.parts[part].length + job.kerf) - job.kerf <=
    job.stock[stock].length - 2 * job.stock[stock].trim
  const onHand = (bars, stock) =>
    bars.filter((bar) => bar.stock === stock).length < (job.stock[stock].quantity ?? Infinity)

  const objectives = {
    material: (bars) => sum(bars, ({ stock }) => job.stock[stock].cost),
    offcuts: (bars) => factor * barOffcutObjective(job, bars),
    value: (bars) =>
      valueObjective(
        job,
        mergePatterns(job, bars).map((bar) => layOutPattern(job, bar)),
      ),
  }

  function best(next, bars) {
    if (!bars.every(fits)) return Infinity
    if (next === pieces.length) return objectives[job.objective](bars)
    const { part, optional } = pieces[next]
    const choices = [
      ...bars.map((bar, index) => bars.with(index, { ...bar, parts: [...bar.parts, part] })),
      ...range(job.stock.length)
        .filter((stock) => onHand(bars, stock))
        .map((stock) => [...bars, { stock, count: 1, parts: [part] }]),
      ...(optional ? [bars] : []),
    ]
    return Math.min(...choices.map((choice) => best(next + 1, choice)))
  }
  return best(0, [])
}

describe('auto on random bar jobs', () => {
  // `solve` verifies every plan that it returns.
  it('places every part that unlimited stock holds, on any budget', () => {
    fc.assert(
      fc.property(jobs({ lengths: 14, quantity: 12, stocks: 6 }), fc.constantFrom(0, 5, 120), (job, steps) => {
        const plans = solve(job, { steps })
        const endless = job.stock.filter(({ quantity }) => quantity === undefined)
        for (const { unplaced, bound, objective } of plans) {
          for (const { part } of unplaced)
            expect(endless.filter(({ length, trim }) => length - 2 * trim >= job.parts[part].length)).toEqual([])
          expect(bound ?? objective).toBeLessThanOrEqual(objective)
        }
      }),
      { numRuns: 60 },
    )
  })

  it('matches brute force on tiny jobs, and never bounds above it', () => {
    const tiny = jobs({ lengths: 4, quantity: 2, stocks: 3 }).filter(
      ({ parts }) => sum(parts, (part) => part.maxQuantity) <= 6,
    )
    fc.assert(
      fc.property(tiny, (job) => {
        const [plan] = solve(job, { steps: 2000 })
        const [plain, withExtras] = [false, true].map((extras) => bruteForce(job, { extras }))
        if (plain === Infinity) return !plan.optimal
        const rounding = 1e-7 * (1 + Math.abs(plain))
        // Under `value` spending may come first, and a plan's offcuts lower each other's worth.
        if (job.objective !== 'value') expect(plan.objective).toBeLessThanOrEqual(plain + rounding)
        expect(plan.objective).toBeGreaterThanOrEqual(withExtras - rounding)
        expect(plan.bound ?? -Infinity).toBeLessThanOrEqual(withExtras + rounding)
      }),
      { numRuns: 120 },
    )
  })
})

describe('the dense simplex', () => {
  const keyOf = ({ stock, pieces }) => `${stock} ${pieces.toSorted()}`

  it('agrees with HiGHS as demands, supplies and switches change', () => {
    const column = fc.record({
      stock: whole(0, 1),
      cost: whole(-2, 20),
      pieces: fc.array(whole(0, 5), { minLength: 1, maxLength: 5 }),
    })
    const change = fc.record({
      column,
      part: whole(0, 5),
      demand: whole(0, 9),
      supply: whole(0, 5),
      toggled: fc.nat(),
      on: fc.boolean(),
    })
    fc.assert(
      fc.property(fc.array(change, { minLength: 25, maxLength: 25 }), fc.boolean(), (changes, exact) => {
        const most = (demand) => (exact ? demand : Infinity)
        const demands = range(6).map(() => ({ least: 4, most: most(4), shortfallCost: 100 }))
        const masters = [new Master(highs, demands, [3, Infinity]), new SmallMaster(demands, [3, Infinity])]
        changes.forEach(({ column: { stock, cost, pieces }, part, demand, supply, toggled, on }, turn) => {
          const [expected, actual] = masters.map((master) => {
            const isNew = changes.findIndex((other) => keyOf(other.column) === keyOf({ stock, pieces })) === turn
            if (isNew) master.add({ stock, cost: stock === 0 ? cost : Math.abs(cost), ...tally(pieces) })
            master.setDemand(part, demand, most(demand))
            master.setSupply(0, supply)
            master.setColumnBounds(toggled % master.columns.length, 0, on ? Infinity : 0)
            return master.solve(Budget.ofSteps(1000)).objective
          })
          expect(actual).toBeCloseTo(expected, 6)
        })
        masters[0].dispose()
      }),
      { numRuns: 20 },
    )
  })
})
