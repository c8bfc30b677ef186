// The search for a job with matched sets, defects or a saw that limits it; docs/methods/sawing.md describes it.
// The usual search runs on jobs without them, and what it offers is mended. Where mending costs stock, later rounds
// fill the troublesome sheets first, or search a job so narrow that its plans need no mending.
import { minBy, sum } from '../../../../shared/collections.ts'
import { extentOf, fitsIn, type PanelJob, type PanelStock, trimmedSize } from '../../../../shared/cutting/job.ts'
import { leavesOf, type PanelPattern } from '../../../../shared/cutting/pattern.ts'
import { opposite } from '../../../saw.ts'
import type { Budget } from '../../../search/budget.ts'
import type { Search } from '../../../search/method.ts'
import { searchInPhases } from '../phases.ts'
import { type Draft, Mender, priceOf } from './mend.ts'
import { tooLongOn } from './rules.ts'

/** Of the time: for the bounds where they need a search of their own, and for a first round that costs stock. */
const FOR_BOUNDS = 0.08
const MOST_SECONDS_FOR_BOUNDS = 0.5
const FOR_FIRST_ROUND = 0.3
const LATER_ROUNDS = 6
/** Of the filler, for a sheet that is filled before the search. */
const THOROUGH_TRIES = 1500

/** The area left uncut, then the price of the stock. */
type Score = [number, number]

const isBetter = (a: Score, b: Score): boolean => (a[0] - b[0] || a[1] - b[1] * (1 - 1e-9)) < 0
const ignore = (): void => {}

export class Rounds {
  private readonly job: PanelJob
  private readonly search: Search<PanelPattern>
  private readonly mender: Mender
  private best: Score = [Infinity, Infinity]
  /** Of the first round's best plan before it was mended, and its patterns that could not be. */
  private hope: Score = [Infinity, Infinity]
  private broken: PanelPattern[] = []
  /** In two stages a set wastes the rest of its strip, unless the filler lays it. This is the score without sets. */
  private unmatched: Score = [Infinity, Infinity]

  constructor(job: PanelJob, search: Search<PanelPattern>) {
    this.job = job
    this.search = search
    this.mender = new Mender(job, search.random)
  }

  run(): void {
    const { job, search, mender } = this
    const { budget } = search
    const none = mender.emptyDraft()
    const isCheaper = (): boolean => isBetter(this.hope, this.best) || isBetter(this.unmatched, this.best)
    this.solve(this.narrowJob(none), none, budget.share(0))
    // Bounds hold only for a job that has the real one's parts and stock, and allows all that it does.
    const isRelaxed = !mender.rules.limitsBind && !job.matches?.length
    if (!isRelaxed) this.bound(budget.share(FOR_BOUNDS, MOST_SECONDS_FOR_BOUNDS))
    const first = budget.until(() => isCheaper() && budget.progress() > FOR_FIRST_ROUND)
    if (!budget.spent()) this.solve(this.openJob(none), none, first, { isRelaxed })
    for (let round = 0; round < LATER_ROUNDS && isCheaper() && !budget.spent(); round++) {
      const own = budget.share(Math.max(0.3, 1 / (LATER_ROUNDS - round)))
      const draft = round === 1 ? none : this.filledFirst(own.share(0.5))
      this.solve(round % 2 === 0 && round > 0 ? this.openJob(draft) : this.narrowJob(draft), draft, own)
    }
  }

  private scoreOf(patterns: PanelPattern[], wanted: number[]): Score {
    const { job, mender } = this
    return [
      sum(wanted.keys(), (blank) => Math.max(0, wanted[blank]) * extentOf(mender.blanks[blank])),
      sum(patterns, ({ stock, count }) => count * priceOf(job, job.stock[stock])),
    ]
  }

  /** The search's view of its lane. Other lanes search other jobs, so it hears nothing of them. */
  private alone(budget: Budget): Search<PanelPattern> {
    const news = (): ReturnType<Search<PanelPattern>['news']> => ({ plans: [], bound: -Infinity })
    return { ...this.search, lane: 0, lanes: 1, budget, news, bound: ignore, spendingBound: ignore, finish: ignore }
  }

  /** The job itself, to a search that is blind to its restrictions. By luck a plan of that keeps them all. */
  private bound(budget: Budget): void {
    const { job, search, mender } = this
    const offer = (plan: PanelPattern[]): void => {
      if (!job.matches?.length) {
        if (plan.every((pattern) => mender.rules.allow(pattern))) search.offer(plan)
      } else if (job.stages === 2 && isBetter(this.scoreOf(plan, []), this.unmatched))
        this.unmatched = this.scoreOf(plan, [])
    }
    searchInPhases(job, { ...this.alone(budget), offer, bound: search.bound, spendingBound: search.spendingBound })
  }

