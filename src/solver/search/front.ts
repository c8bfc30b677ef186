// Keeps the plans of a search that are worth offering, and picks the recommended one and its alternatives.
import type { Job } from '../../shared/cutting/job.ts'
import type { Pattern } from '../../shared/cutting/pattern.ts'
import { newStockOf, type Solution, type Strength, type Totals } from '../../shared/cutting/plan.ts'
import { spendsLeast } from '../value/worth.ts'

export interface Candidate {
  patterns: Pattern[]
  /** Length or area of the parts left uncut, of those that fit some stock. */
  missing: number
  objective: number
  /** The price of the new stock, as the search weighs it (reduce.ts). */
  spending: number
  rackGain?: number
  totals: Totals
  seconds: number
}

export type Finding = { candidate: Candidate } | { bound: number } | { spendingBound: number }

type Measure = (candidate: Candidate) => number

const missing: Measure = (candidate) => candidate.missing
const objective: Measure = (candidate) => candidate.objective
const spending: Measure = (candidate) => candidate.spending
const waste: Measure = ({ totals }) => totals.waste
const patterns: Measure = ({ totals }) => totals.patterns
const cycles: Measure = ({ totals }) => totals.cycles
const rackGrowth: Measure = ({ totals }) => totals.offcutsMade - totals.offcutsUsed
const cuts: Measure = ({ totals }) => totals.cuts
const handling: Measure = ({ totals }) => totals.fenceChanges + totals.turns
const fewerExtras: Measure = ({ totals }) => -totals.extraParts

/** What a plan costs in the user's eyes. Only `material` puts a price on the offcuts that it cuts. */
function costUnder(job: Job): Measure {
  return job.objective === 'material' ? objective : spending
}

function rankingFor(job: Job): Measure[] {
  const aims = spendsLeast(job) ? [spending, objective] : [objective]
  return [missing, ...aims, patterns, cycles, fewerExtras, cuts, handling, costUnder(job), waste, rackGrowth]
}

/** An alternative may take this much more new stock than the recommended plan, rounded up to a whole piece. */
const EXTRA_STOCK = 0.1
/** A plan is offered as the easiest to cut if it saves this share of the cuts. */
const FEWER_CUTS = 0.03

/** 0 for values that differ by rounding alone. */
function difference(a: number, b: number): number {
  return Math.abs(a - b) <= 1e-11 * Math.max(Math.abs(a), Math.abs(b)) ? 0 : a - b
}

function by(measures: Measure[]): (a: Candidate, b: Candidate) => number {
  return (a, b) => measures.reduce((order, measure) => order || difference(measure(a), measure(b)), 0)
}

function noWorse(a: Candidate, b: Candidate, measures: Measure[]): boolean {
  return measures.every((measure) => difference(measure(a), measure(b)) <= 0)
}

export class Front {
  private readonly job: Job
  /** Best first. */
  private candidates: Candidate[] = []
  private readonly ranking: Measure[]
  private readonly cost: Measure
  private spendingBound = 0
  bound = -Infinity

  constructor(job: Job) {
    this.job = job
    this.ranking = rankingFor(job)
    this.cost = costUnder(job)
  }

  get isEmpty(): boolean {
    return this.candidates.length === 0
  }

  /** False if a plan already kept is no worse in any way. */
  admit(candidate: Candidate): boolean {
    const beats = (a: Candidate, b: Candidate): boolean =>
      (by([missing])(a, b) || (noWorse(a, b, this.ranking) ? -1 : 1)) < 0
    if (this.candidates.some((kept) => beats(kept, candidate))) return false
    this.candidates = [...this.candidates.filter((kept) => !beats(candidate, kept)), candidate].sort(by(this.ranking))
    return true
  }

  /** False if it is no news. */
  learn(finding: Finding): boolean {
    if ('candidate' in finding) return this.admit(finding.candidate)
    const [known, value] =
      'bound' in finding ? (['bound', finding.bound] as const) : (['spendingBound', finding.spendingBound] as const)
    if (value <= this[known]) return false
    this[known] = value
    return true
  }

  solutions(method: string): Solution[] {
    return [...this.selection()].map(([candidate, strengths]) => ({
      method,
      patterns: candidate.patterns,
      strengths,
      objective: candidate.objective,
      rackGain: candidate.rackGain,
      spendsLeast: candidate.missing === 0 && candidate.spending <= this.spendingBound * (1 + 1e-9),
      seconds: candidate.seconds,
      ...this.proofOf(candidate),
    }))
  }

  private selection(): Map<Candidate, Strength[]> {
    const [best] = this.candidates
    if (!best) return new Map()
    const { cost } = this
    const rivals = this.rivalsOf(best)
    const chosen = new Map<Candidate, Strength[]>([[best, ['recommended']]])
    const choose = (candidate: Candidate, strength: Strength): void => {
      chosen.set(candidate, [...(chosen.get(candidate) ?? []), strength])
    }
    if (this.job.stack > 1) {
      let fewest = cycles(best)
      for (const rival of rivals.toSorted(by([cost, cycles]))) {
        if (cycles(rival) < fewest) choose(rival, 'fewerCycles')
        fewest = Math.min(fewest, cycles(rival))
      }
    }
    const champions: [Strength, Measure][] = [
      ['leastWaste', waste],
      ['cheapest', cost],
      ['fewestPatterns', patterns],
      ['easiest', cuts],
      ['clearsRack', rackGrowth],
    ]
    for (const [strength, measure] of champions) {
      const [champion] = [best, ...rivals].sort(by([measure]))
      const isSlight = strength === 'easiest' && cuts(champion) > (1 - FEWER_CUTS) * cuts(best)
      if (champion !== best && !isSlight) choose(champion, strength)
    }
    return chosen
  }

  /** The plans that trade one shown measure for another against `best` and each other, at a bearable price. */
  private rivalsOf(best: Candidate): Candidate[] {
    const { cost } = this
    const shown = [cost, waste, patterns, cycles, cuts, rackGrowth]
    const newStock = ({ totals }: Candidate): number => newStockOf(totals)
    const bearable = (rival: Candidate): boolean =>
      cost(rival) <= (1 + EXTRA_STOCK) * cost(best) ||
      newStock(rival) <= Math.ceil((1 + EXTRA_STOCK) * newStock(best) - 1e-9)
    // Under `value` the best plan may lead on the worth of its offcuts alone, which is shown too.
    const isTrade = (rival: Candidate): boolean =>
      !noWorse(best, rival, shown) && (this.job.objective === 'value' || !noWorse(rival, best, shown))
    const rivals = this.candidates.filter((rival) => bearable(rival) && isTrade(rival))
    return rivals.filter((rival, index) =>
      rivals.every(
        (other, otherIndex) => !noWorse(other, rival, shown) || (noWorse(rival, other, shown) && index <= otherIndex),
      ),
    )
  }

  private proofOf(candidate: Candidate): Pick<Solution, 'bound' | 'gap' | 'optimal'> {
    if (candidate.missing > 0 || !Number.isFinite(this.bound)) return { optimal: false }
    const scale =
      this.job.objective === 'offcuts'
        ? candidate.totals.material
        : Math.max(this.cost(candidate), Math.abs(candidate.objective))
    const gap = (candidate.objective - this.bound) / (scale || 1)
    return gap <= 1e-10
      ? { bound: candidate.objective, gap: 0, optimal: true }
      : { bound: this.bound, gap, optimal: false }
  }
}
