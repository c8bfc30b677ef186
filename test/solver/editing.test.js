import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseJob } from '../../src/main/files/job-file.ts'
import { partsOf } from '../../src/shared/cutting/pattern.ts'
import { TICKS } from '../../src/shared/lengths.ts'
import { chooseRest, closeGaps, Move } from '../../src/solver/editing/index.ts'
import { verifiedPlan } from '../../src/solver/plan.ts'

const mm = (ticks) => ticks / TICKS.mm
const leaf = (part, rotated = false) => ({ part, rotated })
const named = (rows) => rows.map((row, index) => ({ id: `${index}`, ...row }))
const sheetJob = (parts, { sheet, ...fields } = {}) =>
  parseJob({
    kind: 'panels',
    kerf: 4,
    minOffcut: { length: 200, width: 200 },
    stock: [{ id: 's', length: 2000, width: 1000, quantity: 2, ...sheet }],
    parts: named(parts.map(([length, width, rest]) => ({ length, width, quantity: 1, ...rest }))),
    ...fields,
  }).job
const barJob = (parts, { bar, ...fields } = {}) =>
  parseJob({
    kind: 'bars',
    kerf: 4,
    minOffcut: 300,
    stock: [{ id: 's', length: 3000, quantity: 3, ...bar }],
    parts: named(parts.map(([length, quantity, ends]) => ({ length, quantity, ends }))),
    ...fields,
  }).job
const planOf = (job, patterns) => verifiedPlan(job, { patterns })
const spotsOf = (places) => places.map(({ way, rect }) => [way, mm(rect.x), mm(rect.y)])
const landing = ({ target, way, rect }) => ({ target, way, x: rect.x, y: rect.y })
const onPatterns = (places) => places.filter(({ target }) => 'pattern' in target)
const sizesOf = (rects) => rects.map(({ length, width }) => [mm(length), mm(width)])

test('a part from the tray fits beside and below another, turned only where it has room and no grain', () => {
  const patterns = [{ stock: 0, count: 1, tree: leaf(0) }]
  const spotsFor = (rest) =>
    spotsOf(
      onPatterns(
        new Move(
          sheetJob([
            [1200, 600],
            [700, 300, rest],
          ]),
          patterns,
          { part: 1 },
        ).places([0]),
      ),
    )
  expect(spotsFor()).toEqual([
    [0, 1204, 0],
    [0, 0, 604],
    [1, 1204, 0],
  ])
  expect(spotsFor({ rotate: false })).toHaveLength(2)
})

test('a free place that no edge-to-edge cuts reach is not offered, and is refused', () => {
  // Four parts of 600 x 396 close a pinwheel on a sheet of 1000 x 1000.
  const job = sheetJob([[600, 396, { quantity: 4 }]], { sheet: { length: 1000, quantity: 1 } })
  const column = { direction: 'rip', pieces: [leaf(0), leaf(0, true)] }
  const patterns = [{ stock: 0, count: 1, tree: { direction: 'cross', pieces: [column, leaf(0, true)] } }]
  const move = new Move(job, patterns, { part: 0 })
  expect(move.places([0])).toEqual([])
  const hole = { target: { pattern: 0 }, way: 0, x: 400 * TICKS.mm, y: 604 * TICKS.mm }
  expect(() => move.to(hole)).toThrow('layout.noRoom')
})

test('taking a part off leaves the others in place, until the gaps are closed', () => {
  const job = sheetJob([
    [500, 1000],
    [600, 1000],
  ])
  const whole = [{ stock: 0, count: 1, tree: { direction: 'cross', pieces: [leaf(0), leaf(1)] } }]
  const { patterns } = new Move(job, whole, { pattern: 0, piece: 0 }).to()
  const [open, closed] = [patterns, closeGaps(job, patterns, 0).patterns].map((each) => planOf(job, each))
  expect(open.unplaced).toMatchObject([{ part: 0, quantity: 1 }])
  expect(sizesOf(open.patterns[0].offcuts)).toEqual([
    [500, 1000],
    [892, 1000],
  ])
  expect(sizesOf(closed.patterns[0].offcuts)).toEqual([[1396, 1000]])
})

test('after a move the free room is kept as one large offcut', () => {
  const job = sheetJob(
    [
      [2000, 300],
      [500, 300],
      [400, 392, { rotate: false }],
    ],
    { stages: 2 },
  )
  const patterns = [{ stock: 0, count: 1, tree: { direction: 'rip', pieces: [leaf(0), leaf(1)] } }]
  const move = new Move(job, patterns, { part: 2 })
  const below = move.places([0]).find(({ rect }) => mm(rect.y) === 608)
  expect(sizesOf(planOf(job, move.to(landing(below)).patterns).patterns[0].offcuts)).toEqual([[1496, 696]])
})

