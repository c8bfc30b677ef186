import { describe, expect, test } from 'vitest'
import { Front } from '../../src/solver/search/front.ts'

function candidateOf({ pieces, missing = 0, ...rest }) {
  const none = { fenceChanges: 0, turns: 0, extraParts: 0, offcutsMade: 0, offcutsUsed: 0 }
  const totals = { pieces, waste: pieces, patterns: 5, cycles: pieces, cuts: 20, ...none, ...rest }
  return { patterns: [pieces, totals.cycles, totals.patterns], missing, objective: pieces, spending: pieces, totals }
}

function frontOf(stack, ...plans) {
  const front = new Front({ objective: 'material', stack })
  for (const plan of plans) front.admit(candidateOf(plan))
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
  front.learn({ bound: 9 })
  expect(front.solutions('auto')[0]).toMatchObject({ optimal: false, bound: 9, gap: 0.1 })
  front.learn({ bound: 10 })
  expect(front.solutions('auto')[0]).toMatchObject({ optimal: true, gap: 0 })
})

test('among equal plans the one with fewer cuts leads, and one with a little more stock is offered as easiest', () => {
  const plans = [
    { pieces: 10, cuts: 90 },
    { pieces: 10, cuts: 80 },
    { pieces: 11, cuts: 60 },
  ]
  const front = frontOf(1, ...plans)
  expect(offered(front)).toEqual(['10 10 5 recommended', '11 11 5 easiest'])
  expect(frontOf(1, plans[0]).admit(candidateOf(plans[1]))).toBe(true)
  expect(frontOf(1, plans[1]).admit(candidateOf(plans[0]))).toBe(false)
})

describe('under value', () => {
  const rackPolicy = { clearing: 0.5, offcutsFirst: false }
  function leaderOf(fields) {
    const front = new Front({ objective: 'value', stack: 1, rackPolicy, ...fields })
    front.admit({ ...candidateOf({ pieces: 10 }), objective: 10 })
    front.admit({ ...candidateOf({ pieces: 13, waste: 0, offcutsMade: 13 }), objective: 9 })
    front.learn({ spendingBound: 10 })
    return front
  }

  test('without history the plan that spends least leads, and is said to', () => {
    expect(leaderOf({}).solutions('auto')[0]).toMatchObject({ objective: 10, spendsLeast: true, optimal: false })
  })

  test('with history a dearer plan may lead, and the cheapest is offered beside it', () => {
    const front = leaderOf({ history: [[{ length: 1, quantity: 1 }]] })
    expect(offered(front)).toEqual(['13 13 5 recommended', '10 10 5 cheapest clearsRack'])
    expect(front.solutions('auto').map(({ spendsLeast }) => spendsLeast)).toEqual([false, true])
  })
})
