import { describe, expect, it } from 'vitest'
import { parseJob } from '../../src/main/files/job-file.ts'
import { range } from '../../src/shared/collections.ts'
import { TICKS } from '../../src/shared/lengths.ts'
import { Bars } from '../../src/solver/bars/published/bars.ts'
import { evolve, fitnessOf } from '../../src/solver/bars/published/evolutionary.ts'
import { firstFitDecreasing } from '../../src/solver/bars/published/repetition.ts'
import { OpenOrder } from '../../src/solver/lp/rounding-order.ts'
import { Budget } from '../../src/solver/search/budget.ts'
import { Random } from '../../src/solver/search/random.ts'
import { solve } from '../support/solving.js'
import { barJob } from './published-jobs.js'

const planBy = (method, job) => solve(job, { method, steps: 400 })[0]
const lengthsIn = ({ patterns }) => patterns.map(({ parts }) => parts.map(({ length }) => length / TICKS.mm))

const HEIS_TABLE_6 = barJob({ 137: 12, 706: 2, 589: 15 }, { 29: 5, 61: 7, 71: 1, 15: 2, 25: 3 })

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

  it.each(['ffd', 'greedy', 'rag-1', 'evolutionary', 'pinto-4'])('take the cheaper bars first by %s', (method) => {
    const stock = [
      { length: 2000, cost: 20 },
      { length: 2100, cost: 8, quantity: 2 },
    ]
    const job = barJob(stock, { 1000: 6 }, { weights: { waste: 1, patterns: 0 } })
    for (const objective of ['material', 'value']) expect(planBy(method, { ...job, objective }).totals.cost).toBe(36)
  })

  it('prove a plan best by the relaxation, but only when the objective is the cost', () => {
    expect(planBy('rag-1', trap)).toMatchObject({ bound: 200, optimal: true })
    expect(planBy('rag-1', { ...trap, minOffcut: 30 }).bound).toBeUndefined()
  })

  it('take their small loss from the job', () => {
    const job = barJob({ 1000: 9 }, { 300: 2, 320: 1 }, { minOffcut: 300, smallLoss: { standard: 0.08, offcut: 0.08 } })
    expect(lengthsIn(planBy('ffd-a', job))).toEqual([[320, 300, 300]])
  })

  it('keep the only long bar for the long part, and still plan the others their own way', () => {
    // The short parts fill the long bar exactly. First fit would cut them from three bars.
    const greedyTrap = barJob({ 200: 1, 101: 3 }, { 190: 1, 45: 2, 35: 2, 20: 2 })
    expect(planBy('greedy', greedyTrap)).toMatchObject({ unplaced: [], totals: { pieces: 3 } })
  })

  it('refuse jobs past their stated sizes', () => {
    const parts = (rows) => range(rows).map((row) => ({ length: 100 + row, quantity: 20 }))
    expect(() => planBy('pinto-5', barJob([{ length: 3000 }], parts(100)))).toThrow('solver.modelTooLarge')
    expect(() => planBy('ffd', barJob([{ length: 3000 }], parts(2001)))).toThrow('solver.tooManyRows')
  })
})

