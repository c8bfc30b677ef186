import fc from 'fast-check'
import { expect, test } from 'vitest'
import { PAPER_LIMITS, SHOP_LIMITS } from '../../src/shared/cutting/fuzzy-limits.ts'
import { rate } from '../../src/solver/quality/fuzzy.ts'
import { solve } from '../support/solving.js'

const rateBars = (standardWaste, offcutWaste, rackRatio, limits = PAPER_LIMITS) =>
  rate({ standardWaste, offcutWaste, rackBefore: 100, rackAfter: 100 * rackRatio, unplacedShare: 0 }, limits)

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

// Their Table 3. A row is a standard waste and an offcut waste; a column is a rack ratio, from much reduced to grown.
test.each([
  [0, 0, 'ideal desirable acceptable acceptable'],
  [0, 1, 'desirable desirable acceptable undesirable'],
  [0, 2, 'acceptable acceptable acceptable undesirable'],
  [1, 0, 'desirable acceptable acceptable undesirable'],
  [1, 1, 'desirable acceptable acceptable undesirable'],
  [1, 2, 'acceptable acceptable undesirable undesirable'],
  [2, 0, 'acceptable acceptable undesirable undesirable'],
  [2, 1, 'acceptable undesirable undesirable undesirable'],
  [2, 2, 'undesirable undesirable undesirable unacceptable'],
])('at the peaks of standard waste %i and offcut waste %i, the rules say: %s', (standard, offcut, classes) => {
  const { standardWaste, offcutWaste, rackRatio } = PAPER_LIMITS
  const rated = rackRatio.map((ratio) => rateBars(standardWaste[standard], offcutWaste[offcut], ratio).class)
  expect(rated.join(' ')).toBe(classes)
})

function ratingOf(...parts) {
  const named = parts.map(([length, quantity], index) => ({ id: `p${index}`, length, quantity }))
  return solve({ kind: 'bars', stock: [{ id: 'bar', length: 6000 }], parts: named })[0].rating
}

test('on an empty rack, little waste is desirable and half a bar of it undesirable', () => {
  expect([ratingOf([5994, 3]).class, ratingOf([3120, 3]).class]).toEqual(['desirable', 'undesirable'])
})

test('a plan that leaves a part out is unacceptable, and one that places nothing is the worst', () => {
  expect(ratingOf([6000, 1000], [7000, 1]).class).toBe('unacceptable')
  expect(ratingOf([7000, 1])).toMatchObject({ index: 1, class: 'unacceptable' })
})

test('a waste that does not exist is rated as the other is', () => {
  const [standard, offcut] = [PAPER_LIMITS.standardWaste[2], PAPER_LIMITS.offcutWaste[2]]
  const both = rateBars(standard, offcut, 0.5).index
  expect([rateBars(standard, null, 0.5).index, rateBars(null, offcut, 0.5).index]).toEqual([both, both])
})

test('on a small rack, one offcut more before or after moves the index by less than a class', () => {
  const small = fc.integer({ min: 0, max: 12 })
  fc.assert(
    fc.property(small, small, fc.constantFrom(null, 0.01), (before, after, offcutWaste) => {
      const indexOf = (rackBefore, rackAfter) =>
        rate({ standardWaste: 0.01, offcutWaste, rackBefore, rackAfter, unplacedShare: 0 }, SHOP_LIMITS.bars).index
      for (const other of [indexOf(before + 1, after), indexOf(before, after + 1)])
        expect(Math.abs(other - indexOf(before, after))).toBeLessThan(0.15)
    }),
  )
})

test('with all three inputs, a rack of three has the plain ratio of the paper', () => {
  const measures = { standardWaste: 0, offcutWaste: 0, rackBefore: 3, rackAfter: 2, unplacedShare: 0 }
  expect(rate(measures, PAPER_LIMITS).inputs.rackRatio).toBe(2 / 3)
})

test("the thresholds of a small loss are the job's", () => {
  const job = { kind: 'bars', stock: [{ id: 'bar', length: 1000 }], parts: [{ id: 'p', length: 980, quantity: 2 }] }
  expect(solve(job)[0].rests).toMatchObject({ smallLoss: 0, middlingLoss: 2 })
  expect(solve({ ...job, smallLoss: { standard: 0.02, offcut: 0.05 } })[0].rests.smallLoss).toBe(2)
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
