import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { FACTORY_LOTS } from '../../bench/generators/factory-lots.ts'
import { drawJobs, withIds } from '../../bench/generators/job-class.ts'
import { MORABITO_PROBLEMS } from '../../bench/printed/morabito.ts'
import { morabitoJob } from '../../bench/sections/morabito.ts'
import { parseJob } from '../../src/main/files/job-file.ts'
import { range, sum } from '../../src/shared/collections.ts'
import { leavesOf } from '../../src/shared/cutting/pattern.ts'
import { layOutPanel } from '../../src/solver/panels/layout.ts'
import { andOr, multiStage } from '../../src/solver/panels/published/graph-search.ts'
import { threeGroups } from '../../src/solver/panels/published/groups.ts'
import { roundUpAndReduce, undominated } from '../../src/solver/panels/published/minimum-frequency.ts'
import { normalSizes } from '../../src/solver/panels/published/normal-sizes.ts'
import { repeated, split } from '../../src/solver/panels/published/shapes.ts'
import { Sheets } from '../../src/solver/panels/published/sheets.ts'
import { threeStage, twoStage } from '../../src/solver/panels/published/strips.ts'
import { withoutSurplus } from '../../src/solver/panels/published/surplus.ts'
import { verifyPanel } from '../../src/solver/panels/verify.ts'
import { Budget } from '../../src/solver/search/budget.ts'
import { solve } from '../support/solving.js'

/** The best value of a sheet, trying every cut at every whole position. */
function bruteForce({ sheet, shapes, rules: { stages = 8, exact, firstCut } }) {
  const known = new Map()
  // Cuts divide `size`; `other` is the rectangle's other side.
  function best(side, size, other, stagesLeft) {
    const otherSide = side === 'width' ? 'length' : 'width'
    if (stagesLeft === 0) {
      const fits = (shape) => shape[otherSide] <= other && (exact ? shape[side] === size : shape[side] <= size)
      return Math.max(0, ...shapes.filter(fits).map(({ value }) => value))
    }
    const key = `${side} ${size} ${other} ${stagesLeft}`
    if (!known.has(key)) {
      const cutOff = (at) =>
        best(otherSide, other, at + 1, stagesLeft - 1) + best(side, size - at - 1, other, stagesLeft)
      known.set(key, Math.max(0, ...range(size).map(cutOff)))
    }
    return known.get(key)
  }
  const values = {
    rip: best('width', sheet.width, sheet.length, stages),
    cross: best('length', sheet.length, sheet.width, stages),
  }
  return firstCut ? values[firstCut] : Math.max(values.rip, values.cross)
}

const side = (min, max) => fc.integer({ min, max })
const smallSheets = (stages) =>
  fc.record({
    sheet: fc.record({ length: side(7, 13), width: side(7, 11) }),
    parts: fc.array(fc.record({ length: side(2, 7), width: side(2, 7), rotate: fc.boolean(), bonus: side(0, 9) }), {
      minLength: 1,
      maxLength: 4,
    }),
    rules: fc.record({
      stages: fc.constantFrom(...stages),
      exact: fc.boolean(),
      firstCut: fc.constantFrom(undefined, 'rip', 'cross'),
    }),
  })

/** Runs a generator, and checks that its pattern can be sawn under the rules and is worth what it says. */
function generated(generator, { sheet, parts, rules }) {
  const job = { ...rules, kerf: 0, stock: [{ ...sheet, trim: 0, cost: 1 }], parts }
  const values = parts.map(({ length, width, bonus }) => length * width + bonus)
  const shapes = new Sheets(job).shapesFor(0, Array(parts.length).fill(1000), values)
  const request = { sheet, shapes, rules }
  const { value, tree, exact } = generator(request, Budget.ofSteps(1e6))
  verifyPanel(job, job.stock[0], layOutPanel(job, { stock: 0, count: 1, tree }))
  expect(sum(leavesOf(tree), ({ part }) => values[part])).toBe(value)
  if (rules.firstCut) expect(tree.direction).toBe(rules.firstCut)
  return { value, exact, tree, request }
}