// Each case is small enough to follow by hand, and its relaxation has one optimum, which is given.
describe('what defines each method', () => {
  const cutBy = (method, job) => {
    const plan = planBy(method, job)
    return lengthsIn(plan)
      .map((lengths, index) => `${plan.patterns[index].count} x ${lengths.join(' ')}`)
      .sort()
  }
  const hundreds = (parts, settings) => barJob([{ length: 100 }], parts, settings)
  /** A rest of 6 to 19 is a middling loss. */
  const RESTS = { minOffcut: 20, smallLoss: { standard: 0.05, offcut: 0.05 } }

  // 2.5 x [34 34 31], 1.75 x [38 31 31], 1 x [42 38] and 0.125 x [38 38]. Rounding down leaves 38, 34, 31 and 31.
  it.each([
    ['ffd', ['1 x 31 31', '1 x 34 31 31', '1 x 38 38', '1 x 42 38', '2 x 34 34 31']],
    ['greedy', ['1 x 42 34', '2 x 34 34', '3 x 38 31 31']],
    ['residual-ffd', ['1 x 31 31', '1 x 38 31 31', '1 x 38 34', '1 x 42 38', '2 x 34 34 31']],
    ['residual-greedy', ['1 x 34', '1 x 42 38', '2 x 34 34 31', '2 x 38 31 31']],
  ])('%s: what is repeated, or rounded down and then finished', (method, cut) => {
    expect(cutBy(method, hundreds({ 42: 1, 38: 3, 34: 5, 31: 6 }))).toEqual(cut)
  })

  it('residual-exact: the last parts take the least stock, not the fullest bar', () => {
    // Half a short bar for each pair costs 67.5, so nothing rounds to 1. The heuristics fill a short bar and need another.
    const job = barJob([{ length: 70 }, { length: 45 }], { 25: 1, 20: 1, 15: 1 })
    expect(cutBy('residual-exact', job)).toEqual(['1 x 25 20 15'])
    for (const method of ['residual-ffd', 'residual-greedy'])
      expect(cutBy(method, job)).toEqual(['1 x 15', '1 x 25 20'])
  })

  // Most used: 2.29 x [38 38 18]. Least waste: 0.71 x [38 18 14 14 14]. Largest fraction: 0.86 x [38 38 14].
  it.each([
    ['rag-1', ['1 x 38 14 14 14', '3 x 38 38 18']],
    ['rag-2', ['1 x 38 18 14 14 14', '1 x 38 38', '2 x 38 38 18']],
    ['rag-3', ['1 x 38 18 14 14', '1 x 38 38 14', '2 x 38 38 18']],
  ])('%s: which pattern is rounded up first', (method, cut) => {
    expect(cutBy(method, hundreds({ 38: 7, 18: 3, 14: 3 }))).toEqual(cut)
  })

  // Most used: 2.25 x [36 36]. Least waste: 2 x [36 33 30]. Largest fraction: 1.5 x [36 30 30].
  // By use, [30 30 30] is left; its middling loss is undone.
  it.each([
    ['rag-a-1', ['1 x 30', '1 x 30 30', '2 x 36 33 30', '3 x 36 36']],
    ['rag-a-2', ['1 x 36 30', '1 x 36 30 30', '2 x 36 33 30', '2 x 36 36']],
    ['rag-a-3', ['1 x 33 33 30', '2 x 36 30 30', '3 x 36 36']],
  ])('%s: which pattern is rounded up first, and what is undone', (method, cut) => {
    expect(cutBy(method, hundreds({ 36: 8, 33: 2, 30: 5 }, RESTS))).toEqual(cut)
  })

  // Rounding down, three times, gives [32 32 32], [45 24 24], [32 32 24] and [24 24]; the middle two are undone.
  // First fit starts again from the 45. The knapsack finds [45 24 24], which gives up its longest part.
  it.each([
    ['ffd-a', ['1 x 24 24 24', '1 x 32 24 24', '1 x 32 32 32', '1 x 45 32']],
    ['greedy-a', ['1 x 24 24 24 24', '1 x 32 24', '1 x 32 32 32', '1 x 45 32']],
    ['residual-ffd-a', ['1 x 24', '1 x 24 24', '1 x 32 24 24', '1 x 32 32 32', '1 x 45 32']],
    ['residual-greedy-a', ['1 x 32 24', '1 x 32 32 32', '1 x 45 32', '2 x 24 24']],
  ])('%s: how a middling loss is reworked', (method, cut) => {
    expect(cutBy(method, hundreds({ 45: 1, 32: 5, 24: 5 }, RESTS))).toEqual(cut)
  })

  it('evolutionary: breeding beats each of 200 founders', () => {
    const parts = range(20).map((row) => ({ length: 40 + ((row * row * 37) % 431), quantity: 1 + ((row * 7) % 10) }))
    const job = barJob({ 930: 200, 710: 200, 560: 200 }, parts, { weights: { waste: 0, patterns: 1 } })
    const bars = new Bars(parseJob(job).job)
    const bestFounder = (seed) => evolve(bars, { random: new Random(seed), budget: Budget.ofSteps(1e6) }, 0).runs.length
    const evolved = solve(job, { method: 'evolutionary', steps: 1e6 })[0].totals.patterns
    expect(evolved).toBeLessThan(Math.min(...range(20).map(bestFounder)))
  })
})
