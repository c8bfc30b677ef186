import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { parseJob } from '../../src/main/files/job-file.ts'
import { range, sum } from '../../src/shared/collections.ts'
import { isMitred } from '../../src/shared/cutting/job.ts'
import { tryLayOutBar } from '../../src/solver/bars/layout.ts'
import { waysToLie } from '../../src/solver/bars/mitres.ts'
import { barOffcutObjective } from '../../src/solver/bars/objective.ts'
import { longestStretchOf, stretchesOf } from '../../src/solver/bars/stretches.ts'
import { reduceJob } from '../../src/solver/search/reduce.ts'
import { valueOf } from '../../src/solver/value/objective.ts'
import { solve } from '../support/solving.js'

const whole = (min, max) => fc.integer({ min, max })
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 })
const none = fc.constant(undefined)
const rows = (row, maxLength) =>
  fc
    .array(row, { minLength: 1, maxLength, size: 'max' })
    .map((list) => list.map((item, id) => ({ ...item, id: `${id}` })))

/** Jobs with every field that a bar job has. */
function jobs({ lengths, quantity, stocks }) {
  return fc
    .tuple(fc.constantFrom(0.1, 1, 1000), fc.boolean(), fc.boolean())
    .chain(([perMillimetre, mitred, damaged]) => {
      const length = (least, most) =>
        fc.noBias(whole(Math.ceil(least * perMillimetre), most * perMillimetre)).map((count) => count / perMillimetre)
      const price = maybe(whole(0, 9000).map((cents) => cents / 100))
      const defect = (end) => fc.record({ x: length(0, end - 20), length: fc.constantFrom(1, 20) })
      const defects = (end) => (damaged ? maybe(fc.array(defect(end), { minLength: 1, maxLength: 2 })) : none)
      const trim = fc.oneof(whole(0, 10), fc.tuple(whole(0, 10), fc.constantFrom(0, 60)))
      const stock = fc.oneof(
        fc.record({
          length: length(400, 1000),
          quantity: maybe(whole(0, 4)),
          trim,
          cost: price,
          defects: defects(400),
        }),
        fc.record({
          length: length(150, 600),
          quantity: whole(0, 2),
          offcut: fc.constant(true),
          cost: price,
          defects: defects(150),
        }),
      )
      const angle = fc.constantFrom(45, -45, 0, 45, -45, 22.5, -30)
      const part = fc
        .tuple(
          fc.oneof(length(mitred ? 70 : 20, 500), fc.constant(250)),
          whole(0, quantity),
          fc.constantFrom(0, 0, 0, 1),
          mitred ? maybe(fc.tuple(angle, angle)) : none,
        )
        .map(([length, quantity, extra, ends]) => ({ length, quantity, maxQuantity: quantity + extra, ends }))
      const pastOrder = fc.array(fc.record({ length: length(20, 500), quantity: whole(1, 6) }), { maxLength: 3 })
      return fc.record({
        kind: fc.constant('bars'),
        objective: fc.constantFrom('material', 'offcuts', 'value', 'value'),
        history: maybe(fc.array(pastOrder, { maxLength: 4 })),
        cutCost: fc.constantFrom(undefined, undefined, 0.5),
        kerf: fc.constantFrom(0, 3, 10),
        minOffcut: maybe(whole(1, 300)),
        depth: mitred ? fc.constantFrom(2, 30) : none,
        reversible: mitred ? fc.boolean() : none,
        stack: whole(1, 4),
        rackClearing: fc.constantFrom(0, 0.5, 0.5, 1),
        offcutsFirst: fc.constantFrom(false, false, true),
        stock: rows(stock, stocks),
        parts: rows(part, lengths),
      })
    })
}

/** Every order, way up and stretch in which the parts fit a bar. */
function* layoutsOf(job, pattern, left) {
  const layout = tryLayOutBar(job, pattern)
  if (!layout) return
  if (left.length === 0) yield { pattern, layout }
  for (const part of new Set(left))
    for (const ends of waysToLie(job, job.parts[part]))
      for (const stretch of range(stretchesOf(job.stock[pattern.stock]).length).slice(pattern.stretches.at(-1))) {
        const more = {
          parts: [...pattern.parts, part],
          ends: [...pattern.ends, ends],
          stretches: [...pattern.stretches, stretch],
        }
        yield* layoutsOf(job, { ...pattern, ...more }, left.toSpliced(left.indexOf(part), 1))
      }
}

