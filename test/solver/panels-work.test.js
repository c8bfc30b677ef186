import { expect, test } from 'vitest'
import { parseJob } from '../../src/main/files/job-file.ts'
import { range, sum } from '../../src/shared/collections.ts'
import { Appraiser } from '../../src/solver/panels/auto/appraiser.ts'
import { packGreedily } from '../../src/solver/panels/auto/engines/greedy.ts'
import { tidyRun } from '../../src/solver/panels/auto/engines/tidy.ts'
import { modelOf } from '../../src/solver/panels/auto/model/model.ts'
import { patternsOf } from '../../src/solver/panels/auto/model/patterns.ts'
import { searchInPhases } from '../../src/solver/panels/auto/phases.ts'
import { layOutPanel } from '../../src/solver/panels/layout.ts'
import { Budget } from '../../src/solver/search/budget.ts'
import { Random } from '../../src/solver/search/random.ts'
import { solve } from '../support/solving.js'

const named = (rows) => rows.map((row, index) => ({ id: `${index}`, ...row }))
const grained = (length, width, quantity = 1) => ({ length, width, quantity, rotate: false })
const jobOf = (sheet, parts, rules) => ({ kind: 'panels', stock: named([sheet]), parts: named(parts), ...rules })

/** Parts of three depths and of all lengths, as cabinets have. */
function cabinetParts(count) {
  const random = new Random(1)
  return range(count).map((index) => grained(random.between(400, 900), [560, 320, 100][index % 3]))
}

test('the search counts the cuts that the saw makes', () => {
  const { job } = parseJob(jobOf({ length: 2750, width: 1830, trim: 10 }, cabinetParts(90), { kerf: 4, stages: 3 }))
  const model = modelOf(job)
  const runs = packGreedily(model, model.remainder)
  const patterns = patternsOf(
    model,
    runs.map((run) => tidyRun(model, run)),
  )
  const cuts = sum(patterns, (pattern) => pattern.count * layOutPanel(job, pattern).cuts.length)
  expect(new Appraiser(model).of(runs).cuts).toBe(cuts)
})

test.each([{ stages: 2 }, { stages: 3 }, { stages: 3, exact: true }])(
  'the first plan of many sizes fills its sheets to nine tenths under %o',
  (rules) => {
    const random = new Random(1)
    const parts = range(1000).map(() => ({
      length: random.between(100, 1200),
      width: random.between(80, 700),
      quantity: 2,
    }))
    const model = modelOf(parseJob(jobOf({ length: 2750, width: 1830 }, parts, rules)).job)
    const sheets = sum(packGreedily(model, model.remainder), ({ count }) => count)
    expect(sum(parts, ({ length, width }) => 2 * length * width) / (sheets * 2750 * 1830)).toBeGreaterThan(0.9)
  },
)

test.each(['material', 'value', 'offcuts'])(
  'under %s, parts of one depth share strips where that is free',
  (objective) => {
    const job = jobOf({ length: 2750, width: 2100 }, cabinetParts(21), { objective, kerf: 4, stages: 3 })
    const [{ totals }] = solve(job, { steps: 1500 })
    // Each depth takes two strips. A cut frees each part, and one more each strip.
    expect(totals.pieces).toBe(1)
    expect(totals.cuts).toBeLessThanOrEqual(21 + 6)
  },
)

// The parts fit one sheet with rests to cut off, or two small sheets with none.
const strips = {
  kind: 'panels',
  objective: 'value',
  stock: named([
    { length: 100, width: 100, cost: 10 },
    { length: 90, width: 45, cost: 5.4 },
  ]),
  parts: named([grained(30, 45, 6)]),
}

test('a price for cuts buys dearer sheets once they save more than they cost', () => {
  expect(solve({ ...strips, cutCost: 0.1 })[0].totals).toMatchObject({ spent: 10, cuts: 7 })
  expect(solve({ ...strips, cutCost: 1 })[0].totals).toMatchObject({ spent: 10.8, cuts: 4 })
})

test('a clearly easier plan is offered beside the one with the fewest patterns', () => {
  const parts = cabinetParts(28).map((part, index) => ({ ...part, width: part.width - 7 * (index % 4), quantity: 2 }))
  const [best, ...others] = solve(jobOf({ length: 2750, width: 1830 }, parts, { kerf: 4, stages: 3 }), { steps: 2000 })
  const { totals } = others.find(({ strengths }) => strengths.includes('easiest'))
  expect(totals.cuts).toBeLessThan(0.96 * best.totals.cuts)
  expect(totals.cuts).toBeLessThanOrEqual(1.35 * totals.parts)
  expect(totals.pieces).toBeLessThanOrEqual(Math.ceil(1.1 * best.totals.pieces))
})

test('a vast order gets its first plan, and no search', () => {
  const { job } = parseJob(jobOf({ length: 2750, width: 1830 }, [grained(5, 5, 110_000)]))
  const [offers, budget] = [[], Budget.ofSteps(5000)]
  const ignore = () => {}
  searchInPhases(job, {
    budget,
    random: new Random(1),
    offer: (plan) => offers.push(plan),
    bound: ignore,
    spendingBound: ignore,
  })
  expect(offers).toHaveLength(1)
  expect(budget.elapsed()).toBeLessThan(0.005)
})
