// The blocks that the staged knapsack builds, in flat arrays that are used again for each sheet.
//
// A block's tally of shapes is packed into 32-bit words, a field for each shape whose cap can bind, with a guard bit
// on top. `bias` fills each field up to its cap, so two tallies may be joined if tally + tally + bias sets no guard.
import type { Axis } from '../model/model.ts'
import type { Block } from '../model/runs.ts'

export function grown<List extends Float64Array | Int32Array>(list: List, length: number): List {
  if (length <= list.length) return list
  const larger = new (list.constructor as new (length: number) => List)(2 * length)
  larger.set(list)
  return larger
}

export class BlockStore {
  count = 0
  /** At 2 * block + axis. */
  sizes = new Float64Array(2048)
  values = new Float64Array(1024)
  /** A row's last link, or ~pose. */
  ends = new Int32Array(1024)
  words = 0
  tallies = new Int32Array(4096)
  bias = new Int32Array(64)
  guards = new Int32Array(64)
  /** Rows share their beginnings: a link is the link before it (0 for none), then a piece. */
  links = new Int32Array(1 << 14)
  linksEnd = 2
  private readonly fields: Int32Array
  private bitsUsed = 0

  constructor(shapeCount: number) {
    this.fields = new Int32Array(shapeCount)
  }

  clear(): void {
    this.count = 0
    this.linksEnd = 2
    this.words = 0
    this.bitsUsed = 32
  }

  /** Every shape's cap is set before any block is added. */
  setCap(shape: number, cap: number): void {
    this.fields[shape] = -1
    if (cap === Infinity) return
    const bits = 33 - Math.clz32(cap)
    if (this.bitsUsed + bits > 30) {
      this.bias = grown(this.bias, this.words + 1)
      this.guards = grown(this.guards, this.words + 1)
      this.bias[this.words] = this.guards[this.words] = this.bitsUsed = 0
      this.words++
    }
    const guard = 1 << (bits - 1)
    this.fields[shape] = 32 * (this.words - 1) + this.bitsUsed
    this.bias[this.words - 1] |= (guard - 1 - cap) << this.bitsUsed
    this.guards[this.words - 1] |= guard << this.bitsUsed
    this.bitsUsed += bits
  }

  addPose(pose: number, length: number, width: number, value: number): number {
    const block = this.add(~pose, 0, length, width, value)
    const field = this.fields[pose >> 1]
    for (let word = 0; word < this.words; word++) this.tallies[block * this.words + word] = 0
    if (field >= 0) this.tallies[block * this.words + (field >> 5)] = 1 << (field & 31)
    return block
  }

  /** The caller fills in the tally. */
  add(end: number, axis: number, along: number, across: number, value: number): number {
    const block = this.count++
    if (block === this.ends.length) {
      this.sizes = grown(this.sizes, 2 * this.count)
      this.values = grown(this.values, this.count)
      this.ends = grown(this.ends, this.count)
    }
    if (this.count * this.words > this.tallies.length) this.tallies = grown(this.tallies, this.count * this.words)
    this.sizes[2 * block + axis] = along
    this.sizes[2 * block + (axis ^ 1)] = across
    this.values[block] = value
    this.ends[block] = end
    return block
  }

  piecesOf(end: number): number[] {
    const pieces: number[] = []
    for (let link = end; link > 0; link = this.links[link]) pieces.push(this.links[link + 1])
    return pieces
  }

  /** `axis` is the one along which the block's own pieces lie. */
  unfold(block: number, axis: number): Block {
    const end = this.ends[block]
    if (end < 0) return ~end
    return { axis: axis as Axis, pieces: this.piecesOf(end).map((piece) => this.unfold(piece, axis ^ 1)) }
  }
}
