import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Format } from '../../src/shared/format.ts'
import { evaluate, evaluateLength, readLength } from '../../src/shared/formula.ts'
import { TICKS } from '../../src/shared/lengths.ts'

const read = (text, unit = 'mm', decimal = '.') => {
  const ticks = readLength({ text, unit, decimal })
  return ticks && ticks / TICKS[unit]
}
const PARAMETERS = [
  { name: 'W', kind: 'length', value: 1200 * TICKS.mm },
  { name: 'Vão', kind: 'length', value: 48 * TICKS.in },
  { name: 'N', kind: 'count', value: 3 },
]
const worked = (text, unit = 'mm', decimal = '.') => evaluateLength({ text, unit, decimal }, PARAMETERS) / TICKS[unit]

test.each([
  ['800-30', 'mm', '.', 770],
  ['=800 - 2*15', 'mm', '.', 770],
  ['(800-30)/2', 'mm', '.', 385],
  ['800-30/2', 'mm', '.', 785],
  ['1000/3', 'mm', '.', 333.3],
  ['800-30,25', 'mm', ',', 769.75],
  ['1.200,5 - 0,5', 'mm', ',', 1200],
  ['1,200 - 30', 'mm', '.', 1170],
  ['1,2 m - 30', 'mm', ',', 1170],
  ['72 cm + 1"', 'mm', '.', 745.4],
  ['568,5', 'mm', ',', 568.5],
  ['23 1/2"', 'in', '.', 23.5],
  ['23-1/2', 'in', '.', 23.5],
  ['2\' 6"', 'in', '.', 30],
  ['2\'-6 1/2"', 'in', '.', 30.5],
  ['24 - 1/8', 'in', '.', 23.875],
  ['23-1/2 - 3/4"', 'in', '.', 22.75],
  ['23½ + ¼', 'in', '.', 23.75],
  ['48/2-1/8', 'in', '.', 23.875],
  ['8\' - 3"', 'in', '.', 99],
  ['8\' - 3 1/2"', 'in', '.', 99.5],
  ['8\' - 1/8"', 'in', '.', 95.875],
  ['8\' - 14"', 'in', '.', 82],
  ['2\' 6" * 2', 'in', '.', 60],
  ['10/3', 'in', '.', 3 + 21 / 64],
])('%s in %s is read as a size', (text, unit, decimal, size) => expect(read(text, unit, decimal)).toBe(size))

test.each(['', '800-', '720x560', '720 × 560', '12 34', '1/0', '11/2"', 'W', '(800', '2**3', '1;2', 'true', '"7"'])(
  '"%s" is no size',
  (text) => expect(read(text)).toBeUndefined(),
)

test.each([
  ['W/2 - 12', 'mm', '.', 588],
  ['w/2-1,5', 'mm', ',', 598.5],
  ['(W - 3*(N+1))/N', 'mm', '.', 396],
  ['max(W-1000,300)', 'mm', '.', 300],
  ['max(W-899,5; 300)', 'mm', ',', 300.5],
  ['min(W, 900)', 'mm', ',', 900],
  ['W > 1000 ? W/2 : W', 'mm', '.', 600],
  ['W - 2', 'cm', '.', 118],
  ['vão/2-1/8', 'in', '.', 23.875],
  ['Vão - 1 1/2"', 'in', '.', 46.5],
])('%s is worked out in %s', (text, unit, decimal, size) => expect(worked(text, unit, decimal)).toBe(size))

test('a count is rounded from the true value, not from its binary error', () => {
  expect(evaluate({ text: 'ceil((0.1 + 0.2) * 10)', unit: 'mm', decimal: '.' })).toBe(3)
})

test('a formula reaches its parameters and functions, and nothing else', () => {
  expect(() => worked('H - 2')).toThrow('formula.unknownName {"name":"H"}')
  for (const text of ['constructor', 'toString(1)', 'W.length', 'Math.max(1, 2)', 'W[0]', 'this', 'max()', 'W = 2'])
    expect(() => worked(text), text).toThrow(/^formula\./)
  expect(() => worked('('.repeat(50_000))).toThrow('formula.invalid')
})

test('any text gives whole ticks or nothing', () => {
  const piece = fc.constantFrom(...'0123456789.,/-+*() \'"?:', 'mm', 'ft', 'max(')
  fc.assert(
    fc.property(fc.string({ unit: piece }), (text) =>
      Number.isInteger(readLength({ text, unit: 'in', decimal: ',' }) ?? 0),
    ),
    { numRuns: 2000 },
  )
})

test('feet and inches are shown as on a tape, and read back', () => {
  const workshop = new Format({ language: 'pt-BR', unit: 'mm', currency: 'BRL' })
  const feet = workshop.of({ unit: 'ft' })
  expect([192, 102.5, 0.75].map((inches) => feet.sizeWithUnit({ length: inches * TICKS.in }))).toEqual([
    `16'`,
    `8' 6 1/2"`,
    `3/4"`,
  ])
  expect(feet.of({ unit: null })).toBe(workshop)
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 30_000 }), fc.constantFrom(64, 1000), (count, parts) => {
      const length = (count * TICKS.in) / parts
      return readLength({ text: feet.length(length), unit: feet.plainUnit, decimal: ',' }) === length
    }),
  )
})
