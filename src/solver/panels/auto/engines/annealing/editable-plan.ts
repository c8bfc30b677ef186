// A plan under ruin and repair (after Christiaens and Vanden Berghe, and Gardeyn and Wauters): a few pieces are taken
// off their sheets and put back, with any that are missing, where they fit best. A change can be undone.
import { sum } from '../../../../../shared/collections.ts'
import type { Random } from '../../../../search/random.ts'
import { Draft } from '../../model/flat-pattern.ts'
import { costWhenFull, holdsPose, type Model, type Order } from '../../model/model.ts'
import type { Run } from '../../model/runs.ts'
import { Surveyor } from './slot-finder.ts'

/** Shapes return largest first, each area scaled by a random factor of up to this much. */
const DISORDER = 2
/** Of the sheets that hold a part, this many are drawn, and the best bargain is opened. */
const SHEET_DRAWS = 2
/** A repair that takes this long, some tens of milliseconds, is given up: a sheet may hold thousands of parts. */
const MOST_WORK = 1_000_000

export class Workbench {
  drafts: Draft[] = []
  /** The net area of all that is missing, in sheets. */
  shortage = 0.5
  /** The shapes that are missing, and those that wait to be put back. */
  missing: number[] = []
  readonly surveyor: Surveyor
  private readonly model: Model
  private readonly order: Order
  private readonly random: Random
  private readonly weights: Float64Array
  private readonly made: Int32Array
  private readonly supplies: Float64Array
  private readonly keys: Float64Array
  private readonly holders: number[][] = []
  private readonly waiting: number[] = []
  private readonly spare: Draft[] = []
  // Since the last `keep` or `undo`: the drafts made, those they stand in for, and what was missing.
  private readonly added: Draft[] = []
  private readonly dropped: Draft[] = []
  private readonly missingBefore: number[] = []
  private shortageBefore = 0.5

  constructor(model: Model, order: Order, runs: Run[], random: Random, valuesRests: boolean) {
    this.model = model
    this.order = order
    this.random = random
    this.surveyor = new Surveyor(model, random, valuesRests)
    this.weights = Float64Array.from(model.shapes, ({ netArea }) => netArea / model.areaUnit)
    this.made = new Int32Array(model.shapes.length)
    this.keys = new Float64Array(model.shapes.length)
    this.supplies = Float64Array.from(order.supplies)
    for (const run of runs) {
      const draft = new Draft().load(run)
      this.surveyor.survey(draft)
      this.book(draft, 1)
      this.drafts.push(draft)
    }
    this.missing = [...model.shapes.keys()].filter((shape) => this.wanted(shape) > 0)
    this.shortage = sum(this.missing, (shape) => this.wanted(shape) * this.weights[shape])
    this.keep()
  }

  private wanted(shape: number): number {
    return this.order.least[shape] - this.made[shape]
  }

  /** Takes off one of the pieces that a stage's cuts make; stage 0 clears the sheet. */
  ruin(index: number, stage: number): void {
    const draft = this.edit(index)
    if (draft.length === 0) return
    let from = this.random.below(draft.length)
    let to = from + 1
    while (from > 0 && draft.stages[from] > stage) from--
    while (to < draft.length && draft.stages[to] > stage) to++
    for (let place = from; place < to; place++) {
      const shape = draft.poses[place] >> 1
      const wasWhole = this.wanted(shape) <= 0
      this.made[shape] -= draft.count
      if (wasWhole && this.wanted(shape) > 0) this.missing.push(shape)
    }
    draft.remove(from, to)
    if (draft.length === 0) draft.axis = this.random.pick(this.model.firstAxes)
  }

  /** Gives the sheets that the ruin emptied back to the stock. */
  closeEmpty(): void {
    for (let entry = this.added.length - 1; entry >= 0; entry--) {
      const draft = this.added[entry]
      if (draft.length > 0) continue
      this.supplies[draft.sheet] += draft.count
      discard(this.drafts, draft)
      discard(this.added, draft)
      this.spare.push(draft)
    }
  }

  /**
   * Puts back what is missing, opening sheets for up to `allowance`; with `opensFirst` the first part gets a new sheet
   * whether it needs one or not. False as soon as the shortage passes `limit`.
   */
  repair(allowance: number, limit: number, opensFirst: boolean): boolean {
    const { waiting, keys, weights, random } = this
    for (const draft of this.added) this.surveyor.survey(draft)
    const disorder = DISORDER * random.next()
    waiting.length = 0
    while (this.missing.length > 0) {
      const shape = this.missing.pop()!
      keys[shape] = weights[shape] * (1 + disorder * random.next())
      waiting.push(shape)
    }
    this.shortage = 0
    const workLimit = this.surveyor.work + MOST_WORK
    while (waiting.length > 0) {
      if ((this.surveyor.work += waiting.length >> 3) > workLimit) return false
      let first = 0
      for (let entry = 1; entry < waiting.length; entry++)
        if (keys[waiting[entry]] > keys[waiting[first]]) first = entry
      if (opensFirst) first = random.below(waiting.length)
      const shape = waiting[first]
      let placed = !opensFirst && this.place(shape)
      if (!placed) {
        const sheet = this.drawSheet(shape, allowance)
        if (sheet >= 0) allowance -= this.model.sheets[sheet].cost
        placed = sheet >= 0 ? this.open(sheet, shape) : opensFirst && this.place(shape)
      }
      opensFirst = false
      if (placed && this.wanted(shape) > 0) {
        keys[shape] = weights[shape] * (1 + disorder * random.next())
        continue
      }
      waiting[first] = waiting[waiting.length - 1]
      waiting.pop()
      if (placed) continue
      this.missing.push(shape)
      this.shortage += this.wanted(shape) * weights[shape]
      if (this.shortage > limit) return false
    }
    return true
  }

