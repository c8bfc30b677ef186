// No part stays unplaced while a rest, or a piece of stock that the plan leaves alone, would hold it.
import { tally } from '../../../lp/master.ts'
import { type Filling, mergeRuns, type Model, piecesOf, type Run } from '../model/model.ts'
import { Remainder } from '../model/remainder.ts'

/** The filling with as many of the parts left as go in, longest first. Undefined if none does. */
function fuller(left: Remainder, open: number[], filling: Filling): Filling | undefined {
  const { model, demands } = left
  let best = filling
  for (const part of open) {
    let count = Math.min(demands[part], Math.floor((model.capacities[best.stock] - best.fill) / model.sizes[part]))
    for (; count > 0; count--) {
      const { parts, counts } = tally(piecesOf(best).concat(Array(count).fill(part)))
      const tried = model.filling(best.stock, parts, counts)
      if (tried.cost === Infinity) continue
      best = tried
      break
    }
  }
  return best === filling ? undefined : best
}

export function toppedUp(model: Model, runs: Run[]): Run[] {
  const left = new Remainder(model).after(runs)
  let open = left.parts()
  if (open.length === 0) return runs
  const untouched = left.stocks().map((stock) => ({
    filling: { stock, parts: [], counts: [], fill: 0, cost: 0 },
    count: Math.min(left.supplies[stock], Number.MAX_SAFE_INTEGER),
  }))
  const topped: Run[] = []
  for (const { filling, count } of [...runs, ...untouched]) {
    let asBefore = count
    while (
      asBefore > 0 &&
      open.length > 0 &&
      filling.fill + model.sizes[open.at(-1)!] <= model.capacities[filling.stock]
    ) {
      const next = fuller(left, open, filling)
      if (!next) break
      const added = (entry: number): number =>
        next.counts[entry] - (filling.counts[filling.parts.indexOf(next.parts[entry])] ?? 0)
      const times = next.parts.reduce(
        (most, part, entry) =>
          added(entry) > 0 ? Math.min(most, Math.floor(left.demands[part] / added(entry))) : most,
        asBefore,
      )
      left.take(filling, -times)
      left.take(next, times)
      topped.push({ filling: next, count: times })
      asBefore -= times
      open = open.filter((part) => left.demands[part] > 0)
    }
    if (asBefore > 0 && filling.fill > 0) topped.push({ filling, count: asBefore })
  }
  return mergeRuns(topped)
}
