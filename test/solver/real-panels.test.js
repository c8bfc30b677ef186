import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { parseJob } from '../../src/main/files/job-file.ts'
import { fitsIn, trimmedSize } from '../../src/shared/cutting/job.ts'
import { TICKS } from '../../src/shared/lengths.ts'
import { whyRestricted } from '../../src/solver/panels/auto/restrictions/reasons.ts'
import { solve } from '../support/solving.js'

const named = (rows) => rows.map((row, index) => ({ id: `${index}`, ...row }))
const sheet = (fields) => ({ length: 2000, width: 1000, cost: 100, ...fields })
const part = (length, width, quantity, fields) => ({ length, width, quantity, ...fields })
const spot = (x, y, length, width) => ({ x, y, length, width })
const jobOf = (stock, parts, fields) => ({
  kind: 'panels',
  kerf: 4,
  stock: named(stock),
  parts: named(parts),
  ...fields,
})
const best = (...job) => solve(jobOf(...job), { steps: 150 })[0]
const mm = (ticks) => ticks / TICKS.mm

describe('defects', () => {
  const damaged = (...defects) => [sheet({ cost: 40, quantity: 1, defects }), sheet()]

  test('a chip falls in the waste of a pattern, which is then proved best', () => {
    const plan = best(damaged(spot(0, 0, 150, 100)), [part(900, 495, 2), part(995, 495, 2)])
    expect([plan.totals.cost, plan.optimal]).toEqual([40, true])
  })

  test('a chip takes a corner off the offcut, and no strip off the sheet', () => {
    const stock = [sheet({ quantity: 1, defects: [spot(0, 0, 100, 100)] })]
    const { patterns } = best(stock, [part(2000, 300, 2)], { minOffcut: { length: 300, width: 200 } })
    expect(patterns[0].offcuts.map(({ length, width }) => [mm(length), mm(width)])).toEqual([[1900, 392]])
  })

  test('parts go round a hole on all four sides', () => {
    expect(best(damaged(spot(970, 470, 60, 60)), [part(970, 498, 4)]).totals.cost).toBe(40)
  })

  test('a piece that cannot take its share is filled as far as it goes, and no proof is claimed', () => {
    const stock = [
      sheet({ cost: 40, quantity: 1, defects: [spot(1500, 700, 50, 50)] }),
      sheet({ length: 1000, width: 500 }),
    ]
    const plan = best(stock, [part(998, 498, 4)])
    expect([plan.totals.cost, plan.optimal]).toEqual([140, false])
  })

  test('a piece is left alone where it saves nothing', () => {
    expect(best(damaged(spot(970, 0, 60, 1000)), [part(998, 498, 4)]).totals.cost).toBe(100)
  })

  test('of two sheets that serve alike, the damaged one is cut', () => {
    const plan = best(
      [sheet({ quantity: 5 }), sheet({ quantity: 1, defects: [spot(0, 0, 50, 50)] })],
      [part(900, 450, 3)],
    )
    expect(plan.patterns.map(({ stock }) => stock)).toEqual([1])
  })
})

describe('matched sets', () => {
  const fronts = (quantity) => [200, 300, 480].map((width) => part(490, width, quantity, { rotate: false }))
  const matches = [{ along: 'width', parts: ['2', '0', '1'] }]

  test.each([
    {},
    { stages: 2, firstCut: 'rip' },
    { stages: 2, firstCut: 'rip', exact: true },
    { stages: 2, firstCut: 'cross', exact: true },
    { stages: 3, firstCut: 'cross' },
  ])('lie in their order and fill the sheet under %j', (rules) => {
    const { patterns, totals } = best([sheet()], [...fronts(3), part(500, 200, 1), part(500, 300, 1)], {
      matches,
      ...rules,
    })
    const placed = patterns[0].parts
    const column = placed.filter(({ x }) => x === placed.find((one) => one.part === 2).x).sort((a, b) => a.y - b.y)
    expect(totals).toMatchObject({ pieces: 1, parts: 11 })
    expect(column.map((one) => [one.part, mm(one.y - column[0].y)])).toEqual([
      [2, 0],
      [0, 484],
      [1, 688],
    ])
  })

  test('one that fits no sheet is left out whole', () => {
    const { unplaced, totals } = best([sheet({ width: 900 })], [...fronts(1), part(500, 200, 1)], { matches })
    expect([unplaced.map((row) => row.part), totals.parts]).toEqual([[0, 1, 2], 1])
  })
})

describe('a saw’s limits', () => {
  test('sheets longer than the longest cut are crosscut first, and a long rest is kept in lengths that it can trim', () => {
    const rules = { saw: { longestCut: 1200 }, minOffcut: { length: 300, width: 300 } }
    const { patterns, totals } = best([sheet({ trim: 10 })], [part(400, 480, 2, { rotate: false })], rules)
    expect(totals.parts).toBe(2)
    expect(patterns[0].offcuts.map(({ length }) => mm(length))).toEqual([1200, 372])
  })

  test('thin parts are ripped from a piece that can be held, without a strip of waste each', () => {
    expect(best([sheet()], [part(990, 30, 48)], { saw: { narrowestStrip: 80 } }).totals).toMatchObject({
      pieces: 1,
      parts: 48,
    })
  })

  test('thin strips come off first', () => {
    const parts = [part(2000, 500, 1), part(2000, 60, 1), part(2000, 200, 1)]
    const fences = (thinFirst) =>
      best([sheet()], parts, { saw: { thinFirst } }).patterns[0].cuts.map(({ fence }) => mm(fence))
    expect([fences(true), fences(false)]).toEqual([
      [60, 200, 500],
      [500, 200, 60],
    ])
  })
})