test('a matched set moves as one, and is never turned', () => {
  const job = sheetJob(
    [
      [700, 200],
      [700, 300],
      [900, 900],
    ],
    { matches: [{ along: 'width', parts: ['0', '1'] }] },
  )
  const patterns = [
    { stock: 0, count: 1, tree: { direction: 'rip', pieces: [leaf(0), leaf(1)] } },
    { stock: 0, count: 1, tree: leaf(2) },
  ]
  const move = new Move(job, patterns, { pattern: 0, piece: 1 })
  const places = move.places([1])
  expect(spotsOf(places)).toEqual([[0, 904, 0]])
  expect(move.to(landing(places[0])).patterns.map((pattern) => partsOf(pattern).toSorted())).toEqual([[0, 1, 2]])
})

test('a move changes one copy of a pattern, and opens no more stock than there is', () => {
  const job = barJob([[1400, 4]])
  const move = new Move(job, [{ stock: 0, count: 2, parts: [0, 0] }], { pattern: 0, piece: 0 })
  const { patterns } = move.to(landing(move.places([]).at(0)))
  expect(patterns.map(({ count, parts }) => `${count} x ${parts.length}`)).toEqual(['1 x 2', '1 x 1', '1 x 1'])
  expect(new Move(job, patterns, { pattern: 0, piece: 0 }).places([])).toEqual([])
})

test('a mitred part is offered the way that nests, where only that fits', () => {
  const job = barJob([[1510, 2, [45, -45]]], { depth: 40, reversible: true, bar: { quantity: 1 } })
  const move = new Move(job, [{ stock: 0, count: 1, parts: [0] }], { part: 0 })
  const [place, ...others] = move.places([0])
  expect(others).toEqual([])
  expect(planOf(job, move.to(landing(place)).patterns).patterns[0].parts[1].ends).toEqual([-45, 45])
})

test('a rest can be kept under the smallest offcut, scrapped above it, and put back', () => {
  const job = barJob([
    [2800, 1],
    [2000, 1],
  ])
  const patterns = [0, 1].map((part) => ({ stock: 0, count: 1, parts: [part] }))
  const choose = (from, index, x, keep) => chooseRest(job, from, index, { x: x * TICKS.mm, y: 0, keep }).patterns
  const chosen = choose(choose(patterns, 0, 2804, true), 1, 2004, false)
  expect(planOf(job, chosen).patterns.map(({ offcuts }) => sizesOf(offcuts))).toEqual([[[196, 0]], []])
  expect(choose(choose(chosen, 0, 2804, false), 1, 2004, true)).toEqual(patterns)
})

test('a rest with a defect in it cannot be kept', () => {
  const job = sheetJob([[1900, 1000]], { sheet: { defects: [{ x: 1950, y: 10, length: 20, width: 20 }] } })
  const choice = { x: 1904 * TICKS.mm, y: 0, keep: true }
  expect(() => chooseRest(job, [{ stock: 0, count: 1, tree: leaf(0) }], 0, choice)).toThrow('layout.cannotKeep')
})

test('after any moves the plan is valid, the part lies where it was shown, and no part is lost', () => {
  const side = fc.integer({ min: 100, max: 900 })
  const parts = fc.array(fc.tuple(side, side, fc.record({ quantity: fc.integer({ min: 1, max: 3 }) })), {
    minLength: 2,
    maxLength: 5,
  })
  const jobs = fc
    .tuple(parts, fc.constantFrom(undefined, 2, 3), fc.boolean(), fc.boolean())
    .map(([rows, stages, dented, flat]) => {
      const dent = { x: 700, length: 60, ...(flat && { y: 300, width: 60 }) }
      const piece = { trim: 10, ...(dented && { defects: [dent] }) }
      const lengths = rows.map(([length, width, { quantity }]) => [length, quantity, width % 2 ? [45, -45] : [0, 30]])
      return flat
        ? sheetJob(rows, { stages, sheet: piece })
        : barJob(lengths, { depth: 30, reversible: true, bar: piece })
    })
  fc.assert(
    fc.property(jobs, fc.array(fc.tuple(fc.nat(), fc.nat()), { minLength: 12, maxLength: 12 }), (job, picks) => {
      let patterns = []
      for (const [source, destination] of picks) {
        const before = planOf(job, patterns)
        const pieces = before.patterns.flatMap(({ parts }, pattern) => parts.map((_, piece) => ({ pattern, piece })))
        const sources = [...before.unplaced.map(({ part }) => ({ part })), ...pieces]
        const from = sources[source % sources.length]
        const move = new Move(job, patterns, from)
        const places = move.places([...patterns.keys()])
        const place = places[destination % (places.length + 1)]
        ;({ patterns } = move.to(place && landing(place)))
        const after = planOf(job, patterns)
        expect(after.totals.parts - before.totals.parts).toBe(Number(Boolean(place)) - Number('pattern' in from))
        if (place)
          expect(after.patterns.flatMap(({ parts }) => parts)).toContainEqual(
            expect.objectContaining({ ...place.rect, part: move.part }),
          )
      }
    }),
    { numRuns: 40 },
  )
})
