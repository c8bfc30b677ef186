import { describe, expect, it } from 'vitest'
import { withIds } from '../../bench/generators/job-class.ts'
import { parseJob } from '../../src/main/files/job-file.ts'
import { range } from '../../src/shared/collections.ts'
import { TICKS } from '../../src/shared/lengths.ts'
import { Bars } from '../../src/solver/bars/published/bars.ts'
import { fitnessOf } from '../../src/solver/bars/published/evolutionary.ts'
import { firstFitDecreasing } from '../../src/solver/bars/published/repetition.ts'
import { byFraction, byFrequency, roundGreedily } from '../../src/solver/lp/rounding.ts'
import { OpenOrder } from '../../src/solver/lp/rounding-order.ts'
import { Budget } from '../../src/solver/search/budget.ts'
import { solve } from '../support/solving.js'

/** Stock and parts as { length: quantity }, or as rows. */
function barJob(stock, parts, settings = {}) {
  const rows = (given) =>
    withIds(
      Array.isArray(given) ? given : Object.entries(given).map(([length, quantity]) => ({ length: +length, quantity })),
    )
  return { kind: 'bars', stock: rows(stock), parts: rows(parts), ...settings }
}

const planBy = (method, job) => solve(job, { method, steps: 400 })[0]
const lengthsIn = ({ patterns }) => patterns.map(({ parts }) => parts.map(({ length }) => length / TICKS.mm))

const HEIS_TABLE_6 = barJob({ 137: 12, 706: 2, 589: 15 }, { 29: 5, 61: 7, 71: 1, 15: 2, 25: 3 })
const ROSA_NETO_TABLE_1 = barJob(
  { 1000: 5, 1500: 5, 2000: 5, 2500: 5 },
  { 240: 8, 210: 7, 250: 8, 120: 9, 170: 7, 160: 7, 150: 5, 190: 5, 180: 10, 200: 10 },
  { minOffcut: 120 },
)

describe("Heis's worked example", () => {
  it('wastes 115 in the three patterns of Table 8 by first fit decreasing', () => {
    const plan = planBy('ffd', HEIS_TABLE_6)
    expect(plan.totals.waste / TICKS.mm).toBe(115)
    expect(lengthsIn(plan)).toEqual([
      [71, ...Array(7).fill(61), 29, 29, 29],
      [29, 29, 25, 25, 25],
      [15, 15],
    ])
  })

  it('gives that plan a fitness of 0.056560', () => {
    const bars = new Bars(parseJob(HEIS_TABLE_6).job)
    const order = new OpenOrder(bars.job)
    firstFitDecreasing(bars, order, Budget.ofSteps(100))
    expect(fitnessOf(bars, order.runs)).toBeCloseTo(0.05656, 6)
  })

  it('evolves towards less waste or fewer patterns, as the weights ask', () => {
    const totalsWith = (weights) => planBy('evolutionary', { ...HEIS_TABLE_6, weights }).totals
    expect(totalsWith({ waste: 1, patterns: 0 }).waste / TICKS.mm).toBeLessThanOrEqual(74)
    expect(totalsWith({ waste: 0, patterns: 1 }).patterns).toBe(2)
  })
})

describe("Rosa Neto's worked example", () => {
  it('has no waste and one offcut by 5R', () => {
    expect(planBy('pinto-5r', ROSA_NETO_TABLE_1).totals).toMatchObject({ waste: 0, offcutsMade: 1 })
  })
})

describe("Pinto's strategies", () => {
  // The least stock that holds these 1,700 is 800 and 1,100.
  const job = barJob({ 800: 1, 1100: 2, 1500: 1 }, { 350: 2, 250: 2, 100: 5 }, { minOffcut: 150 })

  it.each(['pinto-1', 'pinto-2', 'pinto-3', 'pinto-4', 'pinto-5'])(
    '%s cuts the least stock and leaves one offcut',
    (method) => {
      expect(planBy(method, job).totals).toMatchObject({ material: 1900 * TICKS.mm, offcutsMade: 1 })
    },
  )

  it.each(['pinto-2', 'pinto-3', 'pinto-5'])('%s also loses nothing', (method) => {
    expect(planBy(method, job).totals.waste).toBe(0)
  })
})

