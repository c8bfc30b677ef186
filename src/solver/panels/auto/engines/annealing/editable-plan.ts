// A plan under ruin and repair (after Christiaens and Vanden Berghe, and Gardeyn and Wauters): a few pieces are taken
// off their sheets and put back, with any that are missing, where they fit best. A change can be undone.
import { sum } from '../../../../../shared/collections.ts'
import type { Random } from '../../../../search/random.ts'
import { FlatPattern } from '../../model/flat-pattern.ts'
import { costWhenFull, holdsPose, type Model, type Remainder } from '../../model/model.ts'
import type { Run } from '../../model/runs.ts'
import { SlotFinder, type Weighing } from './slot-finder.ts'

/** Shapes return largest first, each area scaled by a random factor of up to this much. */
const DISORDER = 2
/** Of the sheets that hold a part, this many are drawn, and the best bargain is opened. */
const SHEET_DRAWS = 2
/** A repair that takes this long, some tens of milliseconds, is given up: a sheet may hold thousands of parts. */
const MOST_WORK = 1_000_000

export class EditablePlan {
  patterns: FlatPattern[] = []
  /** The net area of all that is missing, in sheets. */
  shortage = 0.5
  /** The shapes that are missing, and those that wait to be put back. */
  missing: number[] = []
  readonly slotFinder: SlotFinder
  private readonly model: Model
  private readonly remainder: Remainder
  private readonly random: Random
  private readonly weights: Float64Array
  private readonly made: Int32Array
  private readonly supplies: Float64Array
  private readonly keys: Float64Array
  private readonly holders: number[][] = []
  private readonly waiting: number[] = []
  private readonly spare: FlatPattern[] = []
  // Since the last `keep` or `undo`: the patterns made, those they stand in for, and what was missing.
  private readonly added: FlatPattern[] = []
  private readonly dropped: FlatPattern[] = []
  private readonly missingBefore: number[] = []
  private shortageBefore = 0.5

  constructor(model: Model, remainder: Remainder, runs: Run[], random: Random, weighing: Weighing) {
    this.model = model
    this.remainder = remainder
    this.random = random
    this.slotFinder = new SlotFinder(model, random, weighing)
    this.weights = Float64Array.from(model.shapes, ({ netArea }) => netArea / model.areaUnit)
    this.made = new Int32Array(model.shapes.length)
    this.keys = new Float64Array(model.shapes.length)
    this.supplies = Float64Array.from(remainder.supplies)
    for (const run of runs) {
      const pattern = new FlatPattern().load(run)
      this.slotFinder.measure(pattern)
      this.book(pattern, 1)
      this.patterns.push(pattern)
    }
    this.missing = [...model.shapes.keys()].filter((shape) => this.wanted(shape) > 0)
    this.shortage = sum(this.missing, (shape) => this.wanted(shape) * this.weights[shape])
    this.keep()
  }

  private wanted(shape: number): number {
    return this.remainder.least[shape] - this.made[shape]
  }

  /** Takes off one of the pieces that a stage's cuts make; stage 0 clears the sheet. */
  ruin(index: number, stage: number): void {
    const pattern = this.edit(index)
    if (pattern.length === 0) return
    let from = this.random.below(pattern.length)
    let to = from + 1
    while (from > 0 && pattern.stages[from] > stage) from--
    while (to < pattern.length && pattern.stages[to] > stage) to++
    for (let place = from; place < to; place++) {
      const shape = pattern.poses[place] >> 1
      const wasWhole = this.wanted(shape) <= 0
      this.made[shape] -= pattern.count
      if (wasWhole && this.wanted(shape) > 0) this.missing.push(shape)
    }
    pattern.remove(from, to)
    if (pattern.length === 0) pattern.axis = this.random.pick(this.model.firstAxes)
  }

  /** Gives the sheets that the ruin emptied back to the stock. */
  closeEmpty(): void {
    for (let entry = this.added.length - 1; entry >= 0; entry--) {
      const pattern = this.added[entry]
      if (pattern.length > 0) continue
      this.supplies[pattern.sheet] += pattern.count
      discard(this.patterns, pattern)
      discard(this.added, pattern)
      this.spare.push(pattern)
    }
  }

