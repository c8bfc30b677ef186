import { expect, test } from 'vitest'
import { Front } from '../../src/solver/search/front.ts'

function frontOf(stack, ...plans) {
  const front = new Front({ objective: 'material', stack })
  for (const { pieces, missing = 0, ...rest } of plans) {
    const totals = {
      pieces,
      cost: pieces,
      waste: pieces,
      patterns: 5,
      cycles: pieces,
      offcutsMade: 0,
      offcutsUsed: 0,
      ...rest,
    }
    front.admit({ patterns: [pieces, totals.cycles, totals.patterns], missing, objective: pieces, totals })
  }
  return front
}
const offered = (front) =>
  front.solutions('auto').map(({ patterns, strengths }) => [...patterns, ...strengths].join(' '))

test('a complete plan beats a cheaper one that leaves parts out, and ties go to fewer patterns', () => {
  expect(offered(frontOf(1, { pieces: 8, missing: 1 }, { pieces: 10 }, { pieces: 10, patterns: 4 }))).toEqual([
    '10 10 4 recommended',
  ])
})

test('stock is traded for cycles only by plans that nothing dominates, within a tenth more', () => {
  const plans = [
    [100, 30],
    [102, 27],
    [103, 28],
    [110, 25],
    [111, 24],
  ].map(([pieces, cycles]) => ({ pieces, cycles }))
  expect(offered(frontOf(4, ...plans))).toEqual([
    '100 30 5 recommended',
    '102 27 5 fewerCycles',
    '110 25 5 fewerCycles',
  ])
})

test('only a bound that reaches the objective makes a plan optimal', () => {
  const front = frontOf(1, { pieces: 10 })
  expect(front.solutions('auto')[0].optimal).toBe(false)
  front.raiseBound(9)
  expect(front.solutions('auto')[0]).toMatchObject({ optimal: false, bound: 9, gap: 0.1 })
  front.raiseBound(10)
  expect(front.solutions('auto')[0]).toMatchObject({ optimal: true, gap: 0 })
})
