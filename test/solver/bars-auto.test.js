import { describe, expect, it } from 'vitest'
import { parseJob } from '../../src/main/files/job-file.ts'
import { range } from '../../src/shared/collections.ts'
import { toTicks } from '../../src/shared/lengths.ts'
import { Budget } from '../../src/solver/search/budget.ts'
import { runLane } from '../../src/solver/search/lane.ts'
import { Random } from '../../src/solver/search/random.ts'
import { highs, solve } from '../support/solving.js'

const mm = (length) => toTicks(length, 'mm')
const parts = (...rows) =>
  rows.map(([length, quantity, maxQuantity], row) => ({ id: `p${row}`, length, quantity, maxQuantity }))
const offcuts = (...lengths) => lengths.map((length, row) => ({ id: `r${row}`, length, quantity: 1, offcut: true }))
const bar = { id: 'bar', length: 6000 }
const plansFor = (job, options) => solve({ kind: 'bars', stock: [bar], ...job }, options)
const bestFor = (job, options) => plansFor(job, options)[0]
const stockCut = (plan) => plan.patterns.flatMap(({ stock, count }) => Array(count).fill(stock)).sort()
const withStrength = (plans, strength) => plans.find(({ strengths }) => strengths.includes(strength))

function randomParts(seed, lengths, most) {
  const random = new Random(seed)
  return parts(...range(lengths).map(() => [random.between(300, 2600), random.between(1, most)]))
}

describe('least material', () => {
  it('packs triplets that leave no slack, and proves it', () => {
    const random = new Random(5)
    const lengths = range(15).flatMap(() => {
      const [first, second] = [random.between(2280, 2900), random.between(1500, 1590)]
      return [first, second, 6000 - first - second]
    })
    const plan = bestFor({ parts: parts(...lengths.map((length) => [length, 1])) }, { steps: 2000 })
    expect(plan).toMatchObject({ optimal: true, totals: { pieces: 15, waste: 0 } })
  })

  it('finds the mix of stock lengths that adds up closest, and proves it', () => {
    const stock = [970, 610, 283].map((length) => ({ id: `s${length}`, length }))
    const plan = bestFor({ stock, parts: parts([41, 30], [37, 30], [29, 30], [23, 30], [11, 30]) })
    const sums = range(6).flatMap((a) => range(8).flatMap((b) => range(16).map((c) => 970 * a + 610 * b + 283 * c)))
    expect(plan.totals.cost).toBe(Math.min(...sums.filter((total) => total >= 30 * 141)))
    expect(plan.optimal).toBe(true)
  })

  it('takes the cheap bars until they run out', () => {
    const stock = [
      { ...bar, cost: 59.9 },
      { id: 'sale', length: 6000, cost: 30.5, quantity: 2 },
    ]
    expect(stockCut(bestFor({ stock, parts: parts([2100, 8]) }))).toEqual([0, 0, 1, 1])
  })

  it('breaks a tie in favour of fewer patterns', () => {
    expect(bestFor({ parts: parts([1400, 12], [800, 12], [700, 12]) }).totals).toMatchObject({ pieces: 6, patterns: 1 })
  })

  it('keeps equal parts of different orders in whole patterns', () => {
    expect(bestFor({ parts: parts([1900, 6], [1900, 6], [1900, 6]) }).totals).toMatchObject({ pieces: 6, patterns: 1 })
  })

  it('places the greatest length when stock runs out', () => {
    const plan = bestFor({ stock: [{ ...bar, quantity: 1 }], parts: parts([4000, 1], [3000, 2]) })
    expect(plan.unplaced).toEqual([{ part: 0, quantity: 1, reason: 'outOfStock' }])
    expect(plan.optimal).toBe(false)
  })

  it('keeps the only long bar for the part that needs it', () => {
    const stock = [{ id: 'long', length: 7000, quantity: 1, cost: 0 }, bar]
    expect(bestFor({ stock, parts: parts([3500, 2], [6500, 1]) }).unplaced).toEqual([])
  })
})

