import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { sum } from '../../src/shared/collections.ts'
import { TICKS } from '../../src/shared/lengths.ts'
import { solve } from '../support/solving.js'
import { barJob } from './published-jobs.js'

const planBy = (method, job, steps = 4000) => solve(job, { method, steps })[0]
const mm = (ticks) => ticks / TICKS.mm

function measuresBy(method, job) {
  const { material, waste, offcutsMade, pieces } = planBy(method, job).totals
  return { stock: mm(material), loss: mm(waste), offcuts: offcutsMade, bars: pieces }
}

/** Every way to put the parts on bars of these lengths, as the bars' lengths and rests. */
function everyCutting(lengths, [part, ...others], bars = []) {
  if (part === undefined) return [bars]
  const grown = bars.map((bar, index) => bars.with(index, { ...bar, rest: bar.rest - part }))
  const opened = lengths.map((length) => [...bars, { length, rest: length - part }])
  return [...grown, ...opened]
    .filter((next) => next.every(({ rest }) => rest >= 0))
    .flatMap((next) => everyCutting(lengths, others, next))
}

describe("Pinto's models", () => {
  it('4, 5 and 5R find what brute force does with at most R offcuts, and refuse where it finds nothing', () => {
    const MIN_OFFCUT = 20
    const objectives = {
      'pinto-4': ({ stock }) => stock,
      'pinto-5': ({ stock, loss }) => stock + loss,
      'pinto-5r': ({ stock, loss }) => (loss > 0 ? Infinity : stock),
    }
    const fives = (min, max) => fc.integer({ min, max }).map((count) => 5 * count)
    const agrees = (lengths, parts, offcutBars) => {
      const allowed = everyCutting(lengths, parts)
        .filter((bars) => bars.filter(({ rest }) => rest >= MIN_OFFCUT).length <= offcutBars)
        .map((bars) => ({
          stock: sum(bars, ({ length }) => length),
          loss: sum(bars, ({ rest }) => (rest < MIN_OFFCUT ? rest : 0)),
        }))
      const job = barJob(
        lengths.map((length) => ({ length })),
        parts.map((length) => ({ length, quantity: 1 })),
        { minOffcut: MIN_OFFCUT, offcutBars },
      )
      for (const [method, objectiveOf] of Object.entries(objectives)) {
        const least = Math.min(...allowed.map(objectiveOf))
        if (least === Infinity) expect(() => planBy(method, job)).toThrow('solver.modelNeedsOffcuts')
        else expect(objectiveOf(measuresBy(method, job))).toBe(least)
      }
    }
    const jobs = [
      fc.tuple(fives(12, 16), fives(17, 22)),
      fc.array(fives(3, 11), { minLength: 3, maxLength: 5 }),
      fc.nat(3),
    ]
    fc.assert(fc.property(...jobs, agrees), { numRuns: 8 })
  })

  it('1 takes any arrangement of the least stock, and 2 the one that loses least', () => {
    // Model 1 has no reason to leave its first solution. Two bars and one offcut either way:
    // 35 + 30 + 20 loses 15, and 55 + 35 the least, 10.
    const job = barJob(
      [{ length: 100 }],
      [55, 35, 30, 20].map((length) => ({ length, quantity: 1 })),
      { minOffcut: 20 },
    )
    expect(measuresBy('pinto-1', job)).toEqual({ stock: 200, loss: 15, offcuts: 1, bars: 2 })
    expect(measuresBy('pinto-2', job)).toEqual({ stock: 200, loss: 10, offcuts: 1, bars: 2 })
  })

  it('3 empties the longest bar, even at a loss that 2 avoids', () => {
    const job = barJob({ 600: 1, 1000: 1 }, { 550: 1, 450: 1, 300: 1 }, { minOffcut: 100 })
    expect(measuresBy('pinto-3', job)).toMatchObject({ stock: 1600, loss: 50 })
    expect(measuresBy('pinto-2', job)).toMatchObject({ stock: 1600, loss: 0 })
  })

  it('3 empties the R longest bars', () => {
    const job = barJob({ 500: 1, 990: 1, 1000: 1 }, { 700: 1, 600: 1, 380: 1, 290: 1, 200: 1 }, { minOffcut: 100 })
    const inShortest = (offcutBars) =>
      sum(planBy('pinto-3', { ...job, offcutBars }).patterns.find(({ stock }) => stock === 0).parts, ({ length }) =>
        mm(length),
      )
    expect(inShortest(2)).toBe(490)
  })

  it('1 to 3 keep to the least stock, where 4 takes more to meet R', () => {
    const job = barJob([{ length: 1100 }, { length: 580 }], { 500: 2 }, { minOffcut: 100, offcutBars: 0 })
    for (const method of ['pinto-1', 'pinto-2']) expect(() => planBy(method, job)).toThrow('solver.modelNeedsOffcuts')
    expect(measuresBy('pinto-3', job).stock).toBe(1100)
    expect(measuresBy('pinto-4', job)).toMatchObject({ stock: 1160, offcuts: 0 })
  })

  it('5 takes 10 more of stock to lose 90 less, and 4 does not', () => {
    const job = barJob([{ length: 990 }, { length: 1000 }], { 900: 1 }, { minOffcut: 100 })
    expect(measuresBy('pinto-4', job)).toMatchObject({ stock: 990, loss: 90 })
    expect(measuresBy('pinto-5', job)).toMatchObject({ stock: 1000, loss: 0 })
  })
})

describe('5R', () => {
  const nines = barJob([{ length: 1000 }], { 332: 9 }, { minOffcut: 100 })

  it("has no waste and one offcut in Rosa Neto's worked example", () => {
    const parts = { 240: 8, 210: 7, 250: 8, 120: 9, 170: 7, 160: 7, 150: 5, 190: 5, 180: 10, 200: 10 }
    const job = barJob({ 1000: 5, 1500: 5, 2000: 5, 2500: 5 }, parts, { minOffcut: 120 })
    expect(planBy('pinto-5r', job, 400).totals).toMatchObject({ waste: 0, offcutsMade: 1 })
  })

  it('takes as many more bars than first fit as no loss needs', () => {
    expect(measuresBy('pinto-5', nines)).toMatchObject({ bars: 3, loss: 12 })
    expect(measuresBy('pinto-5r', nines)).toMatchObject({ bars: 5, loss: 0, offcuts: 5 })
  })

  it.each([
    ['R is too small', { ...nines, offcutBars: 4 }, 'solver.modelNeedsOffcuts'],
    ['every plan has a loss', barJob([{ length: 1000 }], { 950: 2 }, { minOffcut: 100 }), 'solver.modelAlwaysLoses'],
    ['the stock runs out', barJob({ 1000: 2 }, { 332: 9 }), 'solver.modelLacksStock'],
  ])('says so, and gives no other plan, when %s', (_, job, code) => {
    expect(() => planBy('pinto-5r', job)).toThrow(code)
  })

  it('says so when its time is up before it has a plan', () => {
    expect(() => planBy('pinto-5r', nines, 0)).toThrow('solver.modelOutOfTime')
  })
})
