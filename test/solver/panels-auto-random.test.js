import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseJob } from '../../src/main/files/job-file.ts'
import { sum } from '../../src/shared/collections.ts'
import { Budget } from '../../src/solver/search/budget.ts'
import { runLane } from '../../src/solver/search/lane.ts'
import { highs, solve } from '../support/solving.js'

const between = (min, max) => fc.integer({ min, max })
const sometimes = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 })
const named = (rows) => rows.map((row, index) => ({ id: `${index}`, ...row }))

const sheets = fc.record({
  length: between(30, 70),
  width: between(20, 50),
  trim: fc.oneof(between(0, 2), fc.array(between(0, 3), { minLength: 4, maxLength: 4 })),
  quantity: sometimes(between(0, 5)),
  cost: sometimes(between(0, 9)),
})
const offcuts = fc.record({
  length: between(8, 40),
  width: between(8, 40),
  quantity: between(0, 2),
  cost: sometimes(fc.constant(0)),
  offcut: fc.constant(true),
})
const parts = fc
  .record({
    length: fc.oneof(between(3, 45), fc.constantFrom(10, 20)),
    width: fc.oneof(between(3, 30), fc.constantFrom(10, 20)),
    quantity: fc.oneof(between(0, 4), between(0, 25)),
    extras: fc.constantFrom(0, 0, 1, 6),
    rotate: fc.boolean(),
  })
  .map(({ extras, ...part }) => ({ ...part, maxQuantity: part.quantity + extras }))

const jobs = fc.record({
  kind: fc.constant('panels'),
  objective: fc.constantFrom('material', 'offcuts', 'value'),
  cutCost: sometimes(fc.constantFrom(0.05, 2)),
  kerf: fc.constantFrom(0, 1, 0.317),
  stages: sometimes(fc.constantFrom(2, 3, 4, 9)),
  exact: fc.boolean(),
  firstCut: sometimes(fc.constantFrom('rip', 'cross')),
  stack: fc.constantFrom(1, 1, 3),
  minOffcut: sometimes(fc.record({ length: between(4, 15), width: between(4, 15) })),
  rackClearing: fc.constantFrom(0, 0.5, 1),
  offcutsFirst: fc.boolean(),
  stock: fc
    .tuple(fc.array(sheets, { minLength: 1, maxLength: 2 }), fc.array(offcuts, { maxLength: 3 }))
    .map((lists) => named(lists.flat())),
  parts: fc.array(parts, { minLength: 1, maxLength: 8 }).map(named),
})

function fits(part, { length, width, trim = 0 }) {
  const [start, end, near, far] = Array.isArray(trim) ? trim : [trim, trim, trim, trim]
  const within = (along, across) => along <= length - start - end && across <= width - near - far
  return within(part.length, part.width) || (part.rotate && within(part.width, part.length))
}

// `solve` verifies each plan that it returns.
test('random jobs give valid plans, with every part that an endless sheet holds', () => {
  fc.assert(
    fc.property(jobs, fc.constantFrom(0, 15, 60), (job, steps) => {
      const endless = job.stock.filter(({ quantity }) => quantity === undefined)
      for (const plan of solve(job, { steps }))
        expect(plan.unplaced.filter(({ part }) => endless.some((sheet) => fits(job.parts[part], sheet)))).toEqual([])
    }),
    { numRuns: 100 },
  )
})

/** Cuts a sheet at random in `stages` stages and returns the pieces, which therefore fit it exactly. */
function piecesOf(size, axis, stages, kerf, draws) {
  const length = size[axis]
  const first = 4 + (draws.next().value % (length || 1))
  if (stages === 0 || first + kerf + 4 > length)
    return stages === 0 ? [size] : piecesOf(size, 1 - axis, stages - 1, kerf, draws)
  return [
    ...piecesOf(size.with(axis, first), 1 - axis, stages - 1, kerf, draws),
    ...piecesOf(size.with(axis, length - first - kerf), axis, stages, kerf, draws),
  ]
}

test('a bound never exceeds the sheets that the parts were cut from', () => {
  const cuttings = fc.record({
    counts: fc.array(between(1, 12), { minLength: 1, maxLength: 3 }),
    stages: between(2, 5),
    limited: fc.boolean(),
    kerf: between(0, 1),
    draws: fc.infiniteStream(fc.noBias(between(0, 1000))),
  })
  fc.assert(
    fc.property(cuttings, ({ counts, stages, limited, kerf, draws }) => {
      const pieces = counts.flatMap((quantity) =>
        piecesOf([47, 31], 1, stages, kerf, draws).map(([length, width]) => ({
          length,
          width,
          quantity,
          rotate: false,
        })),
      )
      const rules = limited ? { stages, exact: true, firstCut: 'rip' } : {}
      const stock = [{ id: 'sheet', length: 47, width: 31, cost: 1 }]
      const [plan] = solve({ kind: 'panels', kerf, ...rules, stock, parts: named(pieces) }, { steps: 80 })
      expect(plan.bound).toBeCloseTo(sum(counts, Number))
      expect(plan.optimal).toBe(plan.totals.pieces === sum(counts, Number))
    }),
    { numRuns: 15 },
  )
})

/** All that a lone lane reports, before the front trims any bound to its plan. */
function findingsOf(jobFile, steps) {
  const findings = []
  const link = { highs, budget: Budget.ofSteps(steps), receive: () => [], finish: () => {} }
  const task = { job: parseJob(jobFile).job, method: 'auto', seed: 1, lane: 0, lanes: 1 }
  runLane(task, { ...link, send: (finding) => findings.push(finding) })
  return findings
}

test('a bound never exceeds a complete plan, under any objective', () => {
  fc.assert(
    fc.property(jobs, (job) => {
      const findings = findingsOf(job, 100)
      const complete = findings.flatMap(({ candidate }) => (candidate?.missing === 0 ? [candidate.objective] : []))
      const bound = Math.max(...findings.flatMap((finding) => finding.bound ?? []))
      for (const objective of complete) expect(bound).toBeLessThanOrEqual(objective + 1e-9 * Math.abs(objective))
      const leastSpending = Math.max(...findings.flatMap((finding) => finding.spendingBound ?? []))
      for (const { candidate } of findings)
        if (candidate?.missing === 0) expect(leastSpending).toBeLessThanOrEqual(candidate.spending * (1 + 1e-9))
    }),
    { numRuns: 60 },
  )
})