test.each([
  ['saw', [sheet()], [part(1500, 300, 1)], { saw: { longestCut: 1200 } }],
  ['saw', [sheet()], [part(30, 30, 1)], { saw: { narrowestStrip: 50 } }],
  ['defects', [sheet({ defects: [spot(990, 490, 20, 20)] })], [part(1500, 600, 1)], {}],
  [
    'matched',
    [sheet()],
    [part(1500, 300, 1), part(900, 300, 1)],
    { matches: [{ along: 'length', parts: ['0', '1'] }] },
  ],
  [undefined, [sheet({ quantity: 0 })], [part(1500, 300, 1)], { saw: { narrowestStrip: 50 } }],
])('a part that cannot be placed has the reason %s', (reason, ...job) => {
  expect(whyRestricted(parseJob(jobOf(...job)).job, 0)).toBe(reason)
  expect(best(...job).totals.parts).toBe(0)
})

const between = (min, max) => fc.integer({ min, max })
const sometimes = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 })
const defects = fc.array(fc.tuple(between(0, 29), between(0, 19), between(1, 12), between(1, 12)), { maxLength: 3 })
const stocks = fc.record({
  length: between(30, 70),
  width: between(20, 50),
  trim: fc.oneof(between(0, 2), fc.array(between(0, 3), { minLength: 4, maxLength: 4 })),
  quantity: sometimes(between(0, 3)),
  cost: between(1, 9),
  offcut: fc.boolean(),
  defects: sometimes(defects.map((spots) => spots.map((sides) => spot(...sides)))),
})
const size = (max) => fc.oneof(between(2, max), fc.constantFrom(5, 10))
const loose = fc.tuple(size(40), size(25), between(0, 9), fc.constantFrom(0, 0, 3), fc.boolean())
const sets = fc.tuple(
  fc.constantFrom('length', 'width'),
  size(20),
  fc.array(size(14), { minLength: 2, maxLength: 3 }),
  between(1, 4),
)
const jobs = fc
  .tuple(
    fc.array(stocks, { minLength: 1, maxLength: 3 }),
    fc.array(loose, { minLength: 1, maxLength: 5 }),
    fc.array(sets, { maxLength: 2 }),
    fc.record({
      objective: fc.constantFrom('material', 'offcuts', 'value'),
      kerf: fc.constantFrom(0, 1, 0.317),
      stages: sometimes(fc.constantFrom(2, 3, 4)),
      exact: fc.boolean(),
      firstCut: sometimes(fc.constantFrom('rip', 'cross')),
      stack: fc.constantFrom(1, 1, 3),
      cutCost: sometimes(fc.constant(0.05)),
      minOffcut: sometimes(fc.record({ length: between(3, 15), width: between(3, 15) })),
      saw: sometimes(
        fc.record({
          longestCut: sometimes(between(35, 70)),
          narrowestStrip: sometimes(between(3, 8)),
          thinFirst: fc.boolean(),
        }),
      ),
    }),
  )
  .map(([stock, rows, matched, rules]) => {
    const parts = rows.map(([length, width, quantity, extras, rotate]) =>
      part(length, width, quantity, { maxQuantity: quantity + extras, rotate }),
    )
    const matches = matched.map(([along, shared, sizes, quantity]) => ({
      along,
      parts: sizes.map((own) => `${parts.push({ ...part(shared, shared, quantity), [along]: own }) - 1}`),
    }))
    const counted = stock.map((row) => ({ ...row, quantity: row.quantity ?? (row.offcut ? 1 : undefined) }))
    return jobOf(counted, parts, { ...rules, matches })
  })

// `solve` verifies each plan that it returns, its sequence too.
test('random jobs with every restriction give valid plans and bounds, and leave out nothing that has room', () => {
  fc.assert(
    fc.property(jobs, fc.constantFrom(0, 20, 60), (file, steps) => {
      const { job } = parseJob(file)
      const endless = { ...job, stock: job.stock.filter(({ quantity }) => quantity === undefined) }
      const plans = solve(file, { steps })
      for (const { unplaced, patterns, bound = -Infinity } of plans) {
        const alone = unplaced.filter(({ part: row }) => !job.matches.some(({ parts }) => parts.includes(row)))
        for (const { part: row } of alone) {
          const own = job.parts[row]
          const sizes = endless.stock.map(trimmedSize)
          if (sizes.some((room) => fitsIn(own, room, own.rotate))) expect(whyRestricted(endless, row)).toBeDefined()
          if (job.stages || job.saw) continue
          expect(patterns.flatMap(({ offcuts }) => offcuts).filter((rest) => fitsIn(own, rest, own.rotate))).toEqual([])
        }
        for (const { objective } of plans)
          expect(objective).toBeGreaterThanOrEqual(bound - 1e-9 * (1 + Math.abs(bound)))
      }
    }),
    { numRuns: 100 },
  )
})
