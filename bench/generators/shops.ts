// Made-up shops: what each buys, and the orders that it gets. Sizes are millimetres.
import { range } from '../../src/shared/collections.ts'
import type { Random } from '../../src/solver/search/random.ts'

export interface Shop {
  name: string
  /** A job file without its parts. */
  rules: { kind: 'bars' | 'panels'; stock: object[]; [field: string]: unknown }
  /** In a season. */
  orders: number
  drawOrder(random: Random): object[]
}

const THICKNESS = 18

/** Heights and depths: base, wall and tall units, and wardrobes. */
const CARCASSES = [
  { height: 720, depth: 560, shelves: 1 },
  { height: 700, depth: 320, shelves: 2 },
  { height: 2100, depth: 560, shelves: 4 },
  { height: 2300, depth: 500, shelves: 3 },
]

/** The parts of one cabinet made to measure. On a board with grain, those that show may not turn. */
export function cabinet(random: Random, grained: boolean): object[] {
  const { height, depth, shelves } = random.pick(CARCASSES)
  const width = 10 * random.between(30, 100)
  const inner = width - 2 * THICKNESS
  const doors = width > 600 ? 2 : 1
  const drawers = height < 1000 && depth > 400 ? random.below(4) : 0
  const parts = [
    { length: height, width: depth, quantity: 2, rotate: !grained },
    { length: inner, width: depth, quantity: 2 },
    { length: inner - 2, width: depth - 20, quantity: shelves },
    { length: inner, width: 90, quantity: 2 },
    { length: height - 4, width: width / doors - 4, quantity: doors, rotate: !grained },
    { length: depth - 60, width: 140, quantity: 2 * drawers },
    { length: inner - 62, width: 140, quantity: 2 * drawers },
  ]
  return parts.filter(({ quantity }) => quantity > 0)
}

type Prices = [size: number[], price: number][]

function barShop(name: string, minOffcut: number, prices: Prices, lengthOf: (random: Random) => number): Shop {
  return {
    name,
    rules: { kind: 'bars', kerf: 3, minOffcut, stock: prices.map(([[length], cost]) => ({ length, cost })) },
    orders: 30,
    drawOrder: (random) =>
      range(random.between(2, 7)).map(() => ({ length: lengthOf(random), quantity: random.between(1, 9) })),
  }
}

function panelShop(name: string, grained: boolean, mostCabinets: number, prices: Prices): Shop {
  const stock = prices.map(([[length, width], cost]) => ({ length, width, cost, trim: 10 }))
  return {
    name,
    rules: { kind: 'panels', kerf: 4, stages: 3, minOffcut: { length: 500, width: 250 }, stock },
    orders: 20,
    drawOrder: (random) => range(random.between(1, mostCabinets)).flatMap(() => cabinet(random, grained)),
  }
}

const between = (least: number, most: number) => (random: Random) => random.between(least, most)
const DOOR_LENGTHS = [620, 720, 820, 920, 1240, 1640, 2110, 2150]

// prettier-ignore
export const SHOPS: Shop[] = [
  barShop('Framing timber', 500, [[[2400], 21], [[3000], 31], [[4200], 47], [[5400], 68]], between(350, 2350)),
  barShop('Steel tube', 400, [[[6000], 150], [[12000], 282]], between(600, 4600)),
  barShop('Door frames', 300, [[[4400], 62], [[5800], 78], [[6000], 86]], (random) => random.pick(DOOR_LENGTHS)),
  barShop('Railings', 400, [[[6000], 70], [[7000], 88]], between(1400, 3600)),
  barShop('Aluminium, one length', 400, [[[6000], 110]], between(300, 2700)),
  panelShop('Plywood, whole or half', true, 3, [[[2440, 1220], 190], [[1220, 1220], 118]]),
  panelShop('Wood-grain MDF', true, 6, [[[2750, 1840], 340], [[2200, 1840], 300]]),
  panelShop('White MDF, one size', false, 6, [[[2750, 1850], 240]]),
]
