import fc from 'fast-check'
import { expect, test } from 'vitest'
import { layOutPanel, sizeOfTree } from '../../src/solver/panels/layout.ts'
import { handlingOf } from '../../src/solver/saw.ts'

const leaf = (part) => ({ part, rotated: false })
const split = (direction, ...pieces) => ({ direction, pieces: pieces.map((one) => (one.pieces ? one : leaf(one))) })
const partsOf = (sizes) => sizes.map(([length, width]) => ({ length, width }))
const cutsOf = (sizes, tree, fields, sheet) =>
  layOutPanel(
    {
      kerf: 4,
      exact: false,
      parts: partsOf(sizes),
      stock: [{ length: 2750, width: 1830, trim: 10, ...sheet }],
      ...fields,
    },
    { stock: 0, count: 1, tree },
  ).cuts
const settings = (cuts) => cuts.map(({ direction, fence, squares }) => `${direction} ${squares ? 'edge' : fence}`)

/** The pieces that the cuts leave, each as [x, y, length, width]. */
function replay({ length, width }, cuts, kerf) {
  const pieces = [[0, 0, length, width]]
  for (const { piece, direction, blade } of cuts) {
    const at = pieces.findIndex((own) => `${own}` === `${[piece.x, piece.y, piece.length, piece.width]}`)
    expect(at).not.toBe(-1)
    const [whole] = pieces.splice(at, 1)
    const [axis, from, thickness] = direction === 'rip' ? [1, blade.y, blade.width] : [0, blade.x, blade.length]
    const [start, end] = [whole[axis], whole[axis] + whole[axis + 2]]
    expect(thickness === kerf || (thickness < kerf && (from === start || from + thickness === end))).toBe(true)
    pieces.push(whole.with(axis + 2, from - start))
    pieces.push(whole.with(axis, from + thickness).with(axis + 2, end - from - thickness))
  }
  return pieces.map(String)
}

/** By trying every cut along the side of a rectangle, in every order. Each is [x0, y0, x1, y1], with a kerf added. */
function fewestByTrial(piece, rects, known = new Map()) {
  if (rects.length === 0 || `${piece}` === `${rects[0]}`) return 0
  if (known.has(`${piece}`)) return known.get(`${piece}`)
  let fewest = Infinity
  for (const axis of [0, 1]) {
    for (const line of new Set(rects.flatMap((rect) => [rect[axis], rect[axis + 2]]))) {
      const near = rects.filter((rect) => rect[axis + 2] <= line)
      const far = rects.filter((rect) => rect[axis] >= line)
      if (line <= piece[axis] || line >= piece[axis + 2] || near.length + far.length < rects.length) continue
      const rest =
        fewestByTrial(piece.with(axis + 2, line), near, known) + fewestByTrial(piece.with(axis, line), far, known)
      fewest = Math.min(fewest, 1 + rest)
    }
  }
  known.set(`${piece}`, fewest)
  return fewest
}

const small = (max) => fc.integer({ min: 0, max })
const treeOf = (depth) => {
  const part = fc.record({ part: small(3), rotated: fc.boolean() })
  if (depth === 0) return part
  const pieces = fc.array(fc.tuple(treeOf(depth - 1), fc.constantFrom(0, 0, 0, 0, 1, 10)), {
    minLength: 1,
    maxLength: 3,
  })
  const row = fc.tuple(fc.constantFrom('rip', 'cross'), pieces).map(([direction, gapped]) => ({
    direction,
    pieces: gapped.map(([piece]) => piece),
    gaps: gapped.map(([, gap]) => gap),
  }))
  return fc.oneof({ arbitrary: part, weight: 1 }, { arbitrary: row, weight: 4 })
}
const side = fc.constantFrom(10, 20, 21, 30)
const sheets = fc
  .record({
    kerf: small(3),
    sizes: fc.array(fc.tuple(side, side), { minLength: 4, maxLength: 4 }),
    tree: treeOf(3),
    trim: fc.array(fc.constantFrom(0, 1, 5), { minLength: 4, maxLength: 4 }),
    spare: fc.tuple(fc.constantFrom(0, 1, 25), fc.constantFrom(0, 1, 25)),
    minOffcut: fc.constantFrom(undefined, { length: 20, width: 15 }),
    stages: fc.constantFrom(undefined, undefined, 2, 3),
  })
  .map(({ sizes, tree, trim, spare, ...fields }) => {
    const job = { ...fields, exact: false, parts: partsOf(sizes) }
    const { length, width } = sizeOfTree(job, tree)
    const sheet = { length: length + trim[0] + trim[1] + spare[0], width: width + trim[2] + trim[3] + spare[1], trim }
    return { job, sheet, ...layOutPanel({ ...job, stock: [sheet] }, { stock: 0, count: 1, tree }) }
  })