/** The least that a complete plan can cost, at so much a bar, by trying every bar for every piece; or Infinity. */
function bruteForce(job, costOf, { extras } = {}) {
  const pieces = job.parts.flatMap(({ quantity, maxQuantity }, part) =>
    range(extras ? maxQuantity : quantity).map((copy) => ({ part, optional: copy >= quantity })),
  )
  const known = new Map()
  function cheapest({ stock, parts }) {
    const [key, empty] = [`${stock} ${parts}`, { stock, count: 1, parts: [], ends: [], stretches: [] }]
    if (!known.has(key)) known.set(key, Math.min(...layoutsOf(job, empty, parts).map(costOf)))
    return known.get(key)
  }
  const onHand = (bars, stock) =>
    bars.filter((bar) => bar.stock === stock).length < (job.stock[stock].quantity ?? Infinity)

  function best(next, bars) {
    const cost = sum(bars, cheapest)
    if (cost === Infinity || next === pieces.length) return cost
    const { part, optional } = pieces[next]
    const choices = [
      ...bars.map((bar, index) => bars.with(index, { ...bar, parts: [...bar.parts, part] })),
      ...range(job.stock.length)
        .filter((stock) => onHand(bars, stock))
        .map((stock) => [...bars, { stock, parts: [part] }]),
      ...(optional ? [bars] : []),
    ]
    return Math.min(...choices.map((choice) => best(next + 1, choice)))
  }
  return best(0, [])
}

const everyday = jobs({ lengths: 12, quantity: 10, stocks: 6 })
const tiny = jobs({ lengths: 3, quantity: 2, stocks: 3 }).filter(
  ({ parts }) => sum(parts, (part) => part.maxQuantity) <= 4,
)
const rounding = (amount) => 1e-7 * (1 + Math.abs(amount))

// `solve` verifies every plan that it returns.
describe('auto on random bar jobs', () => {
  it('keeps no offcut and leaves no stock that would hold an unplaced part, on any budget', () => {
    const property = (file, steps) => {
      const { job } = parseJob(file)
      for (const { patterns, unplaced, bound, objective } of solve(file, { steps })) {
        const isLeft = ({ quantity }, row) =>
          quantity !== sum(patterns, ({ stock, count }) => (stock === row ? count : 0))
        const kept = [
          ...patterns.flatMap(({ offcuts }) => offcuts.map(({ length }) => length)),
          ...job.stock.filter(isLeft).map(longestStretchOf),
        ]
        for (const { part } of unplaced) expect(Math.max(0, ...kept)).toBeLessThan(job.parts[part].length)
        expect(bound ?? objective).toBeLessThanOrEqual(objective)
      }
    }
    fc.assert(fc.property(everyday, fc.constantFrom(0, 5, 60), property), { numRuns: 80 })
  })

  it('spends no more than any plan under another objective, without history and on default settings', () => {
    const property = (drawn) => {
      const file = {
        ...drawn,
        history: undefined,
        cutCost: undefined,
        rackClearing: undefined,
        offcutsFirst: undefined,
      }
      const [plan, ...others] = ['value', 'material'].flatMap((objective) =>
        solve({ ...file, objective }, { steps: 400 }),
      )
      for (const { totals, unplaced } of others)
        if (unplaced.length === 0) expect(plan.totals.spent).toBeLessThanOrEqual(totals.spent + rounding(totals.spent))
    }
    fc.assert(fc.property(jobs({ lengths: 4, quantity: 4, stocks: 4 }), property), { numRuns: 20 })
  })

  it('matches brute force on tiny jobs, and never bounds above it', () => {
    const property = (drawn) => {
      // A stack shares its cuts, which no cost for each bar can express.
      const file = { ...drawn, stack: 1 }
      const { reduced: job, factor } = reduceJob(parseJob(file).job)
      const price = ({ pattern }) => job.stock[pattern.stock].cost
      const costOf = {
        material: price,
        offcuts: ({ pattern }) => factor * barOffcutObjective(job, [pattern]),
        value: ({ pattern, layout }) => {
          const { objective, lostToGlut } = valueOf(job, [{ ...pattern, ...layout }])
          return objective - lostToGlut
        },
      }[job.objective]
      const plans = solve(file, { steps: 1000 })
      const least = bruteForce(job, costOf)
      if (least === Infinity) return !plans[0].optimal
      const [{ objective, bound = -Infinity }] = plans
      expect(bound).toBeLessThanOrEqual(least + rounding(least))
      // Extras are spared the charge for new stock only in a whole plan.
      if (!file.offcutsFirst)
        expect(bound).toBeLessThanOrEqual(bruteForce(job, costOf, { extras: true }) + rounding(least))
      // Under `value` a plan's offcuts lower each other's worth, and mitres are only ever nested tight.
      if (job.objective === 'material' || (job.objective === 'offcuts' && !isMitred(job)))
        expect(objective).toBeLessThanOrEqual(least + rounding(least))
      const leastSpent = bruteForce(job, (bar) => (job.stock[bar.pattern.stock].offcut ? 0 : price(bar)))
      for (const { spendsLeast, totals } of plans) if (spendsLeast) expect(totals.spent).toBeCloseTo(leastSpent, 6)
      if (job.objective === 'value')
        expect(Math.min(...plans.map(({ totals }) => totals.spent))).toBeCloseTo(leastSpent, 6)
    }
    fc.assert(fc.property(tiny, property), { numRuns: 150 })
  })
})