describe('fine lengths', () => {
  it('finds exact fits in thousandths of a millimetre', () => {
    const random = new Random(9)
    const lengths = range(6).flatMap(() => {
      const first = range(3).map(() => random.between(1_100_000, 1_700_000))
      return [...first, 6_000_000 - 3 * 3175 - first[0] - first[1] - first[2]]
    })
    const plan = bestFor({ kerf: 3.175, parts: parts(...lengths.map((length) => [length / 1000, 1])) }, { steps: 1000 })
    expect(plan).toMatchObject({ optimal: true, totals: { pieces: 6 } })
  })

  it('does not take a hundredth too much for a fit', () => {
    expect(bestFor({ parts: parts([2000.01, 30], [2000, 1]) })).toMatchObject({ optimal: true, totals: { pieces: 16 } })
  })
})

describe('the rack', () => {
  const keeping = { objective: 'offcuts', kerf: 4, minOffcut: 400 }

  it.each([
    [500, 520],
    [1000, 1045],
    [2400, 2510],
    [4500, 4720],
  ])('cuts a part of %d from an offcut of %d before a new bar', (part, offcut) => {
    for (const minOffcut of [200, part]) {
      const job = { ...keeping, minOffcut, stock: [{ ...bar, cost: 80 }, ...offcuts(offcut)], parts: parts([part, 1]) }
      expect(stockCut(bestFor(job))).toEqual([1])
    }
  })

  it('gathers the rests in one offcut', () => {
    const plan = bestFor({ minOffcut: 500, parts: parts([1500, 5], [1000, 4], [700, 5]) })
    expect(plan.totals).toMatchObject({ pieces: 3, waste: 0, offcutsMade: 1 })
  })

  it('accepts more scrap for a smaller rack as the control moves to clearing', () => {
    const job = { ...keeping, stock: [bar, ...offcuts(1350, 1360, 1370)], parts: parts([1000, 3]) }
    expect(bestFor({ ...job, rackClearing: 0 }).totals.offcutsUsed).toBe(0)
    expect(bestFor({ ...job, rackClearing: 1 }).totals.offcutsUsed).toBe(3)
  })

  it('presses harder on a crowded rack', () => {
    const used = (...others) =>
      bestFor({ ...keeping, stock: [bar, ...offcuts(1165, ...others)], parts: parts([1000, 1]) }).totals.offcutsUsed
    expect(used()).toBe(0)
    expect(used(...range(14).map((index) => 450 + index))).toBe(1)
  })

  it('uses offcuts first when told to, whatever the scrap', () => {
    const job = { ...keeping, rackClearing: 0, stock: [bar, ...offcuts(1390, 1380)], parts: parts([1000, 5]) }
    expect(bestFor(job).totals.offcutsUsed).toBe(0)
    expect(bestFor({ ...job, offcutsFirst: true }).totals.offcutsUsed).toBe(2)
  })

  it('takes the cheaper of two bars that waste alike', () => {
    const stock = [
      { ...bar, cost: 90 },
      { id: 'other', length: 6000, cost: 85 },
    ]
    expect(stockCut(bestFor({ ...keeping, stock, parts: parts([1490, 8]) }))).toEqual([1, 1])
  })

  it('ignores what an offcut is said to cost', () => {
    const cutAt = (cost) => {
      const stock = [{ ...bar, cost: 80 }, ...offcuts(900, 1500, 2700).map((offcut) => ({ ...offcut, cost }))]
      return bestFor({ ...keeping, stock, parts: randomParts(2, 4, 3) }).objective
    }
    expect(cutAt(undefined)).toBe(cutAt(0))
  })
})

