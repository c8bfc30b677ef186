// The rows of a flat pattern with their sizes, and the work of sawing it. A lone pose counts as a row.
import { grown } from '../pricing/block-store.ts'
import type { FlatPattern } from './flat-pattern.ts'
import type { Model } from './model.ts'

/** Of the pieces before one in its row, this many are looked through for one of the same size. */
const LOOK_BACK = 8
/** In fence changes: a size of part more to keep apart on a sheet, and a first cut that runs the other way. */
const KIND_OF_PART = 1
const OTHER_WAY = 3

export class RowList {
  count = 0
  // By row, parents first: the stage of its cuts, its parent, the place past its last pose, and its sizes.
  stages = new Int32Array(64)
  parents = new Int32Array(64)
  ends = new Int32Array(64)
  used = new Float64Array(64)
  spans = new Float64Array(64)
  /** By row, from `countWork`: the size across of its last piece that is narrower than the row, or 0. */
  narrow = new Float64Array(64)
  private before = new Int32Array(64)
  private lastPieces = new Int32Array(64)
  private readonly model: Model
  /** By pose, the last count in which it was met. */
  private readonly met: Float64Array
  private counts = 0

  constructor(model: Model) {
    this.model = model
    this.met = new Float64Array(model.sizes.length)
  }

  load(pattern: FlatPattern): void {
    this.reserve(1 + pattern.length * this.model.stages)
    const { stages, parents, ends, used, spans } = this
    const { sizes, sheets } = this.model
    const { length, poses, stages: cuts } = pattern
    let rows = 1
    let open = 0
    stages[0] = 1
    used[0] = 0
    for (let place = 0; place < length; place++) {
      const nextCut = place + 1 < length ? cuts[place + 1] : 1
      do {
        stages[rows] = stages[open] + 1
        parents[rows] = open
        used[rows] = spans[rows] = 0
        open = rows++
      } while (stages[open] <= nextCut)
      const axis = pattern.axis ^ ((stages[open] - 1) & 1)
      used[open] = sizes[poses[place] ^ axis]
      spans[open] = sizes[poses[place] ^ axis ^ 1]
      while (stages[open] > nextCut) {
        const parent = parents[open]
        ends[open] = place + 1
        used[parent] += spans[open]
        if (used[open] > spans[parent]) spans[parent] = used[open]
        open = parent
      }
    }
    ends[0] = length
    spans[0] = sheets[pattern.sheet].size[pattern.axis ^ 1]
    this.count = rows
  }

  /**
   * Sets the cuts and the handling of the pattern last loaded. Each cut makes one piece more, be it a part or a rest,
   * and neighbours that fall equally short of their row share a rest.
   */
  countWork(pattern: FlatPattern): void {
    const { count, parents, used, spans, narrow, before, lastPieces, met, model } = this
    const sheet = model.sheets[pattern.sheet]
    let rests = used[0] < sheet.size[pattern.axis] ? 1 : 0
    let handling = pattern.axis === model.firstAxes[0] ? 0 : OTHER_WAY
    lastPieces[0] = narrow[0] = 0
    for (let row = 1; row < count; row++) {
      const parent = parents[row]
      let newRest = used[row] < spans[parent]
      let newFence = true
      if (newRest) narrow[parent] = used[row]
      for (let other = lastPieces[parent], looks = LOOK_BACK; other > 0 && looks > 0; other = before[other], looks--) {
        if (used[other] === used[row]) newRest = false
        if (spans[other] === spans[row]) newFence = false
      }
      if (newRest) rests++
      if (newFence) handling++
      // The first piece of a row stands for the turn that the row takes.
      if (lastPieces[parent] === 0) handling++
      before[row] = lastPieces[parent]
      lastPieces[parent] = row
      lastPieces[row] = narrow[row] = 0
    }
    const mark = ++this.counts
    for (let place = 0; place < pattern.length; place++) {
      if (met[pattern.poses[place]] !== mark) handling += KIND_OF_PART
      met[pattern.poses[place]] = mark
    }
    pattern.cuts = pattern.length === 0 ? 0 : sheet.trimCuts + pattern.length + rests - 1
    pattern.handling = handling
  }

  private reserve(rows: number): void {
    if (rows <= this.stages.length) return
    for (const list of ['stages', 'parents', 'ends', 'before', 'lastPieces'] as const)
      this[list] = grown(this[list], rows)
    for (const list of ['used', 'spans', 'narrow'] as const) this[list] = grown(this[list], rows)
  }
}
