// Keeps the plans of a search that are worth offering, and picks the recommended one and its alternatives.
import type { Job } from '../../shared/cutting/job.ts'
import type { Pattern } from '../../shared/cutting/pattern.ts'
import { newStockOf, type Solution, type Strength, type Totals } from '../../shared/cutting/plan.ts'

export interface Candidate {
  patterns: Pattern[]
  /** Length or area of the parts left uncut, of those that fit some stock. */
  missing: number
  objective: number
  totals: Totals
  seconds: number
}

type Measure = (candidate: Candidate) => number

const missing: Measure = (candidate) => candidate.missing
const objective: Measure = (candidate) => candidate.objective
const cost: Measure = ({ totals }) => totals.cost
const waste: Measure = ({ totals }) => totals.waste
const patterns: Measure = ({ totals }) => totals.patterns
const cycles: Measure = ({ totals }) => totals.cycles
const rackGrowth: Measure = ({ totals }) => totals.offcutsMade - totals.offcutsUsed

const SHOWN = [cost, waste, patterns, cycles, rackGrowth]
const RANKING = [missing, objective, patterns, cycles, cost, waste, rackGrowth]
const CHAMPIONS: [Strength, Measure][] = [
  ['leastWaste', waste],
  ['cheapest', cost],
  ['fewestPatterns', patterns],
  ['clearsRack', rackGrowth],
]

/** An alternative may take this much more new stock than the recommended plan, rounded up to a whole piece. */
const EXTRA_STOCK = 0.1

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
  bound = -Infinity

  constructor(job: Job) {
    this.job = job
  }

  get isEmpty(): boolean {
    return this.candidates.length === 0
  }

  /** False if a plan already kept is no worse in any way. */
  admit(candidate: Candidate): boolean {
    const beats = (a: Candidate, b: Candidate): boolean =>
      (by([missing])(a, b) || (noWorse(a, b, RANKING) ? -1 : 1)) < 0
    if (this.candidates.some((kept) => beats(kept, candidate))) return false
    this.candidates = [...this.candidates.filter((kept) => !beats(candidate, kept)), candidate].sort(by(RANKING))
    return true
  }

  raiseBound(bound: number): void {
    this.bound = Math.max(this.bound, bound)
  }

  solutions(method: string): Solution[] {
    return [...this.selection()].map(([candidate, strengths]) => ({
      method,
      patterns: candidate.patterns,
      strengths,
      objective: candidate.objective,
      seconds: candidate.seconds,
      ...this.proofOf(candidate),
    }))
  }

  private selection(): Map<Candidate, Strength[]> {
    const [best] = this.candidates
    if (!best) return new Map()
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
    for (const [strength, measure] of CHAMPIONS) {
      const [champion] = [best, ...rivals].sort(by([measure]))
      if (champion !== best) choose(champion, strength)
    }
    return chosen
  }

  /** The plans that trade one shown measure for another against `best` and each other, at a bearable price. */
  private rivalsOf(best: Candidate): Candidate[] {
    const newStock = ({ totals }: Candidate): number => newStockOf(totals)
    const bearable = (rival: Candidate): boolean =>
      cost(rival) <= (1 + EXTRA_STOCK) * cost(best) ||
      newStock(rival) <= Math.ceil((1 + EXTRA_STOCK) * newStock(best) - 1e-9)
    const rivals = this.candidates.filter(
      (rival) => bearable(rival) && !noWorse(best, rival, SHOWN) && !noWorse(rival, best, SHOWN),
    )
    return rivals.filter((rival, index) =>
      rivals.every(
        (other, otherIndex) => !noWorse(other, rival, SHOWN) || (noWorse(rival, other, SHOWN) && index <= otherIndex),
      ),
    )
  }

  private proofOf(candidate: Candidate): Pick<Solution, 'bound' | 'gap' | 'optimal'> {
    if (candidate.missing > 0 || !Number.isFinite(this.bound)) return { optimal: false }
    const scale = this.job.objective === 'material' ? cost(candidate) : candidate.totals.material
    const gap = (candidate.objective - this.bound) / (scale || 1)
    return gap <= 1e-10
      ? { bound: candidate.objective, gap: 0, optimal: true }
      : { bound: this.bound, gap, optimal: false }
  }
}