  keep(): void {
    while (this.dropped.length > 0) this.spare.push(this.dropped.pop()!)
    while (this.added.length > 0) this.added.pop()
    copyList(this.missing, this.missingBefore)
    this.shortageBefore = this.shortage
  }

  undo(): void {
    while (this.added.length > 0) {
      const draft = this.added.pop()!
      this.book(draft, -1)
      discard(this.drafts, draft)
      this.spare.push(draft)
    }
    while (this.dropped.length > 0) {
      const draft = this.dropped.pop()!
      this.book(draft, 1)
      this.drafts.push(draft)
    }
    copyList(this.missingBefore, this.missing)
    this.shortage = this.shortageBefore
  }

  private book(draft: Draft, sign: number): void {
    this.supplies[draft.sheet] -= sign * draft.count
    for (let place = 0; place < draft.length; place++) this.made[draft.poses[place] >> 1] += sign * draft.count
  }

  /** The draft at `index`, as a copy that may be changed. */
  private edit(index: number): Draft {
    const draft = this.drafts[index]
    if (this.added.includes(draft)) return draft
    const copy = (this.spare.pop() ?? new Draft()).copy(draft)
    this.dropped.push(draft)
    this.added.push(copy)
    return (this.drafts[index] = copy)
  }

  private place(shape: number): boolean {
    const { drafts, surveyor } = this
    const area = this.model.sizes[2 * shape] * this.model.sizes[2 * shape + 1]
    const room = this.order.most[shape] - this.made[shape]
    surveyor.forgetChoice()
    for (let index = 0; index < drafts.length; index++) {
      const draft = drafts[index]
      if (draft.roomiest >= area && draft.count <= room) surveyor.consider(draft, index, shape)
    }
    surveyor.work += drafts.length >> 2
    if (surveyor.chosenDraft < 0) return false
    const draft = this.edit(surveyor.chosenDraft)
    draft.insert(surveyor.chosenPlace, surveyor.chosenPose, surveyor.chosenStage)
    this.made[shape] += draft.count
    surveyor.survey(draft)
    return true
  }

  /** A sheet on hand that holds the shape and costs no more than `allowance`, or -1. */
  private drawSheet(shape: number, allowance: number): number {
    if (allowance < 0) return -1
    const { model, random } = this
    const holders = this.holders[shape] ?? this.listHolders(shape)
    let chosen = -1
    let lowestPrice = Infinity
    for (let draws = 1 + random.below(SHEET_DRAWS); draws > 0; draws--) {
      const start = random.below(holders.length)
      for (let step = 0; step < holders.length; step++) {
        const sheet = holders[(start + step) % holders.length]
        if (this.supplies[sheet] < 1 || model.sheets[sheet].cost > allowance) continue
        const price = costWhenFull(model, model.sheets[sheet]) / model.sheets[sheet].area
        if (price < lowestPrice) {
          chosen = sheet
          lowestPrice = price
        }
        break
      }
      if (chosen < 0) break
    }
    return chosen
  }

  private listHolders(shape: number): number[] {
    const { model } = this
    const holds = (sheet: number): boolean =>
      this.order.supplies[sheet] > 0 &&
      model.shapes[shape].poses.some((pose) => holdsPose(model, model.sheets[sheet], pose))
    return (this.holders[shape] = this.random.shuffle([...model.sheets.keys()].filter(holds)))
  }

  private open(sheet: number, shape: number): true {
    const { model, random } = this
    const draft = this.spare.pop() ?? new Draft()
    const pose = random.pick(model.shapes[shape].poses)
    draft.sheet = sheet
    draft.count = 1
    draft.axis = random.pick(model.firstAxes)
    draft.length = 0
    draft.insert(0, holdsPose(model, model.sheets[sheet], pose) ? pose : pose ^ 1, 1)
    this.surveyor.survey(draft)
    this.book(draft, 1)
    this.added.push(draft)
    this.drafts.push(draft)
    return true
  }
}

/** Without keeping the order. */
function discard(drafts: Draft[], draft: Draft): void {
  drafts[drafts.indexOf(draft)] = drafts[drafts.length - 1]
  drafts.pop()
}

function copyList(from: number[], to: number[]): void {
  while (to.length > from.length) to.pop()
  for (let entry = 0; entry < from.length; entry++) to[entry] = from[entry]
}
