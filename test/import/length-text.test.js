import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { Format } from '../../src/shared/format.ts'
import { parseLength, parseNumber, unitNamedIn } from '../../src/shared/length-text.ts'
import { TICKS } from '../../src/shared/lengths.ts'
import { inMm } from './support.js'

describe('parseLength', () => {
  it.each([
    ['720', 720],
    [' 568,5 ', 568.5],
    ['1.200,5', 1200.5],
    ['1,200.5mm', 1200.5],
    ['1\u00A0234,5', 1234.5],
    ['72 CM', 720],
    ['1,2 metros', 1200],
    ['1.200 m', 1200],
    ['~ 528,30 mm', 528.3],
    ['7.2E+02', 720],
    ['７２０', 720],
    ['23 1/2"', 596.9],
    ['23½″', 596.9],
    ['3-1/16 in', 77.7875],
    ['3/4 pol.', 19.05],
    ["12''", 304.8],
    ['2\' 6"', 762],
    ['2\'-6 1/2"', 774.7],
    ['2ft 6in', 762],
    ['8 pés', 2438.4],
  ])('reads %s under either decimal mark', (text, length) => {
    for (const mark of ['.', ',']) expect(inMm(parseLength(text, 'mm', mark))).toBe(length)
  })

  it.each([
    '',
    'mm',
    '-5',
    '1,2,3',
    '12 34',
    '11/2',
    '1/0',
    '720 kg',
    "2' 6 cm",
    "2' 6'",
    '72 cm 5',
    'NaN',
    '1e999',
    '12-15',
  ])('refuses "%s"', (text) => expect(parseLength(text, 'mm', '.')).toBeUndefined())

  it('lets the decimal mark decide only three digits after a lone mark', () => {
    expect([parseLength('1.200', 'mm', '.'), parseLength('1.200', 'mm', ',')].map(inMm)).toEqual([1.2, 1200])
    expect(parseLength('23.125', 'in', ',')).toBe(23.125 * TICKS.in)
  })

  it('tells which unit a text names', () => {
    expect(['720', '72cm', '2\' 6"', 'Door'].map(unitNamedIn)).toEqual([undefined, 'cm', 'ft', undefined])
  })

  it('reads back every length that the app shows, with or without its unit', () => {
    const steps = { mm: [TICKS.mm / 1000], cm: [TICKS.cm / 1000], in: [TICKS.in / 1000, TICKS.in / 64] }
    const cases = [fc.constantFrom('en', 'pt-BR'), fc.constantFrom('mm', 'cm', 'in'), fc.integer({ min: 1, max: 2e6 })]
    fc.assert(
      fc.property(...cases, (language, unit, count) => {
        const format = new Format({ language, unit, currency: 'USD' })
        for (const length of steps[unit].map((step) => step * count)) {
          expect(parseLength(format.length(length), unit, format.decimalMark)).toBe(length)
          expect(parseLength(format.sizeWithUnit({ length }), 'm', format.decimalMark)).toBe(length)
        }
      }),
    )
  })

  it('gives whole ticks that are not negative, or nothing, for any text', () => {
    const piece = fc.constantFrom(...'0123456789.,/- \'"e½', 'mm', 'ft', 'in')
    fc.assert(
      fc.property(fc.string({ unit: piece }), (text) => {
        const ticks = parseLength(text, 'cm', ',') ?? 0
        return Number.isInteger(ticks) && ticks >= 0
      }),
      { numRuns: 2000 },
    )
  })
})

it('parseNumber reads numbers as English, Portuguese and French spreadsheets group them', () => {
  const locale = fc.constantFrom(['en', '.'], ['pt-BR', ','], ['fr', ','])
  fc.assert(
    fc.property(locale, fc.nat(2e9), ([language, mark], thousandths) => {
      expect(parseNumber((thousandths / 1000).toLocaleString(language), mark)).toBe(thousandths / 1000)
    }),
  )
})
