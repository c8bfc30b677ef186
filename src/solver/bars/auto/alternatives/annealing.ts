// Fewer patterns or cycles from the very same bars. Some runs that share parts are regrouped into fewer, or else into
// as many others, so that the plan keeps changing until more can be saved.
import { sum } from '../../../../shared/collections.ts'
import type { Budget } from '../../../search/budget.ts'
import type { Random } from '../../../search/random.ts'
import { costOf, cyclesOf, keyOf, mergeRuns, type Model, type Run } from '../model/model.ts'
import { MOST_RUNS, Regrouping } from './regrouping.ts'

/** About a millisecond. */
const STEPS_PER_LOOK = 20_000
/** Looks without a gain before giving up: so many for the square of the runs that could merge, up to a limit. */
const PATIENCE = { perSquare: 0.6, most: 1200 }
/** Of a longer plan, this many runs are in play between two looks. */
const WINDOW = 120
/** The chance that a move may add a cycle. */
const UPHILL = 0.002
/** The chance that a run is freed for the parts that it shares, and by how many parts that choice may be off. */
const KINSHIP = { chance: 0.9, noise: 4 }
/** What a move adds to the reach if its search was complete, and if it gave up. */
const GROWTH = { complete: 0.05, gaveUp: -0.1 }
/** Gains are handed on no more often, in seconds. */
const GAINS_APART = 0.25

export class Annealing {
  private readonly model: Model
  private readonly stack: number
  private readonly random: Random
  private readonly regrouping: Regrouping
  private readonly inPlay: Uint8Array
  private runs: Run[]
  /** The most runs that a move frees. It is high where bars are so full that few fillings will do. */
  private reach = 6

  constructor(model: Model, runs: Run[], stack: number, random: Random) {
    this.model = model
    this.runs = runs
    this.stack = stack
    this.random = random
    this.regrouping = new Regrouping(model, random)
    this.inPlay = new Uint8Array(model.sizes.length)
  }

  /** Ever simpler plans, at no more cost. */
  *gains(budget: Budget): Generator<Run[]> {
    const { stack } = this
    let fewest = cyclesOf(this.runs, stack)
    const couldMerge = this.runs.length - new Set(this.runs.map(({ filling }) => filling.stock)).size
    const patience = Math.min(PATIENCE.most, PATIENCE.perSquare * couldMerge ** 2)
    const floor = Math.ceil(sum(this.runs, ({ count }) => count) / stack)
    let gain: Run[] | undefined
    for (let [idle, handedAt] = [0, 0]; idle < patience && fewest > Math.max(1, floor) && !budget.spent(); idle++) {
      this.work()
      if (cyclesOf(this.runs, stack) < fewest) [gain, fewest, idle] = [this.runs, cyclesOf(this.runs, stack), 0]
      if (!gain || budget.elapsed() < handedAt + GAINS_APART) continue
      yield gain
      ;[gain, handedAt] = [undefined, budget.elapsed()]
    }
    if (gain) yield gain
  }

  private work(): void {
    const { regrouping, runs } = this
    const start = this.random.below(Math.max(1, runs.length - WINDOW + 1))
    let window = runs.slice(start, start + WINDOW)
    for (const look = regrouping.steps + STEPS_PER_LOOK; regrouping.steps < look;) window = this.move(window)
    this.runs = [...runs.slice(0, start), ...window, ...runs.slice(start + WINDOW)]
  }

  private move(runs: Run[]): Run[] {
    const { model, random, regrouping, stack } = this
    const freed = this.kin(
      runs,
      Math.min(runs.length, random.between(Math.ceil(this.reach / 2), Math.round(this.reach))),
    )
    const extra = Number(random.next() < UPHILL)
    const [cycles, cost] = [cyclesOf(freed, stack) + extra, costOf(freed) + model.tolerance]
    const isOld = ({ filling, count }: Run): boolean =>
      freed.some((old) => old.count === count && keyOf(old.filling) === keyOf(filling))
    let moved = runs
    const accept = (found: Run[]): boolean => {
      if (cyclesOf(found, stack) > cycles || costOf(found) > cost || found.every(isOld)) return false
      moved = mergeRuns([...runs.filter((run) => !freed.includes(run)), ...found])
      return true
    }
    const isListed = regrouping.free(freed)
    if (isListed && !regrouping.find(freed.length - 1, accept)) regrouping.find(freed.length + extra, accept)
    const growth = isListed && !regrouping.gaveUp ? GROWTH.complete : GROWTH.gaveUp
    this.reach = Math.max(3, Math.min(MOST_RUNS, this.reach + growth))
    return moved
  }

  /** Runs with few different parts among them, since those can be regrouped in the most ways. */
  private kin(runs: Run[], count: number): Run[] {
    const { random, inPlay } = this
    const others = [...runs]
    const chosen: Run[] = []
    while (chosen.length < count) {
      let next = random.below(others.length)
      if (chosen.length > 0 && random.next() < KINSHIP.chance) {
        let least = Infinity
        for (let at = 0; at < others.length; at++) {
          let strangeness = KINSHIP.noise * random.next()
          for (const part of others[at].filling.parts) strangeness += inPlay[part] ? -1 : 1
          if (strangeness >= least) continue
          least = strangeness
          next = at
        }
      }
      for (const part of others[next].filling.parts) inPlay[part] = 1
      chosen.push(...others.splice(next, 1))
    }
    for (const { filling } of chosen) for (const part of filling.parts) inPlay[part] = 0
    this.regrouping.steps += (count * runs.length) / 2
    return chosen
  }
}
