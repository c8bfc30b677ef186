// Which bars to buy, where each costs its price however full. Once the number of bars of each stock is fixed, the
// relaxation is nearly always right about whether the parts fit, so the search is over those mixes (Benders' method):
//
//   minimise    sum_k price_k y_k                    y_k whole, 0 <= y_k <= supply_k
//   subject to  sum_k worth_k y_k >= need            for each test
//
// A test gives each part a value: `need` is the value of all parts and `worth_k` the most that a bar of stock k holds.
// A mix that the relaxation rejects yields a test that it fails. The cheapest mix that passes is a lower bound.
import { range } from '../../../../shared/collections.ts'
import type { Knapsack } from '../pricing/knapsack.ts'
import type { Fractional } from '../pricing/relaxation.ts'
import type { Remainder } from '../model/remainder.ts'

const STEPS = 60_000

export interface Mix {
  /** Bars of each stock. */
  counts: Float64Array
  cost: number
}

interface Test {
  need: number
  /** By place in the search order. */
  worths: number[]
  /** The least price for a unit of worth from each place on. */
  rates: number[]
}

export class StockMixes {
  private readonly whole: Remainder
  private readonly knapsack: Knapsack
  /** Bargains in short supply first, since the tests price what is left as if any amount could be had. */
  private readonly order: number[]
  private readonly prices: number[]
  private readonly tests: Test[] = []
  /** The relaxation's own mix, which the search starts from. */
  private readonly centre: Float64Array
  private readonly tried = new Set<string>()
  private cheapestTried = Infinity
  /** No complete packing costs less. */
  bound: number

  constructor(whole: Remainder, root: Fractional, knapsack: Knapsack) {
    const { model } = whole
    const { stockDuals, partDuals, bound } = root.prices
    this.whole = whole
    this.knapsack = knapsack
    this.bound = model.roundUp(bound)
    this.centre = new Float64Array(whole.supplies.length)
    for (const { filling, count } of root.runs) this.centre[filling.stock] += count
    const isBargain = (stock: number): number => Number(stockDuals[stock] < -1e-6 * model.unit)
    this.order = whole.stocks().sort((a, b) => isBargain(b) - isBargain(a) || this.centre[a] - this.centre[b])
    this.prices = this.order.map((stock) => model.curves[stock].opening)
    this.addTest(partDuals)
    this.addTest(model.sizes)
  }

  addTest(values: Float64Array): void {
    this.knapsack.solve(this.whole, values)
    const worths = this.order.map((stock, place) => this.prices[place] - this.knapsack.leastNetCost(stock))
    const rates = [Infinity]
    for (const place of range(worths.length).reverse())
      rates.unshift(Math.min(rates[0], worths[place] > 0 ? this.prices[place] / worths[place] : Infinity))
    this.tests.push({ need: this.whole.worth(values) * (1 - 1e-10), worths, rates })
  }

  /** Keeps a mix that passed the tests from being proposed again. */
  setAside({ counts, cost }: Mix): void {
    this.tried.add(String(counts))
    this.cheapestTried = Math.min(this.cheapestTried, cost)
  }

  /** The cheapest new mix found that passes every test and costs no more than `ceiling`. */
  next(ceiling: number): Mix | undefined {
    const { order, prices, tests, whole } = this
    const { step, tolerance } = whole.model
    const pieces = whole.pieces()
    const counts = new Float64Array(whole.supplies.length)
    const needs = range(order.length + 1).map(() => Float64Array.from(tests, ({ need }) => need))
    let best: Mix | undefined
    let steps = STEPS

    const search = (place: number, cost: number): void => {
      let [toCome, enough] = [0, 0]
      for (let test = 0; test < tests.length; test++) {
        const need = needs[place][test]
        if (need <= 0) continue
        toCome = Math.max(toCome, need * tests[test].rates[place])
        enough = Math.max(enough, Math.ceil(need / (tests[test].worths[place] ?? 0)))
      }
      if (cost + toCome > ceiling) return
      if (enough === 0) {
        if (this.tried.has(String(counts))) return
        best = { counts: counts.slice(), cost }
        ceiling = cost - Math.max(tolerance, step - tolerance)
        return
      }
      const stock = order[place]
      const most = Math.min(enough, pieces, whole.supplies[stock])
      const least = place === order.length - 1 ? most : 0
      const start = Math.max(least, Math.min(most, Math.round(this.centre[stock])))
      for (let turn = 0; turn <= 2 * Math.max(start - least, most - start); turn++) {
        const count = turn % 2 === 0 ? start + turn / 2 : start - (turn + 1) / 2
        if (count < least || count > most) continue
        if (ceiling < this.bound || steps-- < 0) break
        counts[stock] = count
        for (let test = 0; test < tests.length; test++)
          needs[place + 1][test] = needs[place][test] - count * tests[test].worths[place]
        search(place + 1, cost + count * prices[place])
      }
      counts[stock] = 0
    }

    search(0, 0)
    if (steps >= 0)
      this.bound = Math.max(
        this.bound,
        Math.min(this.cheapestTried, best?.cost ?? whole.model.roundUp(ceiling + 11 * tolerance)),
      )
    return best
  }
}
