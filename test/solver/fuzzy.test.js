import fc from 'fast-check'
import { expect, test } from 'vitest'
import { DEFAULT_FUZZY_LIMITS } from '../../src/shared/cutting/fuzzy-limits.ts'
import { rate } from '../../src/solver/quality/fuzzy.ts'

const rateBars = (standardWaste, offcutWaste, rackRatio, rackAfter = 0) =>
  rate({ standardWaste, offcutWaste, rackRatio, rackAfter }, DEFAULT_FUZZY_LIMITS.bars)

// Cherri, Alem and Silva (2011): the inputs are their Table 2, the results their Table 4.
test.each([
  ['COLA', 0.0183, 0.0556, 0.254, 0.8, 'undesirable'],
  ['FFD', 0.0088, 0.0328, 0.6447, 0.437, 'acceptable'],
  ['FFD_A', 0.0002, 0.009, 0.954, 0.388, 'desirable'],
  ['RAG 1', 0.0021, 0.0977, 0.911, 0.6, 'acceptable'],
  ['RAG_A 1', 0.0005, 0.007, 0.9508, 0.385, 'desirable'],
])('reproduces the published rating of %s', (_, standard, offcut, ratio, index, name) => {
  const rating = rateBars(standard, offcut, ratio)
  expect(Math.abs(rating.index - index)).toBeLessThan(0.0011)
  expect(rating.class).toBe(name)
})

test('RAG_A fires the two rules that the paper walks through', () => {
  expect(rateBars(0.0005, 0.007, 0.9508).rules.map((rule) => rule.class)).toEqual(['desirable', 'ideal'])
})

test('without a rack ratio, one offcut left counts as much reduced and two as grown', () => {
  expect(rateBars(0, 0, null, 1)).toMatchObject({ index: 0.2, class: 'ideal' })
  expect(rateBars(0, 0, null, 2)).toMatchObject({ index: 0.6, class: 'acceptable' })
})

test('any inputs give an index between the outer peaks', () => {
  const upTo = (max) => fc.double({ min: 0, max, noNaN: true })
  fc.assert(
    fc.property(upTo(0.03), upTo(0.06), upTo(2), (standard, offcut, ratio) => {
      const { index } = rateBars(standard, offcut, ratio)
      return index >= 0.2 && index <= 1
    }),
  )
})
