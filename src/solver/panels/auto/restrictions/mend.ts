// Turns a plan of blanks, made with no eye on defects or the saw, into a plan that can be cut. A pattern that breaks
// a rule is rearranged, or trades sheets with another; failing that it is taken apart, and its blanks placed anew.
import { minBy, range, sum } from '../../../../shared/collections.ts'
import { extentOf, type PanelJob, type PanelStock } from '../../../../shared/cutting/job.ts'
import { type CutTree, type PanelPattern, partsOf } from '../../../../shared/cutting/pattern.ts'
import { usableRect } from '../../../saw.ts'
import type { Budget } from '../../../search/budget.ts'
import type { Random } from '../../../search/random.ts'
import { placePanel } from '../../layout.ts'
import { type Blank, blanksOf, unfolded } from './blanks.ts'
import { dodged } from './dodge.ts'
import { Filler } from './filler.ts'
import { withRestsFilled } from './rests.ts'
import { Rules } from './rules.ts'

/** Of the filler, for each sheet of a plan that is mended. */
const QUICK_TRIES = 60
const FEWEST_TRIES = 2
/** In the blanks of its patterns. */
const LARGE_PLAN = 1000
/** Patterns that are tried on a damaged piece, and rows of stock that are tried for what is left over. */
const MOST_RIVALS = 8
const MOST_REMEMBERED = 20_000

/** The patterns so far, and what is left: of the demand and the welcome extras by blank, and of the stock by row. */
export interface Draft {
  patterns: PanelPattern[]
  wanted: number[]
  extras: number[]
  supplies: number[]
}

/** What a piece costs, for a choice among pieces. Only `material` prices offcuts. */
export function priceOf({ objective }: PanelJob, stock: PanelStock): number {
  if (objective === 'material') return stock.cost
  return stock.offcut ? 0 : stock.cost || extentOf(stock)
}

export class Mender {
  readonly rules: Rules
  readonly blanks: Blank[]
  /** The job with blanks for parts. */
  readonly blankJob: PanelJob
  private readonly filler: Filler
  private inHaste = true
  private readonly fitted = new Map<string, CutTree | undefined>()

  constructor(job: PanelJob, random: Random) {
    const rules = (this.rules = new Rules(job))
    this.blanks = blanksOf(job, (blank) => rules.fitsSomeStock(blank))
    this.blankJob = { ...job, parts: this.blanks, matches: undefined }
    this.filler = new Filler(rules, this.blanks, random)
  }

  /** Counts off a plan of blanks as it is. */
  draftOf(plan: PanelPattern[]): Draft {
    const draft: Draft = {
      patterns: [],
      wanted: this.blanks.map(({ quantity }) => quantity),
      extras: this.blanks.map(({ quantity, maxQuantity }) => maxQuantity - quantity),
      supplies: this.rules.job.stock.map(({ quantity }) => quantity ?? Infinity),
    }
    for (const pattern of plan) this.add(draft, pattern, partsOf(pattern))
    return draft
  }

  /** Adds up to `count` pieces of that stock to the draft, each as full as the filler gets it. */
  fill(draft: Draft, stock: number, count: number, values: number[], tries: number, budget: Budget): void {
    for (let left = Math.min(count, draft.supplies[stock]); left > 0;) {
      const filling = this.filler.fill(stock, draft.wanted, values, tries, budget.share(1 / Math.min(left, 4)))
      if (!filling) return
      const copies = [...Map.groupBy(filling.blanks, (blank) => blank)].reduce(
        (most, [blank, { length }]) => Math.min(most, Math.floor(draft.wanted[blank] / length)),
        left,
      )
      this.add(draft, { ...filling.pattern, count: copies }, filling.blanks)
      left -= copies
    }
  }

  /**
   * The draft with the plan's patterns added, and those of them that had to be taken apart. The first plan is mended
   * in haste, whatever the budget. A large one after it is given up when the budget is spent.
   */
  mend(start: Draft, plan: PanelPattern[], budget: Budget): { draft: Draft; broken: PanelPattern[] } | undefined {
    const { patterns, wanted, extras, supplies } = start
    const draft = { patterns: [...patterns], wanted: [...wanted], extras: [...extras], supplies: [...supplies] }
    const isLarge = sum(plan, (pattern) => partsOf(pattern).length) > LARGE_PLAN
    const givesUp = (): boolean => isLarge && !this.inHaste && budget.spent()
    const broken: PanelPattern[] = []
    for (const pattern of isLarge && this.inHaste ? plan : this.withSheetsTraded(plan, supplies, budget)) {
      if (givesUp()) return undefined
      const tree = this.fit(pattern.tree, pattern.stock)
      if (tree) this.add(draft, { ...pattern, tree }, partsOf(pattern))
      else broken.push(pattern)
    }
    const values = this.blanks.map(extentOf)
    const tries = isLarge || budget.spent() ? FEWEST_TRIES : QUICK_TRIES
    const fillRests = (): void => {
      draft.patterns = withRestsFilled(this.rules, this.blanks, draft.patterns, draft.wanted)
    }
    for (const { stock, count } of broken) {
      if (givesUp()) return undefined
      this.fill(draft, stock, count, values, tries, budget)
    }
    fillRests()
    for (const { stock, count } of this.stockToGoOn(draft, values, budget)) {
      if (givesUp()) return undefined
      this.fill(draft, stock, count, values, tries, budget)
    }
    fillRests()
    if (this.inHaste) this.fitted.clear()
    this.inHaste = false
    return { draft, broken }
  }

