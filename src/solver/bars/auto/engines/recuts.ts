// Two ways to cut part of a packing again: a few bars by greedy or exact search, or many by relaxation and a dive.
import { reducedCost } from '../../../lp/master.ts'
import { decisiveFor, dive, type Dive } from './dive.ts'
import { packExactly } from './exact-finish.ts'
import { packGreedily } from './greedy.ts'
import { chooseNeighbourhood, type Neighbourhood, type Reach } from './neighbourhood.ts'
import { type Prices, pricesByLength } from '../bounds/by-prices.ts'
import { type Batch, costOf, type Filling, mergeBatches, piecesIn } from '../model/model.ts'
import { Relaxed, type Tools } from '../pricing/relaxation.ts'
import { costToBeat, type Packing, type Remainder } from '../model/remainder.ts'

const EXACT_PIECES = 20
const LEAST_REACH = 6

export class Recuts {
  private readonly whole: Remainder
  private readonly tools: Tools
  /** What a unit of length is worth. */
  readonly rate: number
  /** The best known for the whole problem; they tell which bars are to blame. */
  prices: Prices
  /** Columns to start a relaxation with, the most promising first. */
  private pool: Filling[] = []
  /** Batches freed for a dive. It grows while the relaxation shows that so few cannot be bettered. */
  private reach = LEAST_REACH

  constructor(whole: Remainder, tools: Tools) {
    const prices = pricesByLength(whole)
    this.whole = whole
    this.tools = tools
    this.prices = prices
    this.rate = prices.rate
  }

  learn(prices: Prices, fillings: Filling[]): void {
    if (prices.bound > this.prices.bound - 1e-4 * this.whole.problem.unit) this.prices = prices
    const regrets = new Map(fillings.map((filling) => [filling, reducedCost(filling, prices)]))
    this.pool = fillings.toSorted((a, b) => regrets.get(a)! - regrets.get(b)!)
  }

  relax(remainder: Remainder, batches: Batch[] = []): Relaxed {
    return new Relaxed(this.tools, remainder, [...batches.map(({ filling }) => filling), ...this.pool])
  }

  /** Undefined if the result is worse. */
  few({ batches }: Packing): Packing | undefined {
    const { problem } = this.whole
    const { random, budget } = this.tools
    const reach = { batches: random.between(2, 6), worstShare: 0.4, copies: random.between(1, 2), strangers: 6 }
    const { kept, freed, remainder } = this.choose(batches, reach)
    const bargainRate = random.next() < 0.5 ? this.rate : undefined
    const before = remainder.packedBy(freed)
    let packing = packGreedily(remainder, { effort: 100, noise: 0.3 * random.next(), bargainRate }, random, budget)
    if (remainder.pieces() <= EXACT_PIECES && random.next() < 0.25) {
      const ceiling = costToBeat(problem, packing.cost < before.cost ? packing : before)
      packing = packExactly(remainder, pricesByLength(remainder, 1e-3), ceiling, 1, budget).packing ?? packing
    }
    return packing.cost <= before.cost + problem.tolerance ? this.join(kept, packing) : undefined
  }

  /** Undefined if the relaxation rules out a gain. */
  many({ batches }: Packing): Dive | undefined {
    const { random } = this.tools
    const size = Math.ceil(this.reach * (0.7 + 0.6 * random.next()))
    const around = this.choose(batches, {
      batches: size,
      worstShare: 0.6,
      copies: random.pick([2, Infinity]),
      strangers: 30,
    })
    const outcome = this.diveInto(around, costToBeat(this.whole.problem, around.remainder.packedBy(around.freed)))
    const growth = outcome ? random.pick([0.8, 0.8, 1.3]) : 1.3
    this.reach = Math.max(LEAST_REACH, Math.min(batches.length, this.reach * growth))
    return outcome
  }

  /** Gives up some of a failed dive's bars and dives again. The relaxation of the rest is known to allow a gain. */
  resume(foothold: Batch[], ceiling: number): Dive | undefined {
    const { random } = this.tools
    const batches = Math.ceil(2 + foothold.length * (0.04 + 0.4 * random.next() ** 2))
    // The bars with the most parts hold the short ones, which the rest needs to come out even.
    const blame = foothold.map(({ filling }) => piecesIn(filling) ** 6)
    const reach = { batches, worstShare: 0.8, copies: Infinity, strangers: Infinity }
    const around = chooseNeighbourhood(this.whole, foothold, blame, reach, random)
    return this.diveInto(around, ceiling - costOf(around.kept))
  }

  private choose(batches: Batch[], reach: Reach): Neighbourhood {
    const noise = 1e3 * this.whole.problem.tolerance
    const regrets = batches.map(({ filling }) => Math.max(0, reducedCost(filling, this.prices) - noise))
    return chooseNeighbourhood(this.whole, batches, regrets, reach, this.tools.random)
  }

  private diveInto({ kept, freed, remainder }: Neighbourhood, ceiling: number): Dive | undefined {
    const relaxed = this.relax(remainder, freed)
    const answer = relaxed.solve(remainder, decisiveFor(remainder, ceiling))
    const outcome = answer && answer.prices.bound <= ceiling && dive(remainder, relaxed, answer, ceiling, this.tools)
    relaxed.dispose()
    return outcome ? { packing: this.join(kept, outcome.packing), foothold: [...kept, ...outcome.foothold] } : undefined
  }

  private join(kept: Batch[], { batches }: Packing): Packing {
    return this.whole.packedBy(mergeBatches([...kept, ...batches]))
  }
}