  /**
   * Puts back what is missing, opening sheets for up to `allowance`; with `opensFirst` the first part gets a new sheet
   * whether it needs one or not. False as soon as the shortage passes `limit`.
   */
  repair(allowance: number, limit: number, opensFirst: boolean): boolean {
    const { waiting, keys, weights, random } = this
    for (const pattern of this.added) this.slotFinder.measure(pattern)
    const disorder = DISORDER * random.next()
    waiting.length = 0
    while (this.missing.length > 0) {
      const shape = this.missing.pop()!
      keys[shape] = weights[shape] * (1 + disorder * random.next())
      waiting.push(shape)
    }
    this.shortage = 0
    const workLimit = this.slotFinder.work + MOST_WORK
    while (waiting.length > 0) {
      if ((this.slotFinder.work += waiting.length >> 3) > workLimit) return false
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
      const pattern = this.added.pop()!
      this.book(pattern, -1)
      discard(this.patterns, pattern)
      this.spare.push(pattern)
    }
    while (this.dropped.length > 0) {
      const pattern = this.dropped.pop()!
      this.book(pattern, 1)
      this.patterns.push(pattern)
    }
    copyList(this.missingBefore, this.missing)
    this.shortage = this.shortageBefore
  }

  private book(pattern: FlatPattern, sign: number): void {
    this.supplies[pattern.sheet] -= sign * pattern.count
    for (let place = 0; place < pattern.length; place++) this.made[pattern.poses[place] >> 1] += sign * pattern.count
  }

  /** The pattern at `index`, as a copy that may be changed. */
  private edit(index: number): FlatPattern {
    const pattern = this.patterns[index]
    if (this.added.includes(pattern)) return pattern
    const copy = (this.spare.pop() ?? new FlatPattern()).copy(pattern)
    this.dropped.push(pattern)
    this.added.push(copy)
    return (this.patterns[index] = copy)
  }

  private place(shape: number): boolean {
    const { patterns, slotFinder } = this
    const area = this.model.sizes[2 * shape] * this.model.sizes[2 * shape + 1]
    const room = this.remainder.most[shape] - this.made[shape]
    slotFinder.forgetChoice()
    for (let index = 0; index < patterns.length; index++) {
      const pattern = patterns[index]
      if (pattern.roomiest >= area && pattern.count <= room) slotFinder.consider(pattern, index, shape)
    }
    slotFinder.work += patterns.length >> 2
    if (slotFinder.chosenPattern < 0) return false
    const pattern = this.edit(slotFinder.chosenPattern)
    pattern.insert(slotFinder.chosenPlace, slotFinder.chosenPose, slotFinder.chosenStage)
    this.made[shape] += pattern.count
    slotFinder.measure(pattern)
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
      this.remainder.supplies[sheet] > 0 &&
      model.shapes[shape].poses.some((pose) => holdsPose(model, model.sheets[sheet], pose))
    return (this.holders[shape] = this.random.shuffle([...model.sheets.keys()].filter(holds)))
  }

  private open(sheet: number, shape: number): true {
    const { model, random } = this
    const pattern = this.spare.pop() ?? new FlatPattern()
    const pose = random.pick(model.shapes[shape].poses)
    pattern.sheet = sheet
    pattern.count = 1
    pattern.axis = random.pick(model.firstAxes)
    pattern.length = 0
    pattern.insert(0, holdsPose(model, model.sheets[sheet], pose) ? pose : pose ^ 1, 1)
    this.slotFinder.measure(pattern)
    this.book(pattern, 1)
    this.added.push(pattern)
    this.patterns.push(pattern)
    return true
  }
}

/** Without keeping the order. */
function discard(patterns: FlatPattern[], pattern: FlatPattern): void {
  patterns[patterns.indexOf(pattern)] = patterns[patterns.length - 1]
  patterns.pop()
}

function copyList(from: number[], to: number[]): void {
  while (to.length > from.length) to.pop()
  for (let entry = 0; entry < from.length; entry++) to[entry] = from[entry]
}
