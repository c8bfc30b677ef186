// The search for a job with matched sets, defects or a saw that limits it; docs/methods/sawing.md describes it.
// The usual search runs on a job without them, and what it offers is mended. Where mending costs stock, later rounds
// plan the troublesome sheets again, fill them first, or search a job so narrow that its plans need no mending.
import { sum } from '../../../../shared/collections.ts'
import { extentOf, type PanelJob } from '../../../../shared/cutting/job.ts'
import { leavesOf, type PanelPattern } from '../../../../shared/cutting/pattern.ts'
import type { Budget } from '../../../search/budget.ts'
import type { Search } from '../../../search/method.ts'
import { searchInPhases } from '../phases.ts'
import { narrowJob, openJob } from './jobs.ts'
import { type Draft, Mender, priceOf } from './mend.ts'

/** Of the time: for the bounds where they need a search of their own, and for a round while mending costs stock. */
const FOR_BOUNDS = 0.08
const MOST_SECONDS_FOR_BOUNDS = 0.5
const FOR_A_ROUND = 0.3
const LATER_ROUNDS = 20
/** Of the filler, for a sheet that is filled before the search. */
const THOROUGH_TRIES = 1500
/** A pattern that cannot be mended is planned again with up to this many others, for so long and so often a round. */
const MOST_COMPANIONS = 3
const SECONDS_TO_PLAN_AGAIN = 0.04
const TIMES_TO_PLAN_AGAIN = 20

/** The area left uncut, then the price of the stock. */
type Score = [number, number]
type Offer = (plan: PanelPattern[]) => void

const WORST: Score = [Infinity, Infinity]
const isBetter = (a: Score, b: Score): boolean => (a[0] - b[0] || a[1] - b[1] * (1 - 1e-9)) < 0
const ignore = (): void => {}

export class Rounds {
  private readonly job: PanelJob
  private readonly search: Search<PanelPattern>
  private readonly mender: Mender
  /** Of the plans that can be cut. */
  private best = WORST
  /** The best plan of blanks before it was mended, and its patterns that could not be. */
  private hope = { score: WORST, plan: [] as PanelPattern[], broken: [] as PanelPattern[] }
  /** In two stages a set wastes the rest of its strip, unless the filler lays it. This is the score without sets. */
  private unmatched = WORST

  constructor(job: PanelJob, search: Search<PanelPattern>) {
    this.job = job
    this.search = search
    this.mender = new Mender(job, search.random)
  }

  run(): void {
    const { job, search, mender } = this
    const { budget, bound, spendingBound } = search
    const none = mender.draftOf([])
    this.solve(narrowJob(mender, none), budget.share(0), (plan) => this.offer(none, plan))
    // Bounds hold only for a job that has the real one's parts and stock, and allows all that it does.
    const isRelaxed = !mender.rules.limitsBind && !job.matches?.length
    if (!isRelaxed && !budget.spent()) this.bound(budget.share(FOR_BOUNDS, MOST_SECONDS_FOR_BOUNDS))
    if (budget.spent()) return
    const first = budget.until(() => this.costsStock() && budget.progress() > FOR_A_ROUND)
    this.solve(openJob(mender, none), first, (plan) => this.hopeFor(plan), isRelaxed ? { bound, spendingBound } : {})
    for (let round = 0; round < LATER_ROUNDS && this.costsStock() && !budget.spent(); round++) {
      const own = budget.share(FOR_A_ROUND)
      if (round > 0) this.planAgain(own.share(0.5))
      if (!this.costsStock()) return
      const draft = round === 0 ? none : this.filledFirst(own.share(0.5))
      const rest = round % 2 === 0 && round > 0 ? openJob : narrowJob
      this.solve(rest(mender, draft), own, (plan) => this.offer(draft, plan))
    }
  }

  private costsStock(): boolean {
    return isBetter(this.hope.score, this.best) || isBetter(this.unmatched, this.best)
  }

  private scoreOf({ patterns, wanted }: Pick<Draft, 'patterns' | 'wanted'>): Score {
    const { job, mender } = this
    return [
      sum(wanted.keys(), (blank) => wanted[blank] * extentOf(mender.blanks[blank])),
      sum(patterns, ({ stock, count }) => count * priceOf(job, job.stock[stock])),
    ]
  }

