// `solve` verifies every plan, so a property that gets its plans has found them valid.
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { withIds } from '../../bench/generators/job-class.ts'
import { CATALOGUES } from '../../src/shared/messages/translate.ts'
import { publishedBarMethods } from '../../src/solver/bars/published/index.ts'
import { listMethods } from '../../src/solver/kinds.ts'
import { publishedPanelMethods } from '../../src/solver/panels/published/index.ts'
import { solve } from '../support/solving.js'

const RUNS = 5

const between = (min, max) => fc.integer({ min, max })
const oneOf = fc.constantFrom
/** Now and then in thousandths. */
const size = (min, max) => fc.tuple(between(min, max), oneOf(0, 0, 0.001, 0.437)).map(([whole, rest]) => whole + rest)
const rows = (row, maxLength) => fc.array(fc.record(row), { minLength: 1, maxLength }).map(withIds)

function jobs(kind, sizes, settings) {
  const stock = {
    ...sizes.stock,
    trim: oneOf(0, 5, kind === 'bars' ? [20, 0] : [20, 0, 0, 7]),
    quantity: oneOf(undefined, 0, 1, 3),
    cost: oneOf(undefined, 0, 7.5),
  }
  return fc.record({
    kind: fc.constant(kind),
    kerf: oneOf(0, 3.2),
    stack: oneOf(1, 4),
    objective: oneOf(undefined, 'value', 'offcuts'),
    stock: rows(stock, 3),
    parts: rows({ ...sizes.part, quantity: between(0, 4), maxQuantity: oneOf(undefined, 6) }, 4),
    ...settings,
  })
}

const JOBS = {
  bars: jobs(
    'bars',
    { stock: { length: size(300, 1000) }, part: { length: size(40, 600) } },
    { minOffcut: oneOf(undefined, 100) },
  ),
  panels: jobs(
    'panels',
    {
      stock: { length: size(300, 1000), width: size(300, 700) },
      part: { length: size(90, 600), width: size(90, 400), rotate: fc.boolean() },
    },
    {
      minOffcut: oneOf(undefined, { length: 150, width: 100 }),
      stages: oneOf(undefined, 2, 3, 9),
      exact: fc.boolean(),
      firstCut: oneOf(undefined, 'rip', 'cross'),
    },
  ),
}

const NO_PLAN = /^solver.model(OutOfTime|LacksStock|AlwaysLoses)$/

const UNHONOURED = {
  bars: [
    ['mitres', { depth: 40, part: { ends: [45, -45] } }],
    ['defects', { stock: { defects: [{ x: 100, length: 20 }] } }],
  ],
  panels: [
    ['defects', { stock: { defects: [{ x: 100, y: 100, length: 20, width: 20 }] } }],
    ['matches', { matches: [{ along: 'length', parts: ['1', '2'] }] }],
    ['sawLimits', { saw: { longestCut: 2000 } }],
  ],
}

describe.each([
  ['bars', publishedBarMethods],
  ['panels', publishedPanelMethods],
])('every published method for %s', (kind, methods) => {
  /** Pinto's models have no plan for some jobs, and say why. */
  const plansBy = (job, steps) =>
    methods.flatMap(({ id }) => {
      try {
        return solve(job, { method: id, steps })[0]
      } catch (error) {
        if (id.startsWith('pinto') && NO_PLAN.test(error.problem?.code)) return []
        throw error
      }
    })
  const budgets = oneOf(0, 10, 30, 30)

  it('places every part that fits when stock is unlimited, whatever its budget', () => {
    const isComplete = (job, steps) => {
      const unlimited = { ...job, stock: job.stock.map((stock) => ({ ...stock, quantity: undefined })) }
      const reasons = plansBy(unlimited, steps).flatMap(({ unplaced }) => unplaced.map(({ reason }) => reason))
      expect(reasons).not.toContain('outOfStock')
    }
    fc.assert(fc.property(JOBS[kind], budgets, isComplete), { numRuns: RUNS })
  })

  it("keeps within limited stock, and claims no bound that another's plan beats", () => {
    const isSound = (job, steps) => {
      const plans = plansBy(job, steps)
      const complete = plans.filter(({ unplaced }) => unplaced.every(({ reason }) => reason !== 'outOfStock'))
      const least = Math.min(...complete.map(({ objective }) => objective))
      for (const { bound = -Infinity } of plans) expect(bound).toBeLessThanOrEqual(least + 1e-6)
    }
    fc.assert(fc.property(JOBS[kind], budgets, isSound), { numRuns: 2 * RUNS })
  })

  it('places what it can when stock runs out, and nothing when there is none', () => {
    const width = kind === 'panels' ? { width: 500 } : {}
    const parts = withIds([{ length: 500, ...width, quantity: 3 }])
    const placedFrom = (stock) => plansBy({ kind, stock, parts }, 300).map(({ totals }) => totals.parts)
    expect(placedFrom(withIds([{ length: 1000, ...width, quantity: 1 }]))).toEqual(
      methods.filter(({ id }) => !id.startsWith('pinto')).map(() => 2),
    )
    expect(placedFrom([])).toEqual(methods.map(() => 0))
  })

  it('takes each edge’s own trim', () => {
    const [width, trim] = kind === 'panels' ? [{ width: 500 }, [100, 0, 0, 0]] : [{}, [100, 0]]
    const piecesFor = (length) => {
      const parts = withIds([{ length, ...width, quantity: 2, ...(kind === 'panels' && { rotate: false }) }])
      const job = {
        kind,
        stock: withIds([{ length: 1000, ...width, trim }]),
        parts,
        minOffcut: kind === 'bars' ? 100 : undefined,
      }
      return plansBy(job, 300).map(({ totals }) => totals.pieces)
    }
    expect([piecesFor(450), piecesFor(451)]).toEqual([1, 2].map((pieces) => methods.map(() => pieces)))
  })

  it.each(UNHONOURED[kind])('says that it cannot plan %s', (feature, settings) => {
    const width = kind === 'panels' ? { width: 500 } : {}
    const { stock, part, ...rules } = settings
    const parts = withIds([300, 200].map((length) => ({ length, ...width, quantity: 1, ...part })))
    const job = { kind, stock: withIds([{ length: 1000, ...width, quantity: 1, ...stock }]), parts, ...rules }
    const refusal = expect.objectContaining({ problem: { code: 'solver.cannotHonour', values: { feature } } })
    for (const { id } of methods) expect(() => solve(job, { method: id })).toThrow(refusal)
  })
})

it('has a name and a description for every method', () => {
  const keys = listMethods().flatMap(({ id }) => [`method.${id}`, `method.${id}.about`])
  for (const catalogue of Object.values(CATALOGUES)) expect(keys.filter((key) => !catalogue[key])).toEqual([])
})
