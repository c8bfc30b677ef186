// Two ways to cut part of a packing again: a few bars by greedy or exact search, or many by relaxation and a dive.
import { reducedCost } from '../../../lp/master.ts'
import { decisiveFor, dive, type Dive } from './dive.ts'
import { packExactly } from './exact-finish.ts'
import { packGreedily } from './greedy.ts'
import { chooseNeighbourhood, type Neighbourhood, type Reach } from './neighbourhood.ts'
import { type Prices, pricesByLength } from '../bounds/by-prices.ts'
import { type Run, costOf, type Filling, mergeRuns, piecesIn } from '../model/model.ts'
import { Relaxed } from '../pricing/relaxation.ts'
import type { SearchContext } from '../context.ts'
import { costToBeat, type Packing, type Remainder } from '../model/remainder.ts'

const EXACT_PIECES = 20
const LEAST_REACH = 6

export class Recuts {
  private readonly whole: Remainder
  private readonly context: SearchContext
  /** What a unit of length is worth. */
  readonly rate: number
  /** The best known for the whole problem; they tell which bars are to blame. */
  prices: Prices
  /** Columns to start a relaxation with, the most promising first. */
  private pool: Filling[] = []
  /** Runs freed for a dive. It grows while the relaxation shows that so few cannot be bettered. */
  private reach = LEAST_REACH

  constructor(whole: Remainder, context: SearchContext) {
    const prices = pricesByLength(whole)
    this.whole = whole
    this.context = context
    this.prices = prices
    this.rate = prices.rate
  }

  learn(prices: Prices, fillings: Filling[]): void {
    if (prices.bound > this.prices.bound - 1e-4 * this.whole.model.unit) this.prices = prices
    const regrets = new Map(fillings.map((filling) => [filling, reducedCost(filling, prices)]))
    this.pool = fillings.toSorted((a, b) => regrets.get(a)! - regrets.get(b)!)
  }

  relax(remainder: Remainder, runs: Run[] = []): Relaxed {
    return new Relaxed(this.context, remainder, [...runs.map(({ filling }) => filling), ...this.pool])
  }

  /** Undefined if the result is worse. */
  few({ runs }: Packing): Packing | undefined {
    const { model } = this.whole
    const { random, budget } = this.context
    const reach = { runs: random.between(2, 6), worstShare: 0.4, copies: random.between(1, 2), strangers: 6 }
    const { kept, freed, remainder } = this.choose(runs, reach)
    const bargainRate = random.next() < 0.5 ? this.rate : undefined
    const before = remainder.packedBy(freed)
    let packing = packGreedily(remainder, { effort: 100, noise: 0.3 * random.next(), bargainRate }, random, budget)
    if (remainder.pieces() <= EXACT_PIECES && random.next() < 0.25) {
      const ceiling = costToBeat(model, packing.cost < before.cost ? packing : before)
      packing = packExactly(remainder, pricesByLength(remainder, 1e-3), ceiling, 1, budget).packing ?? packing
    }
    return packing.cost <= before.cost + model.tolerance ? this.join(kept, packing) : undefined
  }

  /** Undefined if the relaxation rules out a gain. */
  many({ runs }: Packing): Dive | undefined {
    const { random } = this.context
    const size = Math.ceil(this.reach * (0.7 + 0.6 * random.next()))
    const around = this.choose(runs, {
      runs: size,
      worstShare: 0.6,
      copies: random.pick([2, Infinity]),
      strangers: 30,
    })
    const outcome = this.diveInto(around, costToBeat(this.whole.model, around.remainder.packedBy(around.freed)))
    const growth = outcome ? random.pick([0.8, 0.8, 1.3]) : 1.3
    this.reach = Math.max(LEAST_REACH, Math.min(runs.length, this.reach * growth))
    return outcome
  }

  /** Gives up some of a failed dive's bars and dives again. The relaxation of the rest is known to allow a gain. */
  resume(foothold: Run[], ceiling: number): Dive | undefined {
    const { random } = this.context
    const runs = Math.ceil(2 + foothold.length * (0.04 + 0.4 * random.next() ** 2))
    // The bars with the most parts hold the short ones, which the rest needs to come out even.
    const blame = foothold.map(({ filling }) => piecesIn(filling) ** 6)
    const reach = { runs, worstShare: 0.8, copies: Infinity, strangers: Infinity }
    const around = chooseNeighbourhood(this.whole, foothold, blame, reach, random)
    return this.diveInto(around, ceiling - costOf(around.kept))
  }

  private choose(runs: Run[], reach: Reach): Neighbourhood {
    const noise = 1e3 * this.whole.model.tolerance
    const regrets = runs.map(({ filling }) => Math.max(0, reducedCost(filling, this.prices) - noise))
    return chooseNeighbourhood(this.whole, runs, regrets, reach, this.context.random)
  }

  private diveInto({ kept, freed, remainder }: Neighbourhood, ceiling: number): Dive | undefined {
    const relaxed = this.relax(remainder, freed)
    const answer = relaxed.solve(remainder, decisiveFor(remainder, ceiling))
    const outcome = answer && answer.prices.bound <= ceiling && dive(remainder, relaxed, answer, ceiling, this.context)
    relaxed.dispose()
    return outcome ? { packing: this.join(kept, outcome.packing), foothold: [...kept, ...outcome.foothold] } : undefined
  }

  private join(kept: Run[], { runs }: Packing): Packing {
    return this.whole.packedBy(mergeRuns([...kept, ...runs]))
  }
}
