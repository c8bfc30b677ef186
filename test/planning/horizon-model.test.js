import { describe, expect, test } from 'vitest'
import { solveModel } from '../../src/main/planning/horizon/lots/solve.ts'
import { holdingCostOf } from '../../src/main/planning/horizon/timeline.ts'
import { range, sum } from '../../src/shared/collections.ts'
import { DEFAULT_RACK_POLICY, extentOf } from '../../src/shared/cutting/job.ts'
import { partsOf } from '../../src/shared/cutting/pattern.ts'
import { verifiedPlan } from '../../src/solver/plan.ts'
import { Budget } from '../../src/solver/search/budget.ts'
import { Random } from '../../src/solver/search/random.ts'
import { highs } from '../support/solving.js'
import { exactCost } from './horizon-exact.js'

const PERIODS = 6
const HOLDING = 0.02

function smallJob(kind, seed, itemCount = 4) {
  const random = new Random(seed)
  const stock =
    kind === 'bars'
      ? [{ length: 600, cost: 10_000 }, ...(seed % 2 ? [{ length: 450, cost: 7200, quantity: 3 }] : [])]
      : [{ length: 14, width: 10, cost: 25_000 }]
  const items = range(itemCount).map(() =>
    kind === 'bars'
      ? { length: random.between(90, 380) }
      : { length: random.between(4, 10), width: random.between(3, 7), rotate: random.below(2) === 0 },
  )
  const rate = Math.min(...stock.map((piece) => piece.cost / extentOf(piece)))
  return {
    kind,
    stock,
    items,
    rate,
    demand: items.map(() => range(PERIODS).map(() => random.between(0, 3))),
    holding: items.map((item) => HOLDING * rate * extentOf(item)),
    capacity: 0,
  }
}

/** A line for each item and period, as orders give them. */
function timelineOf({ kind, stock, items, demand, rate }, rules) {
  const lines = items.flatMap((item, i) =>
    demand[i].flatMap((quantity, due) => (quantity ? { ...item, id: '', quantity, maxQuantity: quantity, due } : [])),
  )
  const rows = stock.map((piece) => ({ id: '', trim: 0, offcut: false, ...piece }))
  const job = {
    kind,
    objective: 'material',
    kerf: 0,
    stack: 1,
    exact: false,
    rackPolicy: DEFAULT_RACK_POLICY,
    ...rules,
  }
  return {
    job: { ...job, stock: rows, parts: lines },
    due: lines.map(({ due }) => due),
    arrivals: rows.map(() => range(PERIODS).map(() => 0)),
    rate,
    holdingRate: HOLDING,
    offcutTrim: 0,
  }
}

function solved(timelines, capacity = 0) {
  const request = { timelines, seeds: timelines.map(() => []), periods: PERIODS, capacity }
  const all = solveModel(request, { highs, budget: Budget.ofSteps(20_000) })
  return all.map((runs, index) => {
    const timeline = timelines[index]
    const plan = verifiedPlan(timeline.job, { patterns: runs.map(({ pattern }) => pattern) })
    expect(plan.unplaced).toEqual([])
    for (const { pattern, period } of runs)
      for (const part of partsOf(pattern)) expect(period).toBeLessThanOrEqual(timeline.due[part])
    const piecesIn = (period) => sum(runs, (run) => (run.period === period ? run.pattern.count : 0))
    const cost = plan.totals.cost + sum(runs, (run) => holdingCostOf(timeline, run))
    return { runs, cost, pieces: range(PERIODS).map(piecesIn) }
  })
}

function expectNearExact(small) {
  const [{ cost, pieces }] = solved([timelineOf(small)], small.capacity)
  const ratio = cost / exactCost(small)
  expect(ratio).toBeGreaterThan(0.9998)
  expect(ratio).toBeLessThan(1.005)
  return pieces
}

describe.each(['bars', 'panels'])('the multi-period model on %s', (kind) => {
  test.each([6, 7])('is within half a percent of the exact integer model, draw %i', (seed) => {
    expectNearExact(smallJob(kind, seed))
  })

  test('is so too on a saw that the last period would overload', () => {
    const small = smallJob(kind, 12, 3)
    for (const demand of small.demand) demand[PERIODS - 1] += 4
    const [free] = solved([timelineOf(small)])
    const capacity = Math.ceil(sum(free.pieces, Number) / PERIODS) + 1
    expect(Math.max(...free.pieces)).toBeGreaterThan(capacity)
    expect(Math.max(...expectNearExact({ ...small, capacity }))).toBeLessThanOrEqual(capacity)
  })
})

describe('the multi-period model', () => {
  const bars = (items, demand) => ({
    kind: 'bars',
    stock: [{ length: 100, cost: 100 }],
    items: items.map((length) => ({ length })),
    demand,
    rate: 1,
  })

  test('fills the first period’s bar with a part of the sixth', () => {
    const demand = [
      [1, 0, 0, 0, 0, 0],
      [0, 1, 1, 1, 1, 0],
      [0, 0, 0, 0, 0, 1],
    ]
    const [{ cost, pieces }] = solved([timelineOf(bars([70, 100, 30], demand))])
    expect(pieces).toEqual([1, 1, 1, 1, 1, 0])
    expect(cost).toBeCloseTo(500 + 5 * HOLDING * 30)
  })

  test('shares the saw between materials, and moves the one that is cheaper to hold', () => {
    const cheap = bars([100], [[0, 0, 0, 0, 0, 2]])
    const dear = { ...cheap, stock: [{ length: 100, cost: 900 }], rate: 9 }
    expect(solved([timelineOf(dear), timelineOf(cheap)], 2).map(({ pieces }) => pieces.slice(4))).toEqual([
      [0, 2],
      [2, 0],
    ])
  })

  test('counts a short stack as a whole cycle', () => {
    const lastPeriod = [0, 0, 0, 0, 0, 1]
    const [{ pieces }] = solved([timelineOf(bars([90, 80], [lastPeriod, lastPeriod]), { stack: 4 })], 1)
    expect(pieces.slice(4)).toEqual([1, 1])
  })

  test('generates its patterns where there are too many to list', () => {
    // Twenty pairs that each fill a bar, the short one due a period after the long one.
    const longs = range(20).map((pair) => 51 + pair)
    const demand = [...longs.map(() => [3, 0, 0, 0, 0, 0]), ...longs.map(() => [0, 3, 0, 0, 0, 0])]
    const [{ pieces }] = solved([timelineOf(bars([...longs, ...longs.map((long) => 100 - long)], demand))])
    expect(pieces).toEqual([60, 0, 0, 0, 0, 0])
  })
})