describe('pattern generators on small sheets', () => {
  it.each([
    ['two-stage', twoStage, [2]],
    ['multi-stage', multiStage, [2, 3, 4, undefined]],
    ['and-or', andOr, [2, 3, 4, undefined]],
  ])('%s finds the pattern that brute force does', (_, generator, stages) => {
    const isBest = (problem) => {
      const { value, exact, request } = generated(generator, problem)
      expect({ value, exact }).toEqual({ value: bruteForce(request), exact: true })
    }
    fc.assert(fc.property(smallSheets(stages), isBest), { numRuns: 70 })
  })

  it('three-stage is worth no less than two stages and no more than the best three', () => {
    fc.assert(
      fc.property(smallSheets([3]), (problem) => {
        const { value, request, exact } = generated(threeStage, problem)
        expect(value).toBeGreaterThanOrEqual(generated(twoStage, problem).value)
        expect(value).toBeLessThanOrEqual(bruteForce(request))
        expect(exact).toBe(false)
      }),
      { numRuns: 60 },
    )
  })

  it('n-group has at most three groups, within the stages allowed', () => {
    fc.assert(
      fc.property(smallSheets([2]), (problem) => {
        const { value, tree } = generated(threeGroups, problem)
        const lengthOf = ({ part, rotated }) =>
          problem.parts[part][(tree.direction === 'rip') !== rotated ? 'length' : 'width']
        expect(new Set(tree.pieces.map((strip) => leavesOf(strip).map(lengthOf).join())).size).toBeLessThanOrEqual(3)
        expect(value).toBeGreaterThan(0)
      }),
      { numRuns: 60 },
    )
    fc.assert(
      fc.property(smallSheets([3, undefined]), (problem) => generated(threeGroups, problem).value > 0),
      { numRuns: 40 },
    )
  })

  it('n-group finds a T where no parallel groups fill the sheet', () => {
    const sizes = [
      [7, 11, 9],
      [6, 7, 9],
      [3, 4, 0],
    ]
    const parts = sizes.map(([length, width, bonus]) => ({ length, width, bonus, rotate: false }))
    const { tree } = generated(threeGroups, { sheet: { length: 13, width: 11 }, parts, rules: {} })
    expect(leavesOf(tree).map(({ part }) => part)).toEqual([0, 1, 2, 2])
  })

  it("Beasley's thinning leaves the smallest part out of the normal sizes", () => {
    const shapes = [3, 8].map((width) => ({ length: 1, width }))
    const sizesWithin = (limit) => normalSizes(shapes, { length: 5, width: 17 }, 'rip', limit)
    expect(sizesWithin(10)).toMatchObject({ sizes: [3, 6, 8, 9, 11, 12, 14, 15, 16, 17], complete: true })
    expect(sizesWithin(9)).toMatchObject({ sizes: [8, 16, 17], complete: false })
  })
})

describe('what defines each method', () => {
  const METHODS = ['two-stage', 'three-stage', 'multi-stage', 'and-or', 'n-group']
  const lotOf = (sheet, sizes, quantity, kerf = 0) => ({
    kind: 'panels',
    kerf,
    stock: withIds([sheet]),
    parts: withIds(
      sizes.map(([length, width, each = 1]) => ({ length, width, quantity: each * quantity, rotate: false })),
    ),
  })
  const totalsBy = (method, job) => solve(job, { method, steps: 20_000 })[0].totals

  // Each set of parts tiles a sheet of 100 x 100 in one way only, so 12 sets take 12 sheets by just those methods
  // whose patterns include it.
  it.each([
    [
      'four strips, each with its own cross cut',
      [
        [53, 37],
        [47, 37],
        [58, 27],
        [42, 27],
        [64, 22],
        [36, 22],
        [71, 14],
        [29, 14],
      ],
      ['n-group'],
    ],
    [
      'a stack of equal parts in a strip',
      [
        [43, 62],
        [57, 31, 2],
        [100, 38],
      ],
      ['two-stage'],
    ],
    [
      'parts peeled off in five stages',
      [
        [100, 29],
        [37, 71],
        [63, 26],
        [22, 45],
        [41, 27],
        [41, 18],
      ],
      ['two-stage', 'three-stage', 'n-group'],
    ],
  ])('%s', (_, sizes, unable) => {
    const job = lotOf({ length: 100, width: 100 }, sizes, 12)
    expect(METHODS.filter((method) => totalsBy(method, job).pieces > 12)).toEqual(unable)
  })

  it('n-group cuts a chequerboard of unequal strips as one pattern', () => {
    const sizes = [500, 610, 760, 868].flatMap((length) => [330, 410, 488, 590].map((width) => [length, width]))
    const job = lotOf({ length: 2750, width: 1830 }, sizes, 100, 4)
    expect(totalsBy('n-group', job)).toMatchObject({ pieces: 100, patterns: 1 })
  })

  it('multi-stage searches a large graph to its end and so has a bound, where and-or commits to a cut', () => {
    const job = morabitoJob(MORABITO_PROBLEMS.find(({ name }) => name === 'C'))
    const boundBy = (method) => solve(job, { method, steps: 200_000 })[0].bound
    expect([boundBy('multi-stage'), boundBy('and-or')]).toEqual([337, undefined])
  })
})

