import { describe, expect, it } from 'vitest'
import { parseJob } from '../../src/main/files/job-file.ts'
import { TICKS } from '../../src/shared/lengths.ts'
import { layOutBar } from '../../src/solver/bars/layout.ts'
import { verifyBar } from '../../src/solver/bars/verify.ts'

const mm = (ticks) => Math.round((100 * ticks) / TICKS.mm) / 100
const spans = (rects) => rects.map(({ x, length }) => [mm(x), mm(length)])
/** Each cut as its angle and its fence, or 'start' where it only readies the next piece's start. */
const sequence = ({ cuts }) => cuts.map(({ angle = 0, fence, squares }) => [angle, squares ? 'start' : mm(fence)])

function laid({ bar, parts, ...rules }, pattern) {
  const stock = [{ id: 'bar', length: 3000, ...bar }]
  const rows = parts.map(([length, ends], row) => ({ id: `p${row}`, length, ends, quantity: 9 }))
  const { job } = parseJob({ kind: 'bars', kerf: 4, stock, parts: rows, ...rules })
  const layout = layOutBar(job, { stock: 0, count: 1, ...pattern })
  const verify = (changes, rules) => () => verifyBar({ ...job, ...rules }, job.stock[0], { ...layout, ...changes })
  verify()()
  return { ...layout, verify }
}

const frame = [45, -45]
const turned = [-45, 45]

describe('trims', () => {
  const job = { bar: { trim: [10, 120] }, parts: [[1000], [1866]] }

  it('lets the far trim fall with the scrap', () => {
    const layout = laid(job, { parts: [0, 0] })
    expect(spans(layout.scraps)).toEqual([[2018, 862]])
    expect(sequence(layout)).toEqual([
      [0, 'start'],
      [0, 1000],
      [0, 1000],
    ])
  })

  it('cuts it off an offcut, and off a part that ends there', () => {
    expect(sequence(laid({ ...job, minOffcut: 500 }, { parts: [0, 0] })).slice(3)).toEqual([[0, 862]])
    expect(sequence(laid(job, { parts: [0, 1] })).slice(1)).toEqual([
      [0, 1000],
      [0, 1866],
    ])
  })

  it("follows the user's word on a rest", () => {
    const rests = [{ x: 2018 * TICKS.mm, y: 0, keep: true }]
    expect(laid(job, { parts: [0, 0], rests })).toMatchObject({ offcuts: [{ chosen: true }], cuts: { length: 4 } })
  })
})

describe('mitres', () => {
  const job = { depth: 40, reversible: true, parts: [[1000, frame], [600]] }

  it('nests neighbours on one cut of the wider kerf', () => {
    const layout = laid(job, { parts: [0, 0], ends: [frame, turned] })
    expect(spans(layout.parts)).toEqual([
      [0, 1000],
      [965.66, 1000],
    ])
    expect(sequence(layout)).toEqual([
      [45, 'start'],
      [-45, 1000],
      [45, 1000],
    ])
    expect(mm(layout.cuts[1].blade.length)).toBe(5.66)
  })

  it('takes a second cut where ends differ, and a square one to free an offcut', () => {
    const layout = laid({ ...job, minOffcut: 300 }, { parts: [1, 0, 0] })
    expect(spans([...layout.parts, ...layout.offcuts])).toEqual([
      [0, 600],
      [605.66, 1000],
      [1611.31, 1000],
      [2617, 383],
    ])
    expect(sequence(layout)).toEqual([
      [0, 600],
      [45, 'start'],
      [-45, 1000],
      [45, 'start'],
      [-45, 1000],
      [0, 'start'],
    ])
  })

  it('leaves an offcut of a round length after a square end, at no further cut', () => {
    const layout = laid({ ...job, minOffcut: 300 }, { parts: [0, 1] })
    expect(spans([...layout.parts, ...layout.offcuts])).toEqual([
      [0, 1000],
      [1006, 600],
      [1610, 1390],
    ])
    expect(layout.cuts).toHaveLength(4)
  })

  it('cuts both ends of a jamb as long as its offcut', () => {
    const layout = laid({ depth: 40, bar: { length: 600 }, parts: [[600, frame]] }, { parts: [0] })
    expect(sequence(layout)).toEqual([
      [45, 'start'],
      [-45, 600],
    ])
  })

  it('trims the start with the first mitre', () => {
    expect(laid({ ...job, bar: { trim: 10 } }, { parts: [0] }).cuts).toHaveLength(2)
  })
})

describe('defects', () => {
  const job = { minOffcut: 500, bar: { defects: [{ x: 1200, length: 100 }] }, parts: [[1500], [400]] }

  it('puts each part in the first stretch with room, and sorts each rest', () => {
    const layout = laid(job, { parts: [0, 1] })
    expect(spans(layout.parts)).toEqual([
      [0, 400],
      [1300, 1500],
    ])
    expect([spans(layout.offcuts), spans(layout.scraps)]).toEqual([[[404, 796]], [[2804, 196]]])
    expect(sequence(layout)).toEqual([
      [0, 400],
      [0, 796],
      [0, 'start'],
      [0, 1500],
    ])
  })

  it('puts a part where the pattern says, or refuses', () => {
    expect(spans(laid(job, { parts: [1], stretches: [1] }).offcuts)).toEqual([
      [0, 1200],
      [1704, 1296],
    ])
    expect(() => laid(job, { parts: [0], stretches: [0] })).toThrow(/overrun/)
  })

  it('leaves room for the blade across a defect that is narrower', () => {
    const layout = laid({ bar: { defects: [{ x: 1000, length: 1 }] }, parts: [[1000]] }, { parts: [0, 0] })
    expect(spans(layout.parts)).toEqual([
      [0, 1000],
      [1004, 1000],
    ])
    expect(layout.cuts).toHaveLength(2)
  })
})

describe('the verifier refuses', () => {
  const { parts, cuts, verify } = laid(
    { depth: 40, reversible: true, bar: { defects: [{ x: 2500, length: 10 }] }, parts: [[1000, frame]] },
    { parts: [0, 0], ends: [frame, turned] },
  )
  const moved = (change) => ({ parts: [parts[0], { ...parts[1], ...change }] })
  const throughAPart = { ...cuts[1], blade: { ...cuts[1].blade, x: 500 * TICKS.mm } }

  it.each([
    ['a square kerf between mitres', /blade/, verify(moved({ x: 964 * TICKS.mm }))],
    ['ends that cross', /blade/, verify(moved({ ends: frame }))],
    ['another angle', /ends/, verify(moved({ ends: [-45, 30] }))],
    ['a one-faced profile turned over', /ends/, verify({}, { reversible: false })],
    ['a part on a defect', /defect/, verify(moved({ x: 1600 * TICKS.mm }))],
    ['a missing cut', /joined/, verify({ cuts: cuts.slice(1) })],
    ['a cut at the wrong angle', /wrong end/, verify({ cuts: cuts.with(1, { ...cuts[1], angle: 45 }) })],
    ['a cut through a part', /through/, verify({ cuts: [...cuts, throughAPart] })],
  ])('%s', (_, fault, check) => expect(check).toThrow(fault))
})
