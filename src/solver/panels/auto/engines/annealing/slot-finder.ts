// Measures patterns, and finds where a part goes best.
//
// A slot is the end of a row (a lone pose counts as a row). A part may be larger than the rest that lies there, as
// long as the rows around it have slack to give:
//
//   +-------+------+ - - -+   -+      -+
//   | used  | free |      |    | span  | reach
//   +-------+------+      |   -+       |
//   + - - - - - - - - - - +           -+
//           |---- room ---|
//
// The best slot is the one that least lowers the sum of the rests' areas squared: small rests are filled first.
import type { Random } from '../../../../search/random.ts'
import { grown } from '../../pricing/block-store.ts'
import type { FlatPattern } from '../../model/flat-pattern.ts'
import { isExact, type Model, worthOfRest } from '../../model/model.ts'
import { RowList } from '../../model/row-list.ts'

// The fields of a slot. A price is the loss for each unit by which the row outgrows its span or its length.
const ROOM = 0
const REACH = 1
const FREE = 2
const SPAN = 3
const SPAN_PRICE = 4
const LENGTH_PRICE = 5
const STAGE = 6
const PLACE = 7
const NARROW = 8
const SLOT = 9

/** How often a better slot is passed over, so that a repair need not repeat itself. */
const BLINK = 0.03

/** What a measurement takes in, besides the slots. */
export interface Weighing {
  rests: boolean
  cuts: boolean
}

export class SlotFinder {
  /** Poses and slots visited, as a measure of time. */
  work = 0
  /** What a cut more adds to the loss of a slot, in sheets squared. */
  cutLoss = 0
  // The best slot found since `forgetChoice`.
  chosenPattern = -1
  chosenPose = 0
  chosenPlace = 0
  chosenStage = 0
  private leastLoss = Infinity

  private readonly model: Model
  private readonly random: Random
  private readonly exactStage: number
  private readonly valuesRests: boolean
  private readonly countsCuts: boolean
  /** By axis, of any pose. */
  private readonly leastSizes = Float64Array.of(Infinity, Infinity)
  private readonly rows: RowList
  // By row.
  private rooms = new Float64Array(64)
  private reaches = new Float64Array(64)
  private spanPrices = new Float64Array(64)
  private restPrices = new Float64Array(64)

  constructor(model: Model, random: Random, { rests, cuts }: Weighing) {
    this.model = model
    this.random = random
    this.valuesRests = rests
    this.countsCuts = cuts
    this.rows = new RowList(model)
    this.exactStage = isExact(model) ? model.stages : 0
    for (const pose of model.shapes.flatMap(({ poses }) => poses))
      for (const axis of [0, 1]) this.leastSizes[axis] = Math.min(this.leastSizes[axis], model.sizes[pose ^ axis])
  }

  measure(pattern: FlatPattern): void {
    const { model, leastSizes } = this
    this.rows.load(pattern)
    if (this.countsCuts) this.rows.countWork(pattern)
    const { count: rows, stages, parents, ends, used, spans, narrow } = this.rows
    this.reserve(rows)
    const { rooms, reaches, spanPrices, restPrices } = this
    const sheet = model.sheets[pattern.sheet]
    if (rows * SLOT > pattern.slots.length) pattern.slots = grown(pattern.slots, rows * SLOT)
    const { slots } = pattern
    const lastStage = model.stages
    let slot = 0
    let roomiest = 0
    let gathering = 0
    let cost = sheet.worth
    reaches[0] = spans[0]
    spanPrices[0] = 0
    for (let row = 0; row < rows; row++) {
      const parent = parents[row]
      const stage = stages[row]
      const span = spans[row]
      const free = (row === 0 ? sheet.size[pattern.axis] : spans[parent]) - used[row]
      const room = row === 0 ? free : reaches[parent] - used[row]
      const reach = row === 0 ? span : span + rooms[parent]
      const axis = pattern.axis ^ ((stage - 1) & 1)
      gathering += free * span * free * span
      if (this.valuesRests && free > 0) cost -= worthOfRest(model, axis, free, span)
      if (stage > lastStage) continue
      rooms[row] = room
      reaches[row] = reach
      restPrices[row] = 2 * free * span * span
      if (row > 0) spanPrices[row] = restPrices[parent]
      if (room < leastSizes[axis]) continue
      slots[slot + ROOM] = room
      slots[slot + REACH] = reach
      slots[slot + FREE] = free
      slots[slot + SPAN] = span
      slots[slot + SPAN_PRICE] = spanPrices[row]
      slots[slot + LENGTH_PRICE] = spanPrices[parent]
      slots[slot + STAGE] = stage
      slots[slot + PLACE] = ends[row]
      slots[slot + NARROW] = narrow[row]
      slot += SLOT
      if (room * reach > roomiest) roomiest = room * reach
    }
    if (this.valuesRests && sheet.chargeOnParts > 0)
      for (let place = 0; place < pattern.length; place++)
        cost += sheet.chargeOnParts * model.shapes[pattern.poses[place] >> 1].netArea
    pattern.slotsEnd = slot
    pattern.roomiest = roomiest
    pattern.gathering = gathering / (model.areaUnit * model.areaUnit)
    pattern.cost = cost
    this.work += (this.countsCuts ? 2 * rows : rows) + 8
  }

  forgetChoice(): void {
    this.chosenPattern = -1
    this.leastLoss = Infinity
  }

  /** Weighs each slot of the pattern, for each pose of the shape, against the best so far. */
  consider(pattern: FlatPattern, index: number, shape: number): void {
    const { sizes, shapes, areaUnit } = this.model
    const cutLoss = this.cutLoss * areaUnit * areaUnit
    const { slots, slotsEnd } = pattern
    const poseCount = shapes[shape].poses.length
    for (let slot = 0; slot < slotsEnd; slot += SLOT) {
      const stage = slots[slot + STAGE] | 0
      const axis = pattern.axis ^ ((stage - 1) & 1)
      for (let pose = 2 * shape; pose < 2 * shape + poseCount; pose++) {
        const along = sizes[pose ^ axis]
        const across = sizes[pose ^ axis ^ 1]
        if (along > slots[slot + ROOM] || across > slots[slot + REACH]) continue
        const free = slots[slot + FREE]
        const span = slots[slot + SPAN]
        if (stage === this.exactStage && across !== span) continue
        const left = (along < free ? free - along : 0) * (across > span ? across : span)
        const beside = across < span ? (span - across) * along : 0
        let loss = free * span * free * span - left * left - beside * beside
        if (across > span) loss += (across - span) * slots[slot + SPAN_PRICE]
        if (along > free) loss += (along - free) * slots[slot + LENGTH_PRICE]
        if (cutLoss > 0) {
          if (across !== span && across !== slots[slot + NARROW]) loss += cutLoss
          if (along === free) loss -= cutLoss
          else if (free === 0) loss += cutLoss
        }
        if (loss >= this.leastLoss || (this.chosenPattern >= 0 && this.random.next() < BLINK)) continue
        this.leastLoss = loss
        this.chosenPattern = index
        this.chosenPose = pose
        this.chosenPlace = slots[slot + PLACE] | 0
        this.chosenStage = stage
      }
    }
    this.work += slotsEnd >> 3
  }

  private reserve(rows: number): void {
    if (rows <= this.rooms.length) return
    for (const list of ['rooms', 'reaches', 'spanPrices', 'restPrices'] as const) this[list] = grown(this[list], rows)
  }
}
