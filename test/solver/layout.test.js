import { describe, expect, test } from 'vitest'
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

  test('trims first, then the strip, its cross cuts, and the cut that trims a part', () => {
    expect(patterns[0].cuts.map(({ stage, direction, fence }) => `${stage} ${direction} ${fence}`)).toEqual([
      '0 rip 3',
      '0 rip 100',
      '0 cross 3',
      '0 cross 100',
      '1 rip 30',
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
      cutLength: 2 * (220 + 200 + 100 + 60 + 50),
      kerfWaste: 3 * 420,
      trimWaste: 3 * 2100,
    })
    expect(totals.waste).toBe(totals.kerfWaste + totals.trimWaste + 3 * (6 * 30 + 50 * 8))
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
  const check = (fields, parts, pattern) => () =>
    verifyPlan(job({ parts: squares, ...fields }), [{ stock: 0, count: 1, parts, offcuts: [], ...pattern }])
  const pair = [at(0, 0, 0, 30, 30), at(0, 30, 0, 30, 30)]
  const pinwheel = [at(1, 0, 0, 60, 30), at(2, 60, 0, 30, 60), at(1, 30, 60, 60, 30), at(2, 0, 30, 30, 60)]
  const threeStages = [at(2, 0, 0, 30, 60), at(0, 30, 0, 30, 30), at(0, 30, 30, 30, 30), at(1, 0, 60, 60, 30)]
  const bars = { kind: 'bars', stock: [stock(100)] }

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
    ['a bar without room for the blade', /blade/, check({ ...bars, kerf: 1 }, pair)],
    ['a bar that is overrun', /past/, check(bars, [at(0, 71, 0, 30, 0)])],
  ])('%s', (_, fault, verify) => expect(verify).toThrow(fault))

  test('but not those patterns within their rules', () => {
    expect(check({ stages: 3, exact: true }, threeStages)).not.toThrow()
    expect(check(bars, pair)).not.toThrow()
  })
})
