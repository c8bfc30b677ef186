import { expect, test } from 'vitest'
import { generateColumns } from '../../src/solver/lp/column-generation.ts'
import { Master, tally } from '../../src/solver/lp/master.ts'
import { Budget } from '../../src/solver/search/budget.ts'
import { highs } from '../support/solving.js'

const column = (...pieces) => ({ stock: 0, cost: 1, ...tally(pieces) })
const demand = (least) => ({ least, most: Infinity, shortfallCost: 100 })

test('column generation reaches the relaxation, and the integer finish rounds it', () => {
  const master = new Master(highs, [demand(3), demand(2)], [Infinity])
  const budget = Budget.ofSteps(1000)
  const patterns = [column(0), column(0, 0), column(1), column(0, 1), column(1, 1)]
  const { relaxation, converged } = generateColumns(master, () => patterns, budget)
  expect(converged).toBe(true)
  expect(relaxation.objective).toBeCloseTo(2.5)
  const { values, proved } = master.solveInteger(budget, [3, 0, 2])
  expect(proved).toBe(true)
  expect(values.reduce((a, b) => a + b)).toBe(3)
  master.dispose()
})

test('parts that the stock cannot cover are a shortfall, not a failure', () => {
  const master = new Master(highs, [demand(5)], [2])
  master.add(column(0, 0))
  expect([...master.solve(Budget.ofSteps(10)).shortfalls]).toEqual([1])
  master.dispose()
})