describe("Morabito's problem 1", () => {
  const problem = MORABITO_PROBLEMS.find(({ name }) => name === '1')
  const planBy = (method, stages) => solve(morabitoJob(problem, stages), { method, steps: 20_000 })[0]

  it('takes the 601 sheets of the thesis in two stages, and 580 in any number, both proved best', () => {
    expect(planBy('two-stage', 2)).toMatchObject({ objective: 601, optimal: true })
    expect(planBy('multi-stage')).toMatchObject({ objective: 580, optimal: true })
  })

  it('takes no more than the 599 of the thesis with stacks in a third stage', () => {
    expect(planBy('three-stage', 3).objective).toBeLessThanOrEqual(599)
  })

  it('has no bound from two stages when the job allows more', () => {
    expect(planBy('two-stage').bound).toBeUndefined()
  })
})

describe('AFM-P', () => {
  const lot = (rows, stack) => ({
    kind: 'panels',
    kerf: 4,
    stack,
    stock: withIds([{ length: 2750, width: 1830 }]),
    parts: withIds(rows.map(([length, width, quantity, maxQuantity]) => ({ length, width, quantity, maxQuantity }))),
  })
  const runOf = (sheets, count, pieces) => {
    const leaves = pieces.flatMap((times, part) => repeated({ part, rotated: false }, times))
    return { count, column: sheets.column(0, split('cross', leaves)) }
  }

  it('offers fewer cycles for up to a tenth more sheets', () => {
    const job = lot(
      [
        [1210, 590, 120, 240],
        [1400, 350, 300, 600],
        [1090, 210, 160, 320],
      ],
      20,
    )
    const [first, ...others] = solve(job, { method: 'afm-p', steps: 500 }).map(({ totals }) => totals)
    const quicker = others.filter(({ cycles, pieces }) => cycles < first.cycles && pieces > first.pieces)
    expect(quicker).not.toEqual([])
    for (const { pieces } of others) expect(pieces).toBeLessThanOrEqual(1.1 * first.pieces)
  })

  it('keeps the plans that no other beats on sheets and cycles, and counts patterns only between equals', () => {
    const sheets = new Sheets(parseJob(lot([[500, 400, 8, 99]], 4)).job)
    const plan = (...counts) => counts.map((count, index) => runOf(sheets, count, [index + 1]))
    // As sheets/cycles/patterns: 10/4/2, 10/3/3, 10/3/2, 12/3/1, 12/3/3 and 11/4/2.
    const plans = [plan(5, 5), plan(4, 4, 2), plan(8, 2), plan(12), plan(4, 4, 4), plan(6, 5)]
    expect(undominated(sheets, plans)).toEqual([plans[2]])
    expect(undominated(sheets, plans.slice(0, 2))).toEqual([plans[1]])
    expect(undominated(sheets, [plans[3], plans[0]])).toEqual([plans[0], plans[3]])
  })

  it('recommends no plan that another of its own beats', () => {
    const [, [, , job]] = drawJobs(FACTORY_LOTS, 3, 1)
    const [first, ...others] = solve(job, { method: 'afm-p', steps: 3000 }).map(({ totals }) => totals)
    for (const other of others) expect(other.pieces > first.pieces && other.cycles < first.cycles).toBe(true)
    expect(first.pieces).toBe(32)
    expect(first.cycles).toBeLessThanOrEqual(8)
  })

  it('rounds up, then takes back each sheet that the demand can spare', () => {
    const sheets = new Sheets(
      parseJob(
        lot(
          [
            [500, 400, 10],
            [400, 300, 3],
          ],
          1,
        ),
      ).job,
    )
    const runs = [runOf(sheets, 2.125, [4, 0]), runOf(sheets, 1.5, [1, 2])]
    expect(roundUpAndReduce(sheets, runs).map(({ count }) => count)).toEqual([2, 2])
  })

  it('leaves surplus parts out of the short stack, which adds no cycle', () => {
    const sheets = new Sheets(
      parseJob(
        lot(
          [
            [500, 400, 17, 19],
            [400, 300, 10],
          ],
          4,
        ),
      ).job,
    )
    const runs = withoutSurplus(sheets, [runOf(sheets, 10, [2, 1])])
    expect(runs.map(({ count, column }) => [count, column.counts])).toEqual([
      [8, [2, 1]],
      [2, [1, 1]],
    ])
  })

  it('refuses, as the other methods do, a part of which too many fit a sheet', () => {
    expect(() => solve(lot([[0.5, 0.5, 1]], 1), { method: 'afm-p' })).toThrow('solver.partsTooSmall')
  })
})
