import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Format } from '../../src/shared/format.ts'
import { parseLength } from '../../src/shared/length-text.ts'
import { TICKS } from '../../src/shared/lengths.ts'

const brazil = new Format({ language: 'pt-BR', unit: 'mm', currency: 'BRL' })
const states = new Format({ language: 'en', unit: 'in', currency: 'USD' })

test('numbers, money and dates are local', () => {
  expect([brazil.length(1200.5 * TICKS.mm), brazil.money(123_456), brazil.day('2026-03-04')]).toEqual([
    '1200,5',
    'R$\u00a01.234,56',
    '04/03/2026',
  ])
  expect([brazil.currencySign, states.currencySign]).toEqual(['R$', '$'])
  expect([states.money(-5), states.money(-0), states.day('2026-03-04')]).toEqual(['-$0.05', '$0.00', 'Mar 4, 2026'])
  expect([brazil.extent(TICKS.m ** 2 / 2, 'panels'), states.extent(18 * TICKS.in, 'bars')]).toEqual([
    '0,50 m²',
    '1.50 ft',
  ])
})

test('inches are fractions where that is exact', () => {
  expect([23.5, 0.125, 96, 3 + 1 / 64, 1.1].map((inches) => states.length(Math.round(inches * TICKS.in)))).toEqual([
    '23 1/2',
    '1/8',
    '96',
    '3 1/64',
    '1.1',
  ])
})

test.each([
  ['mm', TICKS.mm / 1000],
  ['cm', TICKS.mm / 100],
  ['in', TICKS.in / 64],
  ['in', TICKS.in / 1000],
])('a length shown in %s reads back as itself', (unit, step) => {
  fc.assert(
    fc.property(fc.constantFrom('en', 'pt-BR'), fc.integer({ min: 1, max: 2_000_000 }), (language, steps) => {
      const format = new Format({ language, unit, currency: 'USD' })
      expect(parseLength(format.length(steps * step), unit, format.decimalMark)).toBe(steps * step)
    }),
  )
})