describe('published bar methods', () => {
  // Longest first pairs the 45s, and then needs a third bar.
  const trap = barJob([{ length: 100 }], { 45: 2, 35: 2, 20: 2 })

  it.each(['greedy', 'residual-ffd', 'residual-greedy', 'residual-exact', 'rag-1', 'rag-2', 'rag-3'])(
    'fill two bars by %s where first fit decreasing needs three',
    (method) => {
      expect(planBy('ffd', trap).totals.pieces).toBe(3)
      expect(planBy(method, trap).totals.pieces).toBe(2)
    },
  )

  it.each(['ffd-a', 'greedy-a', 'residual-ffd-a', 'residual-greedy-a', 'rag-a-1', 'rag-a-2', 'rag-a-3'])(
    'turn a middling loss into offcuts by %s',
    (method) => {
      const job = barJob({ 1000: 9 }, { 300: 2, 320: 1 }, { minOffcut: 300 })
      expect(planBy('ffd', job).totals).toMatchObject({ waste: 80 * TICKS.mm, offcutsMade: 0 })
      expect(planBy(method, job).totals).toMatchObject({ waste: 0, offcutsMade: 2 })
    },
  )

  it('refill the room of the longest part when first fit leaves a middling loss', () => {
    const job = barJob({ 1000: 9 }, { 600: 1, 350: 1, 325: 2 }, { minOffcut: 300 })
    expect(lengthsIn(planBy('ffd-a', job))).toEqual([[350, 325, 325], [600]])
  })

  it('use up the shortest stock first by COLA', () => {
    const job = barJob([{ length: 1000 }, { length: 390, quantity: 2, offcut: true }], { 200: 5 })
    expect(planBy('cola', job).totals.offcutsUsed).toBe(2)
    expect(planBy('ffd', job).totals.offcutsUsed).toBe(0)
  })

  it('round up by use or by fraction', () => {
    const runs = [1.9, 4.2, 3].map((count) => ({ column: count, count }))
    const counts = (rank) => roundGreedily(rank)(runs).map(({ count }) => count)
    expect(counts(byFrequency)).toEqual([5, 3, 2])
    expect(counts(byFraction)).toEqual([2, 5, 3])
  })

  it.each(['ffd', 'greedy', 'rag-1', 'evolutionary', 'pinto-4'])('take the cheaper bars first by %s', (method) => {
    const stock = [
      { length: 2000, cost: 20 },
      { length: 2100, cost: 8, quantity: 2 },
    ]
    const job = barJob(stock, { 1000: 6 }, { weights: { waste: 1, patterns: 0 } })
    expect(planBy(method, job).totals.cost).toBe(36)
  })

  it('prove a plan best by the relaxation, but only when the objective is the cost', () => {
    expect(planBy('rag-1', trap)).toMatchObject({ bound: 200, optimal: true })
    expect(planBy('rag-1', { ...trap, minOffcut: 30 }).bound).toBeUndefined()
  })

  it('keep the only long bar for the long part', () => {
    expect(planBy('greedy', barJob({ 100: 1, 60: 2 }, { 90: 1, 50: 2 })).unplaced).toEqual([])
  })

  it('refuse jobs past their stated sizes', () => {
    const parts = (rows) => range(rows).map((row) => ({ length: 100 + row, quantity: 20 }))
    expect(() => planBy('pinto-5', barJob([{ length: 3000 }], parts(100)))).toThrow('solver.modelTooLarge')
    expect(() => planBy('ffd', barJob([{ length: 3000 }], parts(2001)))).toThrow('solver.tooManyRows')
  })
})
