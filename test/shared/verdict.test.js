import { expect, test } from 'vitest'
import { Format } from '../../src/shared/format.ts'
import { verdictOf } from '../../src/shared/verdict.ts'

const format = new Format({ language: 'en', unit: 'mm', currency: 'USD' })
const [SMALL, LARGE] = [1, 2]

test.each([
  ['undesirable', SMALL, 4, 'Little waste, but more offcuts to store.'],
  ['undesirable', LARGE, 4, 'This order cuts poorly from this stock.'],
  ['acceptable', SMALL, 1, 'A fair plan.'],
])('a verdict blames the yield only for a large waste: %s, term %i', (rated, standardWaste, offcutsMade, headline) => {
  const plan = {
    totals: { material: 100, waste: 8, rackBefore: 0, offcutsUsed: 0, offcutsMade },
    rating: { class: rated, rules: [{ terms: { standardWaste, offcutWaste: SMALL } }] },
    unplaced: [],
  }
  expect(verdictOf(plan, format).headline).toBe(headline)
})
