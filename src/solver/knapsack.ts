// The bounded knapsack, solved for every capacity at once.
//
//   maximise sum_i value_i a_i   subject to   sum_i size_i a_i <= capacity,   0 <= a_i <= most_i, whole
//
// Dynamic programming over a list of packings in which each is larger and worth more than the one before
// (Nemhauser and Ullmann). The list has no entry for a size that no packing has, so fine units cost nothing.

export interface KnapsackItem {
  id: number
  size: number
  value: number
  most: number
}

interface Packings {
  count: number
  sizes: number[]
  values: number[]
  /** The last step of each packing, or -1 for the empty one. */
  steps: number[]
}

/** A longer list is thinned out, which keeps one solve to some tens of milliseconds. */
const MOST_PACKINGS = 20_000
const MOST_PACKINGS_TIMES_ITEMS = 2_000_000

export class Knapsack {
  /** False once the list was thinned out: packings still fit, but better ones may exist. */
  exact = true
  private readonly capacity: number
  private readonly limit: number
  private packings: Packings = { count: 1, sizes: [0], values: [0], steps: [-1] }
  private spare: Packings = { count: 0, sizes: [], values: [], steps: [] }
  /** A step puts one bundle of equal items on top of an earlier step. */
  private readonly bundles: { id: number; copies: number }[] = []
  private readonly stepBundles: number[] = []
  private readonly earlierSteps: number[] = []

  /** `itemCount` is about how many items will be added. */
  constructor(capacity: number, itemCount: number) {
    this.capacity = capacity
    this.limit = Math.min(MOST_PACKINGS, Math.ceil(MOST_PACKINGS_TIMES_ITEMS / itemCount))
  }

  static of(items: KnapsackItem[], capacity: number): Knapsack {
    const knapsack = new Knapsack(capacity, items.length)
    for (const item of items) knapsack.add(item)
    return knapsack
  }

  /** Between packings of equal size and value, the one of earlier items stays. */
  add(item: KnapsackItem): void {
    const fitting = Math.floor(this.capacity / item.size)
    if (item.value <= 0 || fitting < 1) return
    if (item.most >= fitting && this.capacity < this.limit) return this.merge(item, 1, true)
    // Bundles of 1, 2, 4, ... copies add up to every count.
    for (let left = Math.min(item.most, fitting), copies = 1; left > 0; left -= copies, copies *= 2) {
      this.merge(item, Math.min(copies, left), false)
      if (this.packings.count > this.limit) this.thinOut()
    }
  }

  valueWithin(capacity: number): number {
    return this.packings.values[this.bestWithin(capacity)]
  }

  /** The id of each piece in the best packing, in the order that the items were added. */
  idsWithin(capacity: number): number[] {
    const ids: number[] = []
    for (let step = this.packings.steps[this.bestWithin(capacity)]; step >= 0; step = this.earlierSteps[step]) {
      const { id, copies } = this.bundles[this.stepBundles[step]]
      for (let copy = 0; copy < copies; copy++) ids.push(id)
    }
    return ids.reverse()
  }

  private bestWithin(capacity: number): number {
    let [low, high] = [0, this.packings.count - 1]
    while (low < high) {
      const middle = (low + high + 1) >> 1
      if (this.packings.sizes[middle] <= capacity) low = middle
      else high = middle - 1
    }
    return low
  }

  /** Merges the list with itself grown by one bundle. Growing the merged list instead repeats the bundle freely. */
  private merge(item: KnapsackItem, copies: number, repeats: boolean): void {
    const { packings: old, spare: merged, capacity, stepBundles, earlierSteps } = this
    const bundle = this.bundles.push({ id: item.id, copies }) - 1
    const [size, value] = [copies * item.size, copies * item.value]
    const base = repeats ? merged : old
    let kept = 0
    let grown = 0
    let best = -1
    merged.count = 0
    for (;;) {
      const fits = grown < base.count && base.sizes[grown] + size <= capacity
      if (!fits && kept === old.count) break
      const grownSize = fits ? base.sizes[grown] + size : Infinity
      const grownValue = fits ? base.values[grown] + value : 0
      const keptSize = kept < old.count ? old.sizes[kept] : Infinity
      if (keptSize < grownSize || (keptSize === grownSize && old.values[kept] >= grownValue)) {
        if (old.values[kept] > best) append(merged, keptSize, (best = old.values[kept]), old.steps[kept])
        kept++
      } else {
        if (grownValue > best) {
          stepBundles.push(bundle)
          append(merged, grownSize, (best = grownValue), earlierSteps.push(base.steps[grown]) - 1)
        }
        grown++
      }
    }
    this.packings = merged
    this.spare = old
  }

  /** Keeps the smallest packing in each band of sizes, and the best of all. */
  private thinOut(): void {
    const { packings } = this
    const { count, sizes, values, steps } = packings
    const band = (2 * sizes[count - 1]) / this.limit
    packings.count = 1
    for (let index = 1, next = 0; index < count; index++) {
      if (sizes[index] < next && index < count - 1) continue
      next = sizes[index] + band
      append(packings, sizes[index], values[index], steps[index])
    }
    this.exact = false
  }
}

function append(packings: Packings, size: number, value: number, step: number): void {
  packings.sizes[packings.count] = size
  packings.values[packings.count] = value
  packings.steps[packings.count++] = step
}
