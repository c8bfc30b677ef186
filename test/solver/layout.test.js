import { describe, expect, test } from 'vitest'
import { sequenceCuts } from '../../src/solver/panels/sequence/index.ts'
import { verifiedPlan } from '../../src/solver/plan.ts'
import { verifyPlan } from '../../src/solver/verify.ts'

const part = (length, width, fields) => ({
  id: 'p',
  length,
  width,
  quantity: 1,
  maxQuantity: 9,
  rotate: true,
  ...fields,
})
const stock = (length, width, fields) => ({ id: 's', length, width, trim: 0, cost: 1, offcut: false, ...fields })
const job = (fields) => ({
  kind: 'panels',
  objective: 'material',
  kerf: 0,
  stack: 1,
  exact: false,
  stock: [stock(100, 100)],
  ...fields,
})
const leaf = (index) => ({ part: index, rotated: false })
const planOf = (of, ...patterns) =>
  verifiedPlan(of, { patterns: patterns.map((pattern) => ({ stock: 0, count: 1, ...pattern })) })

describe('a sheet is sawn stage by stage', () => {
  const sheet = job({
    kerf: 2,
    stack: 2,
    minOffcut: { length: 30, width: 20 },
    stock: [stock(110, 110, { trim: 5 })],
    parts: [part(40, 30), part(50, 20)],
  })
  const tree = { direction: 'rip', pieces: [{ direction: 'cross', pieces: [leaf(0), leaf(1)] }] }
  const { patterns, totals } = planOf(sheet, { tree, count: 3 })

  test('trims first, then the strip, the edge that the offcut needs, the cross cuts and the cut that trims a part', () => {
    expect(patterns[0].cuts.map(({ stage, direction, fence }) => `${stage} ${direction} ${fence}`)).toEqual([
      '0 cross 3',
      '0 cross 100',
      '0 rip 3',
      '1 rip 30',
      '1 rip 68',
      '2 cross 40',
      '2 cross 50',
      '3 rip 20',
    ])
    expect(patterns[0].parts).toMatchObject([
      { x: 5, y: 5 },
      { x: 47, y: 5 },
    ])
    expect(patterns[0].offcuts).toEqual([{ x: 5, y: 37, length: 100, width: 68 }])
  })

  test('cuts count once for each stack, and the waste is kerf, trim and scraps', () => {
    expect(totals).toMatchObject({
      cycles: 2,
      cuts: 16,
      cutLength: 2 * (220 + 300 + 60 + 50),
      kerfWaste: 3 * 420,
      trimWaste: 3 * 2100,
    })
    expect(totals.waste).toBe(totals.kerfWaste + totals.trimWaste + 3 * (6 * 30 + 50 * 8))
  })
})

describe('gaps and defects', () => {
  const chip = { x: 0, y: 0, length: 10, width: 8 }
  const sheet = (defects) =>
    job({ kerf: 2, minOffcut: { length: 20, width: 20 }, stock: [stock(100, 100, { defects })], parts: [part(40, 30)] })
  const tree = { direction: 'rip', pieces: [{ direction: 'cross', pieces: [leaf(0), leaf(0)], gaps: [10, 0] }] }

  test('a gap moves the pieces after it, and leaves a rest that is a kerf smaller', () => {
    const [{ parts, scraps }] = planOf(sheet([chip]), { tree }).patterns
    expect(parts.map(({ x }) => x)).toEqual([10, 52])
    expect(scraps).toContainEqual({ x: 0, y: 0, length: 8, width: 30 })
  })

  test('a rest is kept on both sides of a defect, and the defect is scrap even if the user would keep it', () => {
    const dent = { x: 60, y: 60, length: 5, width: 5 }
    const rests = [{ x: 62, y: 32, keep: true }]
    const [{ offcuts }] = planOf(sheet([chip, dent]), { tree, rests }).patterns
    expect(offcuts).toEqual([
      { x: 0, y: 32, length: 60, width: 68 },
      { x: 65, y: 32, length: 35, width: 68 },
    ])
  })
})

test.each([
  ['flush with the end needs no last cut', 49, 1, 'none'],
  ['closer to the end than the kerf loses only what is there', 48.5, 2, 'none'],
  ['before a rest that is long enough leaves an offcut', 43, 2, 'offcut'],
  ['before a rest that is just too short leaves a loss', 43.5, 2, 'middlingLoss'],
])('a part %s', (_, length, cuts, rest) => {
  const bars = job({ kind: 'bars', kerf: 2, minOffcut: 10, stock: [stock(100)], parts: [part(length)] })
  const [pattern] = planOf(bars, { parts: [0, 0] }).patterns
  expect([pattern.cuts.length, pattern.rest]).toEqual([cuts, rest])
})

