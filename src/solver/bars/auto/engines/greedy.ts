// Builds a packing bar by bar: the best bar found for the longest part left is cut as often as it can be.
import { minBy } from '../../../../shared/collections.ts'
import type { Budget } from '../../../search/budget.ts'
import type { Random } from '../../../search/random.ts'
import { BarFiller, type FillOrder } from '../pricing/bar-filler.ts'
import type { Run, Filling } from '../model/model.ts'
import type { Packing, Remainder } from '../model/remainder.ts'

export interface GreedyStyle extends Pick<FillOrder, 'effort' | 'noise'> {
  /** A first pass fills the scarce stock, shortest first, wherever that costs less than this for a unit of fill. */
  bargainRate?: number
}

/** Stock tried for each bar: this many of the shortest that hold the part, and as many of the longest. */
const STOCK_TRIED = 4
/** An order of this many pieces, of which a bar holds this many, is cut in long runs of bars that are this full. */
const VAST = { pieces: 20_000, perBar: 50, full: 0.9998, effort: 10 }

/** On a spent budget it still finishes, by first fit. */
export function packGreedily(whole: Remainder, style: GreedyStyle, random: Random, budget: Budget): Packing {
  const { sizes, capacities } = whole.model
  const left = whole.after()
  const filler = new BarFiller(left, random)
  const runs: Run[] = []
  const isVast = !whole.model.arranger && left.pieces() > VAST.pieces
  let { effort } = style

  function fill(stock: number, anchored: boolean): Filling | undefined {
    if (filler.findsSpent(budget)) effort = 0
    return longRun(stock, anchored) ?? filler.fill(stock, { effort, noise: style.noise, anchored })
  }

  /** First fit would give each bar of a vast order of tiny parts a pattern of its own, each to be laid out. */
  function longRun(stock: number, anchored: boolean): Filling | undefined {
    const [longest] = filler.open
    if (!isVast || longest === undefined || capacities[stock] < VAST.perBar * sizes[longest]) return undefined
    const bars = Math.min(left.supplies[stock], left.demands[longest], left.worth(sizes) / capacities[stock])
    for (let repeats = Math.floor(bars); repeats > 1; repeats >>= 1) {
      const filling = filler.fill(stock, { effort: VAST.effort, noise: 0, anchored, repeats })
      if (filling && filling.fill >= VAST.full * capacities[stock]) return filling
    }
    return undefined
  }

  function cut(filling: Filling): void {
    const count = left.timesFor(filling)
    filler.take(filling, count)
    runs.push({ filling, count })
  }

  for (const stock of style.bargainRate === undefined ? [] : left.stocks()) {
    while (left.supplies[stock] > 0 && left.supplies[stock] < Infinity) {
      const filling = fill(stock, false)
      if (!filling || filling.cost >= style.bargainRate! * filling.fill) break
      cut(filling)
    }
  }

  const stocks = left.stocks()
  let holding = stocks.length
  while (filler.open.length > 0) {
    while (holding > 0 && capacities[stocks[holding - 1]] >= sizes[filler.open[0]]) holding--
    const tried =
      stocks.length - holding <= 2 * STOCK_TRIED
        ? stocks.slice(holding)
        : [...stocks.slice(holding, holding + STOCK_TRIED), ...stocks.slice(-STOCK_TRIED)]
    let fillings = tried.flatMap((stock) => fill(stock, true) ?? [])
    // Defects may have left none of those a stretch that is long enough.
    for (let at = holding; fillings.length === 0 && at < stocks.length; at++)
      fillings = [fill(stocks[at], true) ?? []].flat()
    const best = minBy(style.noise > 0 ? random.shuffle(fillings) : fillings.reverse(), ({ cost, fill }) => cost / fill)
    if (!best) {
      filler.open.shift()
      continue
    }
    cut(best)
    if (left.supplies[best.stock] === 0) stocks.splice(stocks.indexOf(best.stock, holding), 1)
  }
  return whole.packedBy(runs)
}
