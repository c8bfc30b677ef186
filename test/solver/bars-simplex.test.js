import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { range } from '../../src/shared/collections.ts'
import { Master, tally } from '../../src/solver/lp/master.ts'
import { SmallMaster } from '../../src/solver/lp/small-master.ts'
import { Budget } from '../../src/solver/search/budget.ts'
import { highs } from '../support/solving.js'

const whole = (min, max) => fc.integer({ min, max })

describe('the dense simplex', () => {
  const keyOf = ({ stock, pieces }) => `${stock} ${pieces.toSorted()}`

  it('agrees with HiGHS as demands, supplies and switches change', () => {
    const column = fc.record({
      stock: whole(0, 1),
      cost: whole(-2, 20),
      pieces: fc.array(whole(0, 5), { minLength: 1, maxLength: 5 }),
    })
    const change = fc.record({
      column,
      part: whole(0, 5),
      demand: whole(0, 9),
      supply: whole(0, 5),
      toggled: fc.nat(),
      on: fc.boolean(),
    })
    fc.assert(
      fc.property(fc.array(change, { minLength: 25, maxLength: 25 }), fc.boolean(), (changes, exact) => {
        const most = (demand) => (exact ? demand : Infinity)
        const demands = range(6).map(() => ({ least: 4, most: most(4), shortfallCost: 100 }))
        const masters = [new Master(highs, demands, [3, Infinity]), new SmallMaster(demands, [3, Infinity])]
        changes.forEach(({ column: { stock, cost, pieces }, part, demand, supply, toggled, on }, turn) => {
          const [expected, actual] = masters.map((master) => {
            const isNew = changes.findIndex((other) => keyOf(other.column) === keyOf({ stock, pieces })) === turn
            if (isNew) master.add({ stock, cost: stock === 0 ? cost : Math.abs(cost), ...tally(pieces) })
            master.setDemand(part, demand, most(demand))
            master.setSupply(0, supply)
            master.setColumnBounds(toggled % master.columns.length, 0, on ? Infinity : 0)
            return master.solve(Budget.ofSteps(1000)).objective
          })
          expect(actual).toBeCloseTo(expected, 6)
        })
        masters[0].dispose()
      }),
      { numRuns: 20 },
    )
  })
})