  private solve(job: PanelJob, start: Draft, budget: Budget, firstRound?: { isRelaxed: boolean }): void {
    const { search, mender } = this
    const offer = (plan: PanelPattern[]): void => {
      const { draft, broken } = mender.mend(start, plan, search.budget)
      const score = this.scoreOf(draft.patterns, draft.wanted)
      if (isBetter(score, this.best)) this.best = score
      search.offer(draft.patterns)
      if (!firstRound) return
      const wanted = [...start.wanted]
      for (const { tree, count } of plan) for (const { part } of leavesOf(tree)) wanted[part] -= count
      const hope = this.scoreOf(plan, wanted)
      if (isBetter(this.hope, hope)) return
      const holdsSet = ({ tree }: PanelPattern): boolean =>
        leavesOf(tree).some(({ part }) => mender.blanks[part].partedBy)
      this.hope = hope
      this.broken = job.stages === 2 ? [...new Set([...plan.filter(holdsSet), ...broken])] : broken
    }
    if (job.parts.every(({ quantity }) => quantity === 0)) return offer([])
    const { bound, spendingBound } = search
    searchInPhases(job, { ...this.alone(budget), offer, ...(firstRound?.isRelaxed && { bound, spendingBound }) })
  }

  /** The sheets whose patterns could not be mended, filled from the whole order. Large and matched blanks go first. */
  private filledFirst(budget: Budget): Draft {
    const { mender, broken } = this
    const draft = mender.emptyDraft()
    const { random } = this.search
    const power = 1 + 0.3 * random.next()
    const values = mender.blanks.map(
      (blank) => extentOf(blank) ** power * (blank.partedBy && this.job.stages ? 1.5 : 1) * (1 + 0.05 * random.next()),
    )
    broken.forEach(({ stock, count }, index) =>
      mender.fill(draft, stock, count, values, THOROUGH_TRIES, budget.share(1 / (broken.length - index))),
    )
    return draft
  }

  /** What the draft leaves of the job of blanks, on stock that `shrink` may make smaller. */
  private restOf({ wanted, supplies }: Draft, shrink: (stock: PanelStock, row: number) => PanelStock): PanelJob {
    const { blankJob, blanks } = this.mender
    const { longestCut = Infinity } = blankJob.saw ?? {}
    const stock = blankJob.stock.map((sheet, row) => {
      const left = Math.min(sheet.length, sheet.width) > longestCut ? 0 : supplies[row]
      return shrink({ ...sheet, quantity: left === Infinity ? undefined : left }, row)
    })
    const sizes = stock.filter(({ quantity }) => quantity !== 0).map(trimmedSize)
    const parts = blanks.map((blank, index) => {
      const quantity = wanted[index]
      if (!sizes.some((size) => fitsIn(blank, size, blank.rotate))) return { ...blank, quantity: 0, maxQuantity: 0 }
      return { ...blank, quantity, maxQuantity: blank.maxQuantity - blank.quantity + quantity }
    })
    const barred = new Set(stock.flatMap((sheet) => (sheet.quantity !== 0 && tooLongOn(blankJob, sheet)) || []))
    const firstCut = blankJob.firstCut ?? (barred.size === 1 ? opposite([...barred][0]) : undefined)
    return { ...blankJob, stock, parts, firstCut }
  }

  private openJob(draft: Draft): PanelJob {
    return this.restOf(draft, (stock) => stock)
  }

  /**
   * Each damaged piece is trimmed to its largest sound rectangle. On a saw too short for the sheet there are two
   * stages, so that no strip is longer than a part. Under a limit on stages, the last is left for parting the sets.
   */
  private narrowJob(draft: Draft): PanelJob {
    const { rules, blanks } = this.mender
    const job = this.restOf(draft, (stock, row) => {
      if (!stock.defects?.length) return stock
      const sound = minBy(rules.soundRectsOf(row), (rect) => -extentOf(rect))
      if (!sound) return { ...stock, quantity: 0 }
      const { x, y, length, width } = sound
      return { ...stock, defects: [], trim: [x, stock.length - x - length, y, stock.width - y - width] }
    })
    const { stages } = job
    if (job.stock.some((stock) => stock.quantity !== 0 && tooLongOn(job, stock)))
      return { ...job, stages: 2, exact: job.exact && stages === 2 }
    const partsSets = blanks.some(({ partedBy }, blank) => partedBy && draft.wanted[blank] > 0)
    return stages && stages > 2 && partsSets ? { ...job, stages: stages - 1, exact: false } : job
  }
}
