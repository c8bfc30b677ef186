import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { parseJob } from '../../src/main/files/job-file.ts'
import { extentOf } from '../../src/shared/cutting/job.ts'
import { TICKS } from '../../src/shared/lengths.ts'
import { replayVerdict } from '../../src/shared/replay-verdict.ts'
import { worthOfRack } from '../../src/solver/value/rack.ts'
import { unlikelyOffcuts } from '../../src/solver/value/unlikely.ts'
import { worthOf } from '../../src/solver/value/worth.ts'
import { solve } from '../support/solving.js'

const times = (count, order) => Array.from({ length: count }, () => order)
const offcuts = (length, quantity) => ({ id: `r${length}`, length, quantity, offcut: true })
const BAR = { id: 'bar', length: 6000, cost: 60 }

function barJob({ rack = [], ...fields } = {}) {
  const parts = [{ id: 'p', length: 4000, quantity: 1 }]
  return { kind: 'bars', kerf: 3, minOffcut: 300, stock: [BAR, ...rack], parts, ...fields }
}
const worthOfRest = (length, fields) => worthOf(parseJob(barJob(fields)).job).ofOffcut(length * TICKS.mm)
const RAILS = times(10, [{ length: 1900, quantity: 4 }])

describe('the worth of an offcut', () => {
  test('is most of the price of the part that past orders would cut from it', () => {
    // 1900 of a 6000 bar at 60 is 19, and keeping costs about 1.
    expect(worthOfRest(1950, { history: RAILS })).toBeGreaterThan(17)
    expect(worthOfRest(1950, { history: RAILS })).toBeLessThan(18.5)
  })

  test('is the cost of keeping it, where no known part fits', () => {
    expect(worthOfRest(1800, { history: RAILS })).toBeLessThan(0)
  })

  test('falls as like offcuts outnumber the demand, more than as others do', () => {
    const [alone, amongOthers, amongLike] = [[], [offcuts(400, 40)], [offcuts(1950, 40)]].map((rack) =>
      worthOfRest(1950, { history: RAILS, rack }),
    )
    expect(amongOthers).toBeLessThan(alone)
    expect(amongLike).toBeLessThan(0.8 * amongOthers)
  })

  test('is lower the more the rack is to be cleared', () => {
    const worths = [0, 0.5, 1].map((rackClearing) => worthOfRest(1950, { history: RAILS, rackClearing }))
    expect(worths).toEqual([...new Set(worths)].sort((a, b) => b - a))
    expect(new Set(worths).size).toBe(3)
  })

  test('rises with its size and stays under the price of as much of the cheapest new stock', () => {
    const side = fc.integer({ min: 30, max: 1800 })
    const part = fc.record({ length: side, width: side, quantity: fc.integer({ min: 1, max: 30 }) })
    const orders = fc.array(fc.array(part, { minLength: 1, maxLength: 5 }), { maxLength: 5 })
    fc.assert(
      fc.property(fc.constantFrom('bars', 'panels'), orders, side, side, (kind, history, length, width) => {
        const sized = (piece) => ({ ...piece, width: kind === 'bars' ? undefined : piece.width })
        const stock = [
          { id: 'dear', length: 2750, width: 1830, cost: 400 },
          { id: 'cheap', length: 2440, width: 1830, cost: 200 },
        ]
        const file = {
          kind,
          minOffcut: kind === 'bars' ? 30 : { length: 30, width: 30 },
          history: history.map((order) => order.map(sized)),
          stock: stock.map(sized),
          parts: [sized({ id: 'p', length: 700, width: 500, quantity: 2 })],
        }
        const { job } = parseJob(JSON.parse(JSON.stringify(file)))
        const rest = sized({ length: length * TICKS.mm, width: width * TICKS.mm })
        const worth = worthOf(job).ofOffcut(rest.length, rest.width)
        expect(worth).toBeLessThan((200 * extentOf(rest)) / extentOf(job.stock[1]))
        expect(worthOf(job).ofOffcut(1.2 * rest.length, rest.width)).toBeGreaterThanOrEqual(worth)
      }),
      { numRuns: 60 },
    )
  })

  test('on a sheet is more than that of its two halves', () => {
    const { job } = parseJob({
      kind: 'panels',
      minOffcut: { length: 300, width: 200 },
      stock: [{ id: 'sheet', length: 2800, width: 1000, cost: 100 }],
      parts: [{ id: 'p', length: 600, width: 450, quantity: 1 }],
    })
    const [half, whole] = [700, 1400].map((length) => worthOf(job).ofOffcut(length * TICKS.mm, 1000 * TICKS.mm))
    expect(whole).toBeGreaterThan(2 * half)
  })
})

