// Lagrangian prices. Give each part any value; let a stock's rebate be the least, over its fillings, of cost less
// value, or 0 if that is positive. Then every packing costs at least
//
//   sum of demand x value  +  sum of supply x rebate
//
// and exceeds that by at least the regret of each of its bars: cost - value - rebate, which is never negative.
import type { Duals } from '../../../lp/master.ts'
import type { Remainder } from '../model/remainder.ts'

/** `partDuals` are the values and `stockDuals` the rebates. */
export interface Prices extends Duals {
  bound: number
}

/** No packing cuts more bars than it has parts, so even unlimited stock has a finite supply. */
export function pricesFrom(left: Remainder, partDuals: Float64Array, leastNetCost: (stock: number) => number): Prices {
  const pieces = left.pieces()
  const stockDuals = new Float64Array(left.supplies.length)
  let bound = left.worth(partDuals)
  for (const stock of left.stocks()) {
    stockDuals[stock] = Math.min(0, leastNetCost(stock))
    bound += Math.min(pieces, left.supplies[stock]) * stockDuals[stock]
  }
  return { partDuals, stockDuals, bound }
}

/** The best prices that value each part by its size alone, as if parts could be poured into bars. `precision` is relative. */
export function pricesByLength(left: Remainder, precision = 1e-13): Prices & { rate: number } {
  const { sizes, capacities, curves, shortfallCosts } = left.model
  const [parts, pieces, total] = [left.parts(), left.pieces(), left.worth(sizes)]
  const shortest = sizes[parts.at(-1)!]
  const stocks = left.stocks().filter((stock) => capacities[stock] >= shortest)
  const fillAt = (stock: number, rate: number): number => curves[stock].bestFill(shortest, capacities[stock], rate)
  const netCost = (stock: number, rate: number): number => {
    const fill = fillAt(stock, rate)
    return curves[stock].cost(fill) - rate * fill
  }
  // The bound is concave in the rate, and peaks where the stock worth cutting just holds the parts.
  let high = parts.reduce((least, part) => Math.min(least, shortfallCosts[part] / sizes[part]), Infinity)
  let rate = -high
  for (const stock of stocks)
    if (left.supplies[stock] >= pieces)
      high = Math.min(high, ((1 + 1e-9) * Math.max(0, curves[stock].cost(capacities[stock]))) / capacities[stock])
  if (stocks.every((stock) => curves[stock].opening >= 0 && netCost(stock, 0) >= 0)) rate = 0
  for (let halving = 0; halving < 70 && high - rate > precision * Math.abs(high); halving++) {
    const middle = (rate + high) / 2
    let held = 0
    for (const stock of stocks)
      if (netCost(stock, middle) < 0) held += Math.min(pieces, left.supplies[stock]) * fillAt(stock, middle)
    if (held > total) high = middle
    else rate = middle
  }
  const values = sizes.map((size) => rate * size)
  return { rate, ...pricesFrom(left, values, (stock) => (capacities[stock] >= shortest ? netCost(stock, rate) : 0)) }
}