describe('money over time', () => {
  const priced = { ...bar, cost: 60 }
  const keeping = { kerf: 4, minOffcut: 500, stock: [priced] }

  it('buys no bar for the sake of an offcut when nothing is known of the orders to come', () => {
    const plan = bestFor({ ...keeping, parts: parts([1450, 40]) })
    expect(plan).toMatchObject({ spendsLeast: true, totals: { spent: 600, offcutsMade: 0 } })
  })

  it('cuts the offcut that fits closest, of those that cost the same today', () => {
    const job = { ...keeping, stock: [priced, ...offcuts(1490, 1050, 1300)], parts: parts([1000, 1]) }
    expect(stockCut(bestFor(job))).toEqual([2])
  })

  it('spends more for an offcut that past orders would use, and offers the cheapest plan too', () => {
    const stock = [priced, { id: 'short', length: 3100, cost: 50 }]
    const history = range(5).map(() => [{ length: 2990, quantity: 6 }])
    const plans = plansFor({ ...keeping, stock, history, parts: parts([3000, 1]) })
    expect(plans[0].totals.spent).toBe(60)
    expect(withStrength(plans, 'cheapest')).toMatchObject({ spendsLeast: true, totals: { spent: 50 } })
  })

  it('saves a cut where cuts have a price', () => {
    const stock = [priced, { id: 'exact', length: 5996, cost: 61 }]
    const job = { objective: 'value', kerf: 4, stock, parts: parts([2996, 2]) }
    expect(stockCut(bestFor({ ...job, cutCost: 0.5 }))).toEqual([0])
    expect(bestFor({ ...job, cutCost: 2 })).toMatchObject({ objective: 63, optimal: true })
  })

  it('takes from the rack first when told to', () => {
    const job = { ...keeping, rackClearing: 0, stock: [priced, ...offcuts(1490)], parts: parts([1000, 5], [490, 1]) }
    expect(bestFor({ ...job, offcutsFirst: true }).totals.offcutsUsed).toBe(1)
  })

  it.each(['value', 'offcuts'])(
    'keeps no offcut that holds an unplaced part, in a first plan under %s',
    (objective) => {
      const job = { objective, kerf: 3, minOffcut: 300, rackClearing: 0, stock: offcuts(1610), parts: parts([700, 2]) }
      expect(bestFor(job, { steps: 0 }).unplaced).toEqual([])
    },
  )
})

describe('real material', () => {
  const frames = (length, quantity, ends = [45, -45]) => ({ id: `f${length}`, length, quantity, ends })
  const profile = { kerf: 4, depth: 40 }

  it('nests the sides of frames only if the profile may be turned over', () => {
    const job = { ...profile, parts: [frames(1220, 15)] }
    expect(bestFor({ ...job, reversible: true })).toMatchObject({ optimal: true, totals: { pieces: 3, cuts: 18 } })
    expect(bestFor(job)).toMatchObject({ optimal: true, totals: { pieces: 4, cuts: 30 } })
  })

  it('finds the one order that fits: square parts, a part with one mitre, then frames', () => {
    // 6000 = 1000 + 4 + 1500 + 2 x 1782 - 2 x 34.34 + 0.68
    const job = {
      ...profile,
      reversible: true,
      parts: [frames(1782, 2), frames(1500, 1, [45, 0]), ...parts([1000, 1])],
    }
    expect(bestFor(job).totals.pieces).toBe(1)
  })

  it('nests more parts than it can try every order of', () => {
    const job = { ...profile, reversible: true, parts: [frames(100, 30), frames(101, 30, [0, 45]), ...parts([30, 40])] }
    expect(bestFor({ ...job, stock: [{ ...bar, length: 5960 }] }).totals.pieces).toBe(1)
  })

  it('shares parts among the stretches between defects, where first fit fails', () => {
    const dented = { id: 'dented', length: 3100, cost: 10, defects: [{ x: 1400, length: 100 }] }
    const plan = bestFor({ stock: [dented], parts: parts([900, 1], [700, 3]) })
    expect(plan).toMatchObject({ optimal: true, totals: { pieces: 1, waste: mm(100) } })
  })

  it('cuts extras from the scrap beside mitres', () => {
    const job = { ...profile, parts: [frames(2800, 2), { ...frames(190, 0), maxQuantity: 5 }] }
    expect(bestFor(job).totals).toMatchObject({ pieces: 1, extraParts: 2 })
  })
})

describe('set-ups', () => {
  it('are at most half as many again as those of a plan without waste that is known to exist', () => {
    const random = new Random(3)
    const quantities = new Map()
    let bars = 0
    for (let pattern = 0; pattern < 24; pattern++) {
      const [count, first, second] = [random.between(3, 20), 20 * random.between(75, 115), 20 * random.between(75, 115)]
      for (const length of [first, second, 6000 - first - second])
        quantities.set(length, (quantities.get(length) ?? 0) + count)
      bars += count
    }
    const { totals } = bestFor({ parts: parts(...quantities) }, { steps: 1500 })
    expect(totals.pieces).toBe(bars)
    expect(totals.patterns).toBeLessThanOrEqual(1.5 * 24)
  })

  it('stay few for a vast order of tiny parts, even in a first plan', () => {
    const plan = bestFor({ parts: parts(...range(200).map((row) => [5 + row / 10, 200])) }, { steps: 0 })
    expect(plan.totals).toMatchObject({ pieces: 100, parts: 40_000 })
    expect(plan.totals.patterns).toBeLessThan(30)
  })
})