test('sawing any sheet as its sequence says frees every part and offcut at its size', () => {
  fc.assert(
    fc.property(sheets, ({ job, sheet, parts, offcuts, cuts }) => {
      const wanted = [...parts, ...offcuts].map(({ x, y, length, width }) => `${[x, y, length, width]}`)
      expect(replay(sheet, cuts, job.kerf)).toEqual(expect.arrayContaining(wanted))
    }),
    { numRuns: 400 },
  )
})

test('no order of cuts frees them with fewer', () => {
  fc.assert(
    fc.property(sheets, ({ job: { kerf, stages }, sheet, parts, offcuts, cuts }) => {
      fc.pre(stages === undefined && parts.length + offcuts.length <= 10)
      const cornersOf = ({ x = 0, y = 0, length, width }) => [x, y, x + length + kerf, y + width + kerf]
      expect(cuts).toHaveLength(fewestByTrial(cornersOf(sheet), [...parts, ...offcuts].map(cornersOf)))
    }),
    { numRuns: 300 },
  )
})

test('two edges are squared, and the far ones fall with the waste', () => {
  const cuts = cutsOf([[720, 560]], split('rip', split('cross', 0, 0)))
  expect(settings(cuts)).toEqual(['rip edge', 'rip 560', 'cross edge', 'cross 720', 'cross 720'])
})

test('neighbours that are equally narrow are shaved in one cut', () => {
  const cuts = cutsOf(
    [
      [720, 560],
      [600, 300],
    ],
    split('rip', split('cross', 0, 1, 1, 1)),
    {},
    { trim: 0 },
  )
  expect(settings(cuts).filter((cut) => cut === 'rip 300')).toHaveLength(1)
})

test('like strips are sawn at one setting before the fence moves, and each is turned once', () => {
  const strip = split('cross', 0, 0, 1)
  const cuts = cutsOf(
    [
      [900, 500],
      [942, 500],
    ],
    split('rip', strip, strip, strip),
    {},
    { trim: 0 },
  )
  expect(cuts.map(({ fence }) => fence)).toEqual([500, 500, 500, 900, 900, 900, 900, 900, 900])
  expect(handlingOf(cuts)).toEqual({ fenceChanges: 2, turns: 3 })
})

test('strips that end in another size share both settings', () => {
  const strip = split('cross', 0, 0, 1)
  const cuts = cutsOf(
    [
      [900, 500],
      [700, 500],
    ],
    split('rip', strip, split('cross', 1, 1, 1, 1), strip),
    {},
    { length: 2812, trim: 0 },
  )
  expect(handlingOf(cuts).fenceChanges).toBe(3)
})

test('the first cut between parts goes the way that the job asks', () => {
  const grid = split('rip', split('cross', 0, 0), split('cross', 0, 0))
  const first = (firstCut) => cutsOf([[1363, 903]], grid, { firstCut }).find(({ stage }) => stage > 0).direction
  expect([first('rip'), first('cross')]).toEqual(['rip', 'cross'])
})

test('a saw that is too short for the sheet trims the long edge strip by strip', () => {
  const strip = split('rip', 0, 0)
  const cuts = cutsOf([[1300, 800]], split('cross', strip, strip), { saw: { longestCut: 1900 } })
  const rips = cuts.filter(({ direction }) => direction === 'rip')
  expect(rips.map(({ piece }) => piece.length)).toEqual(Array(6).fill(1300))
})

test('a strip that is too narrow to hold is cut to length before it is ripped', () => {
  const cuts = cutsOf([[600, 40]], split('rip', split('cross', 0, 0)), { saw: { narrowestStrip: 60 } })
  expect(Math.min(...cuts.map(({ piece }) => Math.min(piece.length, piece.width)))).toBeGreaterThanOrEqual(60)
})

test('a sheet of thousands of ragged parts is sequenced', () => {
  const sizes = Array.from({ length: 60 }, (_, index) => [30 + (index % 7), 20 + (index % 5)])
  const strips = sizes.map((_, row) => split('cross', ...sizes.map((__, index) => (index * (row + 1)) % 60)))
  expect(cutsOf(sizes, split('rip', ...strips)).length).toBeLessThan(2 * 3600)
})
