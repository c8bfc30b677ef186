import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { sum } from '../../src/shared/collections.ts'
import { Knapsack } from '../../src/solver/knapsack.ts'

function bruteForce([item, ...others], capacity) {
  if (!item) return 0
  let best = 0
  for (let count = 0; count <= item.most && count * item.size <= capacity; count++)
    best = Math.max(best, count * item.value + bruteForce(others, capacity - count * item.size))
  return best
}

const numbered = (items) => items.map((item, id) => ({ ...item, id }))
const smallItems = fc
  .array(
    fc.record({
      size: fc.integer({ min: 1, max: 25 }),
      value: fc.integer({ min: -2, max: 30 }),
      most: fc.constantFrom(0, 1, 2, 3, 5, Infinity),
    }),
    { maxLength: 5 },
  )
  .map(numbered)

describe('the knapsack', () => {
  it.each([1, 1e9])('agrees with brute force at every capacity, in units of %d', (unit) => {
    fc.assert(
      fc.property(smallItems, fc.nat(30), (items, capacity) => {
        const scaled = items.map((item) => ({ ...item, size: item.size * unit }))
        const knapsack = Knapsack.of(scaled, 30 * unit)
        const packed = knapsack.idsWithin(capacity * unit).map((id) => items[id])
        expect(knapsack.exact).toBe(true)
        expect(knapsack.valueWithin(capacity * unit)).toBe(bruteForce(items, capacity))
        expect(sum(packed, ({ value }) => value)).toBe(bruteForce(items, capacity))
        expect(sum(packed, ({ size }) => size)).toBeLessThanOrEqual(capacity)
        for (const item of items) expect(packed.filter((one) => one === item).length).toBeLessThanOrEqual(item.most)
      }),
      { numRuns: 300 },
    )
  })

  it('says when it has thinned its packings, and still packs nearly full', () => {
    const sizes = Array.from({ length: 30 }, (_, index) => Math.round(1e9 * Math.sqrt(index + 2)))
    const knapsack = Knapsack.of(numbered(sizes.map((size) => ({ size, value: size, most: 2 }))), 4e10)
    const filled = sum(knapsack.idsWithin(4e10), (id) => sizes[id])
    expect(knapsack.exact).toBe(false)
    expect(filled).toBeLessThanOrEqual(4e10)
    expect(filled).toBeGreaterThan(0.999 * 4e10)
  })
})
