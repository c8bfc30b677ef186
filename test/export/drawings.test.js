import { describe, expect, it } from 'vitest'
import { AWKWARD_NAMES, awkwardParts, bars, bookcase, windows } from './jobs.js'
import { exported, readDxf, readSvg } from './readers.js'

const fileOf = ({ shop, view }, format) => exported(shop, 'export.plan', { id: view.id, format })
const UNITS = [
  ['mm', 1, 4],
  ['cm', 10, 5],
  ['in', 25.4, 1],
]
const inMm = (values, scale) => values.map((value) => Number((value * scale).toFixed(4)) + 0)

/** x, y, length and width of each part, in millimetres. */
const placesOf = ({ view }) =>
  view.sections[0].plan.patterns[0].parts.map(({ x, y, length, width }) => inMm([x, y, length, width], 1 / 40_000))

describe('SVG', () => {
  it.each(UNITS)('is at full size in %s', async (unit, scale) => {
    const job = await bookcase({ unit })
    const { svg, layer } = readSvg(await fileOf(job, 'svg'))
    const [, , width, height] = svg.getAttribute('viewBox').split(' ')
    expect([svg.getAttribute('width'), svg.getAttribute('height')]).toEqual([width + unit, height + unit])
    const boxOf = (rect) => ['x', 'y', 'width', 'height'].map((name) => Number(rect.getAttribute(name)))
    const [left, top, ...size] = boxOf(layer('sheet')[0])
    expect(inMm(size, scale)).toEqual([2750, 1830])
    const parts = layer('parts').map(boxOf)
    expect(parts.map(([x, y, ...rest]) => inMm([x - left, y - top, ...rest], scale))).toEqual(placesOf(job))
    expect(layer('banding')).toHaveLength(1)
  })

  it('keeps any name as text', async () => {
    const { all } = readSvg(await fileOf(await awkwardParts(), 'svg'))
    const texts = all('text').map(({ textContent }) => textContent.trim())
    expect(texts).toEqual(expect.arrayContaining(['#1 =1+1', '#2 <b>&amp;', '#3 Divisória Łódź', '#5 two 0 EOF']))
    expect(all('b')).toEqual([])
  })
})

describe('DXF', () => {
  function boxOf({ vertices }) {
    const [xs, ys] = ['x', 'y'].map((axis) => vertices.map((vertex) => vertex[axis]))
    return { left: Math.min(...xs), right: Math.max(...xs), top: Math.max(...ys), bottom: Math.min(...ys) }
  }

  it.each(UNITS)('has closed outlines in %s, the same way up as on paper', async (unit, scale, code) => {
    const job = await bookcase({ unit })
    const { header, tables, layer } = readDxf(await fileOf(job, 'dxf'))
    const [pattern] = job.view.sections[0].plan.patterns
    expect(header.$INSUNITS).toBe(code)
    expect(Object.keys(tables.layer.layers)).toEqual(['0', 'SHEET', 'PARTS', 'OFFCUTS', 'CUTS', 'BANDING', 'TEXT'])
    const sheet = boxOf(layer('SHEET')[0])
    const placeOf = ({ left, right, top, bottom }) =>
      inMm([left - sheet.left, sheet.top - top, right - left, top - bottom], scale)
    expect(placeOf(sheet)).toEqual([0, 0, 2750, 1830])
    expect(layer('PARTS').map(boxOf).map(placeOf)).toEqual(placesOf(job))
    expect(layer('PARTS').map(({ shape }) => shape)).toEqual([true, true, true])
    expect(layer('OFFCUTS')).toHaveLength(pattern.offcuts.length)
    expect(layer('CUTS')).toHaveLength(pattern.cuts.length)
  })

  it('holds all patterns, clear of each other, with cuts along the middle of the blade', async () => {
    const { layer } = readDxf(
      await fileOf(
        await bars([
          [4000, 2],
          [5000, 1],
        ]),
        'dxf',
      ),
    )
    const [first, second] = layer('SHEET').map(boxOf)
    expect(second.top).toBeLessThan(first.bottom)
    expect(
      inMm(
        layer('CUTS').map((cut) => boxOf(cut).left - first.left),
        1,
      ).sort(),
    ).toEqual([4001.5, 5001.5])
    expect(layer('TEXT').map(({ text }) => text)).toContainEqual(
      expect.stringMatching(/^Tube · Pattern \d · 2 bars S-0001 · 6000 mm$/),
    )
  })

  it('has mitres at their true angle, and defects, in the unit of the material', async () => {
    const job = await windows({ unit: 'cm' })
    const { header, layer } = readDxf(await fileOf(job, 'dxf'))
    expect(header.$INSUNITS).toBe(5)
    for (const { vertices } of layer('PARTS')) {
      const [bottomLeft, bottomRight, topRight, topLeft] = vertices
      const sides = [topLeft.x - bottomLeft.x, bottomRight.x - topRight.x, topLeft.y - bottomLeft.y]
      expect(inMm(sides, 10)).toEqual([50, 50, 50])
    }
    const leans = layer('CUTS').map(({ vertices: [top, bottom] }) => Math.round(9 * (top.x - bottom.x)) + 0)
    expect(leans).toEqual(job.view.sections[0].plan.patterns.flatMap(({ cuts }) => cuts.map(({ angle = 0 }) => angle)))
    expect(
      layer('DEFECTS')
        .map(boxOf)
        .map(({ left, right }) => inMm([right - left], 10)),
    ).toEqual([[120]])
    const svg = readSvg(await fileOf(job, 'svg'))
    expect([svg.all('polygon').length, svg.layer('defects').length]).toEqual([8, 1])
  })

  it('escapes control sequences and line breaks in names', async () => {
    const { layer } = readDxf(await fileOf(await awkwardParts(), 'dxf'))
    expect(layer('PARTS')).toHaveLength(AWKWARD_NAMES.length)
    expect(layer('TEXT').map(({ text }) => text.trim())).toEqual(
      expect.arrayContaining(['#3 Divisória Łódź', '#4 %%%%%%c ^ J \\U+005CP %\\U+003Cx>%', '#5 two 0 EOF']),
    )
  })
})