describe('the verifier refuses', () => {
  const at = (index, x, y, length, width, rotated = false) => ({ part: index, x, y, length, width, rotated })
  const squares = [part(30, 30), part(60, 30), part(30, 60), part(30, 20)]
  const check = (fields, parts, pattern) => () => {
    const of = job({ parts: squares, ...fields })
    const cuts =
      of.kind === 'bars' ? [] : sequenceCuts({ ...of, saw: undefined }, of.stock[0], { parts, offcuts: [] }, 'rip')
    verifyPlan(of, [{ stock: 0, count: 1, parts, offcuts: [], cuts, ...pattern }])
  }
  const damaged = (x, y) => ({ stock: [stock(100, 100, { defects: [{ x, y, length: 5, width: 5 }] })] })
  const set = { matches: [{ along: 'length', parts: [0, 1] }] }
  const fronts = [at(0, 0, 0, 30, 30), at(1, 30, 0, 60, 30)]
  const pair = [at(0, 0, 0, 30, 30), at(0, 30, 0, 30, 30)]
  const pinwheel = [at(1, 0, 0, 60, 30), at(2, 60, 0, 30, 60), at(1, 30, 60, 60, 30), at(2, 0, 30, 30, 60)]
  const threeStages = [at(2, 0, 0, 30, 60), at(0, 30, 0, 30, 30), at(0, 30, 30, 30, 30), at(1, 0, 60, 60, 30)]
  const bars = { kind: 'bars', stock: [stock(100)] }
  const rip = (fields) => ({
    direction: 'rip',
    piece: at(0, 0, 0, 100, 100),
    fence: 30,
    blade: at(0, 0, 30, 100, 0),
    ...fields,
  })

  test.each([
    ['an overlap', /edge-to-edge/, check({}, [pair[0], at(0, 29, 29, 30, 30)])],
    ['no room for the blade', /edge-to-edge/, check({ kerf: 1 }, pair)],
    ['a pinwheel', /edge-to-edge/, check({}, pinwheel)],
    ['a part in the trim', /outside/, check({ stock: [stock(100, 100, { trim: 1 })] }, pair)],
    ['a part of the wrong size', /wrong size/, check({}, [at(0, 0, 0, 29, 30)])],
    [
      'a part against its grain',
      /grain/,
      check({ parts: [part(60, 30, { rotate: false })] }, [at(0, 0, 0, 30, 60, true)]),
    ],
    ['a stage too many', /stages/, check({ stages: 2, firstCut: 'rip' }, threeStages)],
    [
      'trimming after an exact last stage',
      /stages/,
      check({ stages: 2, exact: true, firstCut: 'rip' }, [pair[0], at(3, 30, 0, 30, 20)]),
    ],
    [
      'an offcut that is too small',
      /too small/,
      check({ minOffcut: { length: 50, width: 20 } }, pair, { offcuts: [at(0, 60, 0, 40, 40)] }),
    ],
    [
      'more stock than there is',
      /more of stock/,
      check({ stock: [stock(100, 100, { quantity: 1 })] }, pair, { count: 2 }),
    ],
    ['more parts than are wanted', /too many/, check({}, pair, { count: 5 })],
    ['a part on a defect', /defect/, check(damaged(59, 29), pair)],
    [
      'an offcut on a defect',
      /defect/,
      check({ ...damaged(90, 90), minOffcut: { length: 9, width: 9 } }, pair, { offcuts: [at(0, 0, 30, 100, 70)] }),
    ],
    ['half of a matched set', /matched set/, check(set, [fronts[0]])],
    ['a matched set out of order', /matched set/, check(set, [at(1, 0, 0, 60, 30), at(0, 60, 0, 30, 30)])],
    ['a matched set with a gap in it', /matched set/, check(set, [fronts[0], at(1, 31, 0, 60, 30)])],
    ['a matched set out of line', /matched set/, check(set, [fronts[0], at(1, 30, 1, 60, 30)])],
    ['a turned part of a matched set', /matched set/, check(set, [{ ...fronts[0], rotated: true }, fronts[1]])],
    ['a cut that is too long for the saw', /longer/, check({ saw: { longestCut: 99 } }, pair)],
    ['a cut on a strip that is too narrow', /narrow/, check({ saw: { narrowestStrip: 31 } }, pair)],
    ['a sequence that leaves parts joined', /not free/, check({}, pair, { cuts: [] })],
    ['unknown stock', /unknown stock/, check({}, pair, { stock: 1 })],
    ['half a sheet', /whole number/, check({}, pair, { count: 0.5 })],
    ['a pattern with no parts', /no parts/, check({}, pair, { parts: [] })],
    ['an unknown part', /unknown part/, check({}, pair, { parts: [at(9, 0, 0, 30, 30)] })],
    [
      'a cut on a piece that is not there',
      /not there/,
      check({}, pair, { cuts: [rip({ piece: at(0, 0, 0, 99, 100) })] }),
    ],
    ['a cut with another blade', /fit the blade/, check({}, pair, { cuts: [rip({ blade: at(0, 0, 30, 100, 2) })] })],
    ['a part of a bar at the wrong length', /wrong length/, check(bars, [at(0, 0, 0, 29, 0)])],
    [
      'a rest of a bar that is too short to keep',
      /too short/,
      check({ ...bars, minOffcut: 80 }, [pair[0]], { offcuts: [at(0, 30, 0, 70, 0)] }),
    ],
    [
      "a part in a bar's trim",
      /in the trim/,
      check({ ...bars, stock: [stock(100, undefined, { trim: [1, 0] })] }, [pair[0]]),
    ],
    ['a bar without room for the blade', /blade/, check({ ...bars, kerf: 1 }, pair)],
    ['a bar that is overrun', /past/, check(bars, [at(0, 71, 0, 30, 0)])],
  ])('%s', (_, fault, verify) => expect(verify).toThrow(fault))

  test('but not those patterns within their rules', () => {
    expect(check({ stages: 3, exact: true }, threeStages)).not.toThrow()
    expect(check({ ...damaged(90, 0), ...set, saw: { longestCut: 100, narrowestStrip: 30 } }, fronts)).not.toThrow()
  })
})
