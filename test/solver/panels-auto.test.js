import { describe, expect, test } from 'vitest'
import { parseJob } from '../../src/main/files/job-file.ts'
import { range } from '../../src/shared/collections.ts'
import { fromTicks } from '../../src/shared/lengths.ts'
import { modelOf } from '../../src/solver/panels/auto/model/model.ts'
import { runsOf } from '../../src/solver/panels/auto/model/patterns.ts'
import { PanelWorth } from '../../src/solver/panels/objective.ts'
import { Budget } from '../../src/solver/search/budget.ts'
import { runLane } from '../../src/solver/search/lane.ts'
import { Random } from '../../src/solver/search/random.ts'
import { solveInThread } from '../../src/solver/search/solve.ts'
import { highs, solve } from '../support/solving.js'

const part = (length, width, quantity = 1, more = {}) => ({ length, width, quantity, ...more })
const grained = (length, width, quantity = 1) => part(length, width, quantity, { rotate: false })
const sheet = (length, width, more = {}) => ({ length, width, ...more })
const offcut = (length, width) => sheet(length, width, { quantity: 1, offcut: true, cost: 0 })
const named = (rows) => rows.map((row, index) => ({ id: `${index}`, ...row }))
const jobOf = (stock, parts, rules = {}) => ({ kind: 'panels', stock: named(stock), parts: named(parts), ...rules })
const best = (job, steps = 150) => solve(job, { steps })[0]
const sheetsCut = (job) => best(job).totals.pieces
const stockCut = ({ patterns }) => patterns.flatMap(({ stock, count }) => range(count).map(() => stock)).sort()
const offcutsOf = ({ patterns }) =>
  patterns.flatMap(({ offcuts }) =>
    offcuts.map(({ length, width }) => [length, width].map((side) => fromTicks(side, 'mm'))),
  )

const BOARD = sheet(2750, 1830)

function cabinetParts(count, seed) {
  const random = new Random(seed)
  return range(count).map(() => part(random.between(300, 1400), random.between(100, 600), random.between(1, 2)))
}

describe('the rules of the saw', () => {
  test('the blade is due between parts only, and trim at every edge', () => {
    const halves = [grained(498, 500, 2)]
    expect(sheetsCut(jobOf([sheet(1000, 500)], halves, { kerf: 4 }))).toBe(1)
    expect(sheetsCut(jobOf([sheet(1000, 500)], halves, { kerf: 5 }))).toBe(2)
    expect(sheetsCut(jobOf([sheet(1019, 520, { trim: 10 })], halves, { kerf: 4 }))).toBe(2)
  })

  test('a part with grain is never turned, even to save a sheet', () => {
    const stock = [sheet(100, 60)]
    expect(sheetsCut(jobOf(stock, [part(60, 25, 4)]))).toBe(1)
    expect(sheetsCut(jobOf(stock, [grained(60, 25, 4)]))).toBe(2)
  })

  test('each further stage is used where it saves a sheet', () => {
    // Each part comes off the rest of the sheet by a cut across the one before.
    const spiral = [grained(100, 30), grained(35, 70), grained(65, 25), grained(20, 45), grained(45, 45)]
    const plans = [2, 3, 4, undefined].map((stages) => sheetsCut(jobOf([sheet(100, 100)], spiral, { stages })))
    expect(plans).toEqual([2, 2, 1, 1])
  })

  test('an exact last stage leaves no part to trim', () => {
    const parts = [grained(60, 50), grained(40, 45), grained(100, 50)]
    expect(sheetsCut(jobOf([sheet(100, 100)], parts, { stages: 2 }))).toBe(1)
    expect(sheetsCut(jobOf([sheet(100, 100)], parts, { stages: 2, exact: true }))).toBe(2)
  })

  test('the first cut runs the way that is asked for', () => {
    const parts = [grained(100, 40), grained(50, 60, 2)]
    const planBy = (firstCut) => best(jobOf([sheet(100, 100)], parts, { stages: 2, firstCut }))
    expect(planBy('rip').totals.pieces).toBe(1)
    expect(planBy('cross').totals.pieces).toBe(2)
  })

  test('exact fits still fit at a thousandth of a millimetre', () => {
    const parts = [grained(812.799, 609.6, 4), grained(812.802, 609.6, 2)]
    expect(best(jobOf([sheet(2438.4, 1219.2)], parts))).toMatchObject({ totals: { pieces: 1 }, optimal: true })
  })

  test('strips come off widest first, like ones side by side', () => {
    const strips = [10, 30, 20, 30, 10].map((width) => grained(200, width))
    const [{ parts }] = best(jobOf([sheet(200, 100)], strips, { firstCut: 'rip' })).patterns
    expect(parts.toSorted((a, b) => a.y - b.y).map(({ width }) => fromTicks(width, 'mm'))).toEqual([30, 30, 20, 10, 10])
  })
})