describe('a plan for parts of 4000, from bars of 6000 at 60 or of 4100 at 50', () => {
  const planFor = (quantity, history) =>
    solve(
      barJob({
        stock: [BAR, { id: 'short', length: 4100, cost: 50 }],
        parts: [{ id: 'p', length: 4000, quantity }],
        history,
      }),
    )

  test('buys the short bar while nothing is known of the orders to come', () => {
    expect(planFor(1)[0]).toMatchObject({ totals: { spent: 50 }, spendsLeast: true })
  })

  test('buys the long bar in a shop that cuts parts of 1900, and offers the short one', () => {
    const [best, ...others] = planFor(1, RAILS)
    expect([best.totals.spent, best.rackGain > 10]).toEqual([60, true])
    expect(others.find(({ strengths }) => strengths.includes('cheapest')).totals.spent).toBe(50)
  })

  test('for a hundred of them makes a few such offcuts, not a hundred', () => {
    const { offcutsMade } = planFor(100, RAILS)[0].totals
    expect(offcutsMade).toBeGreaterThan(3)
    expect(offcutsMade).toBeLessThan(25)
  })
})

test('an offcut is unlikely to be used if no past part fits it, or if there are years of them', () => {
  const unlikely = (history, ...rack) => {
    const { job } = parseJob(barJob({ history, rack, parts: [] }))
    return unlikelyOffcuts(job).map((row) => job.stock[row].id)
  }
  expect(unlikely(RAILS, offcuts(900, 1), offcuts(2000, 3))).toEqual(['r900'])
  expect(unlikely(RAILS, offcuts(2000, 300))).toEqual(['r2000'])
  expect(unlikely(RAILS.slice(0, 2), offcuts(900, 1))).toEqual([])
})

test('a rack is worth what its useful offcuts should save, each a little less than the last', () => {
  const worth = (...rack) => {
    const { job } = parseJob(barJob({ history: RAILS, rack }))
    return worthOfRack(job, job.stock.slice(1))
  }
  expect(worth(offcuts(900, 5))).toBe(0)
  expect(worth(offcuts(1950, 1))).toBeCloseTo(worthOfRest(1950, { history: RAILS }))
  expect(worth(offcuts(1950, 10))).toBeGreaterThan(5 * worth(offcuts(1950, 1)))
  expect(worth(offcuts(1950, 10))).toBeLessThan(10 * worth(offcuts(1950, 1)))
})

test("a replay's verdict counts the closing racks, and passes over a scenario that leaves parts out", () => {
  const ending = (cost, unplaced = 0) => [{ cost, unplaced }]
  const replay = {
    priced: true,
    actual: ending(10_000),
    scenarios: [ending(5000, 1), ending(9900), ending(10_100)],
    rackWorths: { actual: 200, scenarios: [0, 0, 900] },
  }
  expect(replayVerdict(replay)).toEqual({ scenario: 2, saving: 600, outcome: 'better' })
  expect(replayVerdict({ ...replay, actual: ending(9410) }).outcome).toBe('level')
  expect(replayVerdict({ ...replay, actual: ending(9000) }).outcome).toBe('worse')
})