describe('extra parts', () => {
  it.each(['material', 'offcuts'])('fill scrap but open no stock under %s', (objective) => {
    const job = { objective, stock: [bar, ...offcuts(300)], parts: parts([2800, 4], [300, 0, 50]) }
    expect(bestFor(job).totals).toMatchObject({ pieces: 2, extraParts: 2, waste: mm(200) })
  })

  it('fill the scrap of new stock when offcuts come first', () => {
    const job = { objective: 'offcuts', offcutsFirst: true, stock: [bar, ...offcuts(200)] }
    expect(bestFor({ ...job, parts: parts([2800, 2], [300, 0, 5]) }).totals.extraParts).toBe(1)
  })

  it('leave a rest that is worth keeping', () => {
    const plan = bestFor({ minOffcut: 500, parts: parts([2000, 2, 3]) })
    expect(plan.totals).toMatchObject({ extraParts: 0, offcutsMade: 1 })
  })
})

describe('alternatives', () => {
  it.each([
    ['fewestPatterns', 'patterns', 6],
    ['fewerCycles', 'cycles', 4],
  ])('include %s', (strength, measure, seed) => {
    const plans = plansFor({ kerf: 3, stack: 6, parts: randomParts(seed, 10, 40) }, { steps: 1500 })
    expect(withStrength(plans, strength).totals[measure]).toBeLessThan(plans[0].totals[measure])
  })

  it('offer less waste and more of the rack cleared', () => {
    const stock = [bar, ...offcuts(1010, 1020, 1380, 1390)]
    const plans = plansFor({ objective: 'offcuts', kerf: 4, minOffcut: 400, stock, parts: parts([1000, 4]) })
    const growth = ({ totals }) => totals.offcutsMade - totals.offcutsUsed
    expect(withStrength(plans, 'leastWaste').totals.waste).toBeLessThan(plans[0].totals.waste)
    expect(growth(withStrength(plans, 'clearsRack'))).toBeLessThan(growth(plans[0]))
  })

  it('offer the cheapest plan where the least waste is dear', () => {
    const stock = [
      { ...bar, cost: 50 },
      { id: 'exact', length: 5600, cost: 54 },
    ]
    const plans = plansFor({ objective: 'offcuts', minOffcut: 500, stock, parts: parts([2800, 8]) })
    expect(plans.map(({ totals }) => totals.cost)).toEqual([216, 200])
  })
})

describe('the search', () => {
  const usual = {
    kerf: 4,
    minOffcut: 400,
    stock: [bar, ...offcuts(...range(30).map((index) => 420 + 83 * index))],
    parts: randomParts(1, 20, 9),
  }

  it('repeats exactly from the same seed', () => {
    expect(plansFor(usual, { steps: 200 })).toEqual(plansFor(usual, { steps: 200 }))
  })

  it('ends by itself on a usual order, close to its bound', () => {
    expect(bestFor({ ...usual, objective: 'offcuts' }, { steps: 1e9 }).gap).toBeLessThan(0.002)
    expect(bestFor(usual, { steps: 1e9 })).toMatchObject({ spendsLeast: true })
  })

  it('leaves the proof to another lane that has found it', () => {
    const { job } = parseJob({ kind: 'bars', stock: [bar], parts: parts([2600, 6], [1750, 6], [1650, 6], [900, 1]) })
    const runWith = (lane, inbox) => {
      const sent = []
      const link = { highs, budget: Budget.ofSteps(500), send: (finding) => sent.push(finding), finish() {} }
      runLane({ job, method: 'auto', seed: 1, lane, lanes: 2 }, { ...link, receive: () => inbox.splice(0) })
      return sent
    }
    const boundsIn = (findings) => findings.filter((finding) => 'bound' in finding)
    expect(boundsIn(runWith(1, []))).not.toEqual([])
    expect(boundsIn(runWith(1, runWith(0, [])))).toEqual([])
  })

  it('gives a complete plan for thousands of lengths on a spent budget', () => {
    const plan = bestFor({ ...usual, parts: randomParts(3, 3000, 20) }, { steps: 0 })
    expect(plan.unplaced).toEqual([])
    expect(plan.totals.standardWaste).toBeLessThan(0.03)
  })
})