describe('stock and quantities', () => {
  test('the cheapest mix of sheets is cut, within their limits', () => {
    const stock = [sheet(200, 100, { cost: 10 }), sheet(100, 100, { cost: 3, quantity: 2 })]
    const plan = best(jobOf(stock, [part(100, 100, 5)]))
    expect(stockCut(plan)).toEqual([0, 0, 1])
    expect(plan).toMatchObject({ totals: { cost: 23 }, optimal: true })
  })

  test('the one large sheet is kept for the part that needs it', () => {
    const stock = [sheet(300, 100, { cost: 1, quantity: 1 }), sheet(120, 120, { cost: 9, quantity: 2 })]
    expect(best(jobOf(stock, [part(120, 100, 2), part(290, 30)])).unplaced).toEqual([])
  })

  test('when stock runs out, as much as possible is cut', () => {
    const plan = best(jobOf([sheet(100, 100, { quantity: 1 })], [part(70, 70), part(50, 100, 2)]))
    expect(plan.unplaced).toEqual([{ part: 0, quantity: 1, reason: 'outOfStock' }])
  })

  test('extras fill what is left, but no sheet is opened for them', () => {
    const parts = [part(50, 50, 5, { maxQuantity: 6 }), part(50, 25, 0, { maxQuantity: 100 })]
    expect(best(jobOf([sheet(100, 100)], parts)).totals).toMatchObject({ pieces: 2, waste: 0 })
  })

  test('parts of one size keep their names, and their runs stay whole', () => {
    const plan = best(jobOf([sheet(100, 100)], [part(50, 100, 6), part(100, 50, 6), part(50, 100, 2)]))
    expect(plan).toMatchObject({ unplaced: [], totals: { pieces: 7, patterns: 2 } })
  })

  test('of two plans of equal cost, the one with fewer patterns is recommended', () => {
    const plan = best(jobOf([sheet(100, 100)], [grained(100, 50, 20), grained(100, 25, 40)]))
    expect(plan.totals).toMatchObject({ pieces: 20, patterns: 1 })
  })
})

describe('the search', () => {
  const lot = [part(1210, 445, 300), part(870, 560, 200), part(640, 395, 450), part(1900, 310, 120)]

  test('a factory lot is proved best by a bound above its area', () => {
    const { totals, optimal } = best(jobOf([BOARD], lot, { kerf: 4, stages: 3 }), 400)
    expect(optimal).toBe(true)
    expect(totals.pieces).toBeGreaterThan(Math.ceil(totals.inParts / (totals.material / totals.pieces)) + 1)
  })

  test('a lot with no slack at all is met', () => {
    const stock = [sheet(275, 183, { cost: 100 }), offcut(68, 63), offcut(130, 69)]
    const plan = best(jobOf(stock, [part(89, 43, 103), grained(60, 54, 56)], { stages: 2 }), 1000)
    expect(plan).toMatchObject({ totals: { cost: 1200 }, optimal: true })
  })

  test('a one-off order takes fewer sheets than its first plan, down to its bound', () => {
    const job = jobOf([BOARD], cabinetParts(40, 2), { kerf: 4, stages: 3 })
    const plan = best(job, 300)
    expect(plan.optimal).toBe(true)
    expect(plan.totals.pieces).toBeLessThan(best(job, 0).totals.pieces)
  })

  test('a small job ends by itself, with no proof to be had', () => {
    const pinwheel = jobOf([sheet(90, 90)], [part(60, 30, 4), part(30, 30)], { minOffcut: { length: 20, width: 20 } })
    const budget = Budget.ofSteps(60_000)
    solveInThread(parseJob(pinwheel).job, { highs, budget: () => budget })
    expect(budget.elapsed()).toBeLessThan(1)
  })

  test('the same seed and budget give the same plans', () => {
    const job = jobOf([BOARD, offcut(900, 700)], cabinetParts(12, 1), {
      stack: 2,
      minOffcut: { length: 400, width: 200 },
    })
    expect(solve(job, { steps: 100 })).toEqual(solve(job, { steps: 100 }))
  })

  test("a lane builds on another lane's plan and bound", () => {
    const rules = { kerf: 4, stages: 3, firstCut: 'cross', minOffcut: { length: 300, width: 100 } }
    const { job } = parseJob(jobOf([BOARD], cabinetParts(20, 2), rules))
    const laneRun = (lane, steps, inbox) => {
      const sent = []
      const link = { highs, budget: Budget.ofSteps(steps), finish: () => {}, receive: () => inbox.splice(0) }
      runLane({ job, method: 'auto', seed: 1, lane, lanes: 2 }, { ...link, send: (finding) => sent.push(finding) })
      return sent
    }
    const heard = laneRun(0, 60, [])
    const objectives = (findings) => findings.flatMap(({ candidate }) => candidate?.objective ?? [])
    expect(Math.min(...objectives(laneRun(1, 300, [...heard])))).toBeLessThan(Math.min(...objectives(heard)))

    const depthOf = (block) => (typeof block === 'number' ? 0 : 1 + Math.max(...block.pieces.map(depthOf)))
    for (const { block } of heard.flatMap(({ candidate }) => runsOf(modelOf(job), candidate?.patterns ?? [])))
      expect([block.axis, depthOf(block) <= 3]).toEqual([0, true])
  })

  test('plans trade sheets against saw cycles, up to a tenth more sheets', () => {
    // Six sheets take two patterns; a single pattern takes seven.
    const parts = [part(100, 10, 21), part(100, 13, 28, { maxQuantity: 30 })].map((row) => ({
      ...row,
      rotate: false,
    }))
    const plans = solve(jobOf([sheet(100, 100)], parts, { stack: 10 }), { steps: 1000 })
    expect(plans.slice(0, 2).map(({ totals }) => [totals.pieces, totals.cycles])).toEqual([
      [6, 2],
      [7, 1],
    ])
  })

  test('a lot is cut in full stacks where its quantities allow', () => {
    const parts = lot.map((row) => ({ ...row, maxQuantity: Math.round(1.1 * row.quantity) }))
    const plans = solve(jobOf([BOARD], parts, { kerf: 4, stages: 3, stack: 6 }), { steps: 600 })
    const fewest = Math.min(...plans.map(({ totals }) => totals.cycles))
    expect(fewest).toBe(Math.ceil(plans[0].totals.pieces / 6))
  })
})

