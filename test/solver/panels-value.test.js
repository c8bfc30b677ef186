import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseJob } from '../../src/main/files/job-file.ts'
import { sum } from '../../src/shared/collections.ts'
import { fitsIn } from '../../src/shared/cutting/job.ts'
import { solve } from '../support/solving.js'

const between = (min, max) => fc.integer({ min, max })
const named = (rows) => rows.map((row, index) => ({ id: `${index}`, ...row }))
const RULES = { kind: 'panels', kerf: 4, minOffcut: { length: 400, width: 200 } }
const SIZES = [
  { length: 2440, width: 1220, trim: 10 },
  { length: 1220, width: 1220, trim: 10 },
  { length: 1220, width: 610, trim: 10 },
]

const order = fc.array(
  fc.record({ length: between(200, 1200), width: between(100, 590), quantity: between(1, 4), rotate: fc.boolean() }),
  { minLength: 1, maxLength: 5 },
)
const rack = fc.array(
  fc.record({
    length: between(400, 1800),
    width: between(200, 900),
    quantity: between(1, 2),
    offcut: fc.constant(true),
  }),
  { maxLength: 4 },
)
const sheets = fc
  .tuple(between(50, 70), between(28, 45), between(15, 30))
  .map((costs) => SIZES.map((size, index) => ({ ...size, cost: costs[index] })))
const everydayJobs = fc
  .tuple(sheets, rack, order)
  .map(([fresh, offcuts, parts]) => ({ ...RULES, stock: named([...fresh, ...offcuts]), parts: named(parts) }))

const leastSpent = (job) => solve({ ...job, objective: 'material' }, { steps: 100 })[0].totals.spent

test('without history, the recommended plan spends no more than a search for the least cost', () => {
  fc.assert(
    fc.property(everydayJobs, (job) => {
      const [plan, ...others] = solve(job, { steps: 200 })
      const rivals = [leastSpent(job), ...others.map(({ totals }) => totals.spent)]
      expect(plan.totals.spent).toBeLessThanOrEqual(Math.min(...rivals))
    }),
    { numRuns: 12 },
  )
})

test('with history, a larger sheet is bought for its offcut, and the cheapest plan is offered beside it', () => {
  const stock = named([
    { ...SIZES[0], cost: 60 },
    { ...SIZES[1], cost: 55 },
  ])
  const history = [1, 2, 3].map(() => [{ length: 590, width: 390, quantity: 12 }])
  const job = { ...RULES, stock, parts: named([{ length: 1100, width: 1100, quantity: 1 }]) }
  expect(solve(job)[0]).toMatchObject({ totals: { spent: 55 }, spendsLeast: true })
  const [plan, ...others] = solve({ ...job, history })
  expect(plan.totals.spent).toBe(60)
  expect(others.find(({ strengths }) => strengths.includes('cheapest'))).toMatchObject({
    totals: { spent: 55 },
    spendsLeast: true,
  })
})

test('no offcut, made or left on the rack, holds a part that is left out', () => {
  const shortJobs = fc.tuple(between(0, 2), rack, order, order).map(([quantity, offcuts, ...orders]) => ({
    ...RULES,
    stock: named([{ ...SIZES[1], cost: 40, quantity }, ...offcuts]),
    parts: named(orders.flat()),
  }))
  fc.assert(
    fc.property(shortJobs, fc.constantFrom(0, 0, 0, 20), (file, steps) => {
      const { stock, parts } = parseJob(file).job
      for (const { patterns, unplaced } of solve(file, { steps })) {
        const cut = (row) => sum(patterns, (pattern) => (pattern.stock === row ? pattern.count : 0))
        const kept = [
          ...stock.filter(({ offcut, quantity }, row) => offcut && quantity > cut(row)),
          ...patterns.flatMap(({ offcuts }) => offcuts),
        ]
        const leftOut = unplaced.map(({ part }) => parts[part])
        expect(leftOut.filter((part) => kept.some((offcut) => fitsIn(part, offcut, part.rotate)))).toEqual([])
      }
    }),
    { numRuns: 200 },
  )
})

test('offcuts first takes the rack even where the sheet has room', () => {
  const stock = named([
    { ...SIZES[0], cost: 60 },
    { length: 1190, width: 990, quantity: 1, offcut: true },
  ])
  const parts = named([1000, 1200].map((length) => ({ length, width: length - 200, quantity: 1 })))
  expect(solve({ ...RULES, stock, parts, offcutsFirst: true })[0].totals).toMatchObject({ pieces: 2, offcutsUsed: 1 })
})