  private add(draft: Draft, pattern: PanelPattern, blanks: number[]): void {
    draft.patterns.push(pattern)
    draft.supplies[pattern.stock] -= pattern.count
    for (const blank of blanks) {
      const asked = Math.min(draft.wanted[blank], pattern.count)
      draft.wanted[blank] -= asked
      draft.extras[blank] -= pattern.count - asked
    }
  }

  /** The tree of blanks as a tree of parts that can be cut from that stock, if it can be rearranged into one. */
  private fit(tree: CutTree, stock: number): CutTree | undefined {
    const name = `${stock} ${JSON.stringify(tree)}`
    if (this.fitted.has(name)) return this.fitted.get(name)
    if (this.fitted.size > MOST_REMEMBERED) this.fitted.clear()
    const clear = dodged(this.blankJob, { stock, count: 1, tree }, this.inHaste)
    const parts = clear && unfolded(this.blanks, clear)
    const allowed = parts && this.rules.allow({ stock, count: 1, tree: parts }) ? parts : undefined
    this.fitted.set(name, allowed)
    return allowed
  }

  /**
   * A damaged piece takes the pattern of a sound one of its size where its own does not fit it. One that the plan
   * left alone does too, if that costs no money, pattern or offcut: a sound sheet is the better one to have in stock.
   */
  private withSheetsTraded(given: PanelPattern[], supplies: number[], budget: Budget): PanelPattern[] {
    const { job } = this.rules
    const plan = given.map((pattern) => ({ ...pattern }))
    const shapeOf = (stock: number): string => JSON.stringify(usableRect(job.stock[stock]))
    const fillOf = (pattern: PanelPattern): number => sum(partsOf(pattern), (blank) => extentOf(this.blanks[blank]))
    const keptOf = (stock: number, tree: CutTree): number =>
      sum(placePanel(job, { stock, count: 1, tree: this.fit(tree, stock)! }).offcuts, extentOf)
    job.stock.forEach((sheet, stock) => {
      if (!sheet.defects?.length || supplies[stock] === 0 || budget.spent()) return
      const rivals = plan
        .filter((other) => !job.stock[other.stock].defects?.length && shapeOf(other.stock) === shapeOf(stock))
        .sort((a, b) => fillOf(a) - fillOf(b))
        .slice(0, MOST_RIVALS)
      const fitsHere = ({ count, tree, stock: own }: PanelPattern): boolean =>
        count > 0 && Boolean(this.fit(tree, own) && this.fit(tree, stock))
      const own = plan.filter((pattern) => pattern.stock === stock)
      let spare = supplies[stock] - sum(own, ({ count }) => count)
      for (const pattern of own) {
        const rival = this.fit(pattern.tree, stock) ? undefined : rivals.find(fitsHere)
        if (!rival) continue
        const count = Math.min(pattern.count, rival.count)
        plan.push({ ...pattern, stock: rival.stock, count }, { ...rival, stock, count })
        pattern.count -= count
        rival.count -= count
      }
      for (const rival of rivals) {
        const sound = job.stock[rival.stock]
        if (rival.count > spare || sheet.cost > sound.cost || sheet.offcut !== sound.offcut || !fitsHere(rival))
          continue
        if (keptOf(stock, rival.tree) < keptOf(rival.stock, rival.tree)) continue
        spare -= rival.count
        rival.stock = stock
      }
    })
    return plan.filter(({ count }) => count > 0)
  }

  /** As the draft grows, the stock that yields most for its price, until all is placed or nothing more can be. */
  private *stockToGoOn(draft: Draft, values: number[], budget: Budget): Generator<{ stock: number; count: number }> {
    const { job } = this.rules
    const priceAt = (stock: number): number => priceOf(job, job.stock[stock])
    const rateOf = (stock: number): number => priceAt(stock) / extentOf(job.stock[stock])
    const rows = new Set(range(job.stock.length).sort((a, b) => rateOf(a) - rateOf(b)))
    while (draft.wanted.some((count) => count > 0)) {
      const trials: { stock: number; rate: number }[] = []
      for (const stock of rows) {
        const filling = draft.supplies[stock] > 0 && this.filler.fill(stock, draft.wanted, values, FEWEST_TRIES, budget)
        if (!filling) rows.delete(stock)
        else if (trials.push({ stock, rate: priceAt(stock) / filling.value }) === MOST_RIVALS) break
      }
      const best = minBy(trials, ({ rate }) => rate)
      if (!best) return
      // The last of the blanks may suit a smaller piece, so the choice is made again half way.
      const sheets =
        sum(values.keys(), (blank) => draft.wanted[blank] * values[blank]) / extentOf(job.stock[best.stock])
      yield { stock: best.stock, count: Math.max(1, Math.floor(sheets / 2)) }
    }
  }
}