describe('leftovers under the offcuts objective', () => {
  const keeping = { objective: 'offcuts', minOffcut: { length: 400, width: 200 } }

  test('the rests are gathered into one offcut', () => {
    const plan = best(
      jobOf([sheet(2000, 1000)], [grained(600, 500), grained(600, 300), grained(600, 200)], { ...keeping, stages: 2 }),
    )
    expect(offcutsOf(plan)).toEqual([[1400, 1000]])
  })

  test('an offcut that holds a part well is used before a new sheet, at any price', () => {
    const stock = [{ ...BOARD, cost: 290 }, offcut(1500, 900), sheet(820, 610, { quantity: 1, offcut: true })]
    expect(stockCut(best(jobOf(stock, [part(800, 600)], keeping)))).toEqual([2])
  })

  test('an offcut keeps its grain', () => {
    expect(stockCut(best(jobOf([BOARD, offcut(610, 820)], [grained(800, 600)], keeping)))).toEqual([0])
  })

  test('offcuts first spoils an offcut rather than take its part from a sheet', () => {
    const job = jobOf([sheet(2000, 1000), offcut(1190, 990)], [part(1000, 800), part(1200, 1000)], keeping)
    expect(stockCut(best(job))).toEqual([0])
    expect(stockCut(best({ ...job, offcutsFirst: true }))).toEqual([0, 1])
  })

  test('clearing the rack takes a loose fit that least waste leaves, and each offers the other', () => {
    const job = jobOf([sheet(2000, 1000), offcut(650, 550)], [grained(500, 400), part(1000, 1000)], keeping)
    const [thrifty, ...others] = solve({ ...job, rackClearing: 0 })
    expect(thrifty.totals).toMatchObject({ offcutsUsed: 0, waste: 0 })
    expect(others.find(({ strengths }) => strengths.includes('clearsRack')).totals.offcutsUsed).toBe(1)
    const [clearing, ...rest] = solve({ ...job, rackClearing: 1 })
    expect(clearing.totals.offcutsUsed).toBe(1)
    expect(rest.find(({ strengths }) => strengths.includes('leastWaste')).totals.waste).toBe(0)
  })

  test('between sheets of like waste the cheaper is cut', () => {
    const stock = [sheet(1000, 1000, { cost: 120 }), sheet(1000, 1000, { cost: 100 })]
    expect(stockCut(best(jobOf(stock, [part(900, 900, 2)], keeping)))).toEqual([1, 1])
  })

  test('extras come out of scrap, never out of an offcut', () => {
    const parts = [grained(1000, 900), part(100, 100, 0, { maxQuantity: 50 })]
    const plan = best(jobOf([sheet(2000, 1000)], parts, keeping))
    expect(offcutsOf(plan)).toEqual([[1000, 1000]])
    expect(plan.totals.extraParts).toBe(10)
  })

  test('a large offcut is worth more than its halves, and each is worth less in a full rack', () => {
    const worthWith = (rack) => new PanelWorth(parseJob(jobOf([BOARD, ...rack], [part(1, 1)], keeping)).job)
    const [empty, full] = [worthWith([]), worthWith(range(20).map(() => offcut(500, 300)))]
    const area = 1000 * 800 * fromTicks(1, 'mm') ** -2
    expect(empty.ofOffcut(area)).toBeGreaterThan(2 * empty.ofOffcut(area / 2))
    expect(full.ofOffcut(area)).toBeLessThan(empty.ofOffcut(area))
    expect(full.ofOffcut(area / 10)).toBeGreaterThan(0)
  })
})
