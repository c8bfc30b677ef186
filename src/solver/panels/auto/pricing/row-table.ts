// A knapsack along one axis: for each length, the most valuable row of the pieces added so far.
//
// Lengths are sorted into cells, and a cell keeps one row with its exact length. With a cell for each unit of length
// and no caps the table is exact; with fewer cells it is a heuristic whose work does not grow with the resolution.
import { type BlockStore, grown } from './block-store.ts'

export const MOST_CELLS = 4096
/** Values are about 1 for a sheet; a smaller gain is rounding. */
const GAIN = 1e-12

export class RowTable {
  /** Cells visited, as a measure of time. */
  work = 0
  /** Taken off a row's value for a piece of another size across, which leaves a rest to cut off. */
  cutValue = 0
  private readonly store: BlockStore
  private readonly values = new Float64Array(MOST_CELLS + 2)
  private readonly lengths = new Float64Array(MOST_CELLS + 2)
  private readonly spans = new Float64Array(MOST_CELLS + 2)
  private readonly ends = new Int32Array(MOST_CELLS + 2)
  private tallies = new Int32Array(MOST_CELLS + 2)
  private axis = 0
  private room = 0.5
  private scale = 0.5
  private lastCell = 0
  private bestCell = 0
  /** Links from here on belong to rows that are not in the store yet. */
  private freshLinks = 0

  constructor(store: BlockStore) {
    this.store = store
  }

  get bestValue(): number {
    return this.values[this.bestCell]
  }

  get bestEnd(): number {
    return this.ends[this.bestCell]
  }

  reset(axis: number, room: number, cells: number): void {
    this.axis = axis
    this.room = room
    this.scale = Math.min(1, cells / room)
    this.lastCell = Math.ceil(room * this.scale)
    this.bestCell = 0
    this.freshLinks = this.store.linksEnd
    this.values.fill(0, 0, this.lastCell + 1)
    this.tallies = grown(this.tallies, (this.lastCell + 1) * this.store.words)
    this.tallies.fill(0, 0, this.store.words)
  }

  /** The value of a row that is no longer than the piece. */
  rivalOf(piece: number): number {
    return this.values[Math.ceil(this.store.sizes[2 * piece + this.axis] * this.scale)]
  }

  /** Lets rows take any number of the piece; the first `words` words of their tallies must stay within the caps. */
  add(piece: number, words: number): void {
    const { store, values, lengths, spans, ends, tallies, room, scale, cutValue } = this
    const { bias, guards, tallies: pieceTallies } = store
    const along = store.sizes[2 * piece + this.axis]
    const across = store.sizes[2 * piece + (this.axis ^ 1)]
    const worth = store.values[piece]
    const own = piece * words
    const last = Math.ceil((room - along) * scale)
    if (store.linksEnd + 2 * last + 2 > store.links.length)
      store.links = grown(store.links, store.linksEnd + 2 * last + 2)
    const { links } = store
    let { linksEnd } = store
    let shorter = -1
    // The word that last broke a cap is likely to break it again.
    let suspect = 0
    cells: for (let cell = 0; cell <= last; cell++) {
      const value = values[cell]
      if (value <= shorter) {
        values[cell] = shorter
        continue
      }
      shorter = value
      const length = lengths[cell] + along
      if (length > room) break
      const target = Math.ceil(length * scale) | 0
      if (value + worth <= values[target] + GAIN) continue
      const total = cell > 0 && spans[cell] !== across ? value + worth - cutValue : value + worth
      if (total <= values[target] + GAIN) continue
      if (words > 0) {
        const from = cell * words
        if (((tallies[from + suspect] + pieceTallies[own + suspect] + bias[suspect]) & guards[suspect]) !== 0) continue
        for (let word = 0; word < words; word++) {
          if (((tallies[from + word] + pieceTallies[own + word] + bias[word]) & guards[word]) === 0) continue
          suspect = word
          continue cells
        }
        const to = target * words
        for (let word = 0; word < words; word++) tallies[to + word] = tallies[from + word] + pieceTallies[own + word]
      }
      links[linksEnd] = ends[cell]
      links[linksEnd + 1] = piece
      ends[target] = linksEnd
      linksEnd += 2
      values[target] = total
      lengths[target] = length
      spans[target] = spans[cell] > across ? spans[cell] : across
      if (total > values[this.bestCell]) this.bestCell = target
    }
    store.linksEnd = linksEnd
    this.work += last + 8
  }

  /** Stores, as blocks, the rows found since the last call that no shorter row matches. */
  storeNewRows(): void {
    const { values, ends, freshLinks, bestCell } = this
    if (freshLinks === this.store.linksEnd) return
    let shorter = 0
    for (let cell = 1; cell <= bestCell; cell++) {
      if (values[cell] <= shorter) values[cell] = shorter
      else {
        shorter = values[cell]
        if (ends[cell] >= freshLinks) this.storeRow(cell)
      }
    }
    this.freshLinks = this.store.linksEnd
    this.work += bestCell
  }

  /** Stores the best row of all, if it is new since the last call. */
  storeBestRow(): void {
    if (this.bestEnd >= this.freshLinks) this.storeRow(this.bestCell)
    this.freshLinks = this.store.linksEnd
  }

  private storeRow(cell: number): void {
    const { store } = this
    const end = this.ends[cell]
    // A lone pose is a piece at every stage as it is.
    if (store.links[end] === 0 && store.ends[store.links[end + 1]] < 0) return
    const block = store.add(end, this.axis, this.lengths[cell], this.spans[cell], this.values[cell])
    const { words, tallies } = store
    for (let word = 0; word < words; word++) tallies[block * words + word] = this.tallies[cell * words + word]
  }
}