  /** Other lanes are on other jobs, so the search hears nothing of them. Its bounds are dropped unless `told`. */
  private solve(job: PanelJob, budget: Budget, offer: Offer, told: Partial<Search<PanelPattern>> = {}): void {
    if (job.parts.every(({ quantity }) => quantity === 0)) return offer([])
    const news = (): ReturnType<Search<PanelPattern>['news']> => ({ plans: [], bound: -Infinity })
    const alone = { lane: 0, lanes: 1, news, bound: ignore, spendingBound: ignore, finish: ignore }
    searchInPhases(job, { ...this.search, ...alone, ...told, budget, offer })
  }

  /** The job itself, to a search that is blind to its restrictions. By luck a plan of that keeps them all. */
  private bound(budget: Budget): void {
    const { job, search, mender } = this
    const offer: Offer = (patterns) => {
      const score = this.scoreOf({ patterns, wanted: [] })
      if (!job.matches?.length && patterns.every((pattern) => mender.rules.allow(pattern))) search.offer(patterns)
      if (job.matches?.length && job.stages === 2 && isBetter(score, this.unmatched)) this.unmatched = score
    }
    this.solve(job, budget, offer, { bound: search.bound, spendingBound: search.spendingBound })
  }

  /** Mends and offers a plan for what `start` leaves. Returns its patterns that had to be taken apart. */
  private offer(start: Draft, plan: PanelPattern[]): PanelPattern[] {
    const { draft, broken = plan } = this.mender.mend(start, plan, this.search.budget) ?? {}
    if (!draft) return broken
    const score = this.scoreOf(draft)
    if (isBetter(score, this.best)) this.best = score
    this.search.offer(draft.patterns)
    return broken
  }

  /** Takes a whole plan of blanks. */
  private hopeFor(plan: PanelPattern[]): void {
    const { mender, hope } = this
    const [score, broken] = [this.scoreOf(mender.draftOf(plan)), this.offer(mender.draftOf([]), plan)]
    const sheetsIn = (patterns: PanelPattern[]): number => sum(patterns, ({ count }) => count)
    const isAsGood = !isBetter(hope.score, score) && sheetsIn(broken) <= sheetsIn(hope.broken)
    if (isAsGood || isBetter(score, hope.score)) this.hope = { score, plan, broken }
  }

  /** Another way to cut the same blanks from as much stock may need no mending. */
  private planAgain(budget: Budget): void {
    const { mender } = this
    const { random } = this.search
    for (let time = 0; time < TIMES_TO_PLAN_AGAIN && this.costsStock() && !budget.spent(); time++) {
      const { plan, broken, score } = this.hope
      if (broken.length === 0) return
      const { tree } = random.pick(broken)
      const others = random.shuffle(plan.filter((pattern) => pattern.tree !== tree))
      const kept = others.slice(random.between(1, MOST_COMPANIONS))
      this.solve(openJob(mender, mender.draftOf(kept)), budget.share(1, SECONDS_TO_PLAN_AGAIN), (rest) => {
        if (!isBetter(score, this.scoreOf(mender.draftOf([...kept, ...rest])))) this.hopeFor([...kept, ...rest])
      })
    }
  }

  /** The troublesome sheets, filled from the whole order. Large and matched blanks go first. */
  private filledFirst(budget: Budget): Draft {
    const { job, mender, hope } = this
    const { random } = this.search
    const draft = mender.draftOf([])
    const power = 1 + 0.3 * random.next()
    const values = mender.blanks.map(
      (blank) => extentOf(blank) ** power * (blank.partedBy && job.stages ? 1.5 : 1) * (1 + 0.05 * random.next()),
    )
    const holdsSet = ({ tree }: PanelPattern): boolean =>
      leavesOf(tree).some(({ part }) => mender.blanks[part].partedBy)
    const sheets = job.stages === 2 ? [...new Set([...hope.plan.filter(holdsSet), ...hope.broken])] : hope.broken
    for (const [index, { stock, count }] of sheets.entries())
      if (!budget.spent())
        mender.fill(draft, stock, count, values, THOROUGH_TRIES, budget.share(1 / (sheets.length - index)))
    return draft
  }
}
