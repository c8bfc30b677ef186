// Morabito's AND/OR graph of guillotine patterns (chapter IV). A node is a rectangle of normal sizes. It is filled
// with one shape, in rows and columns, OR it follows an arc: a cut, after which both pieces are filled (the AND).
//
// A limit on stages makes layers: a node then also has a direction to cut in and a number of stages left, and a
// turn is an arc to a single node of the next layer.
//
//    +---+-------+
//    | a |   b   |      a is a normal size up to half the rectangle, by symmetry;
//    +---+-------+      b shrinks to the largest normal size in what is left.
import { range } from '../../../shared/collections.ts'
import type { Direction } from '../../../shared/cutting/job.ts'
import type { Split } from '../../../shared/cutting/pattern.ts'
import { opposite } from '../../saw.ts'
import { type NormalSizes, normalSizes } from './normal-sizes.ts'
import { across, bestOf, type Filling, firstCuts, repeated, type Request, type Shape, split } from './shapes.ts'

/** The second node of a turn. */
export const NO_NODE = -1

/** More stages than this are left unused, to save memory. */
const MOST_STAGES = 6

interface Layer {
  directions: Direction[]
  stagesLeft: number
}

export class CutGraph {
  readonly roots: number[]
  /** Whether the graph holds a best pattern under the rules. */
  readonly complete: boolean
  /** For each node that `open` has met: the best value known, and what no pattern of the node exceeds. */
  readonly lower: Float64Array
  readonly upper: Float64Array
  private readonly request: Request
  private readonly normal: Record<Direction, NormalSizes>
  /** A node's number is the sum of its layer's and its two sizes' indexes, each times its stride. */
  private readonly strides: Record<Direction | 'layer', number>
  /** With a limit, they come in pairs of rip and cross, the first stage first. */
  private readonly layers: Layer[]
  /** The two nodes of the best arc known; NO_NODE as the first where one shape fills the node best. */
  private readonly chosen: Int32Array

  constructor(request: Request, mostSizes: number) {
    const { shapes, sheet, rules } = request
    this.request = request
    const [rip, cross] = (['rip', 'cross'] as const).map((cut) => normalSizes(shapes, sheet, cut, mostSizes))
    this.normal = { rip, cross }
    this.strides = { rip: 1, cross: rip.sizes.length, layer: rip.sizes.length * cross.sizes.length }
    const stages = Math.min(rules.stages ?? 0, MOST_STAGES)
    this.layers = stages
      ? range(2 * stages).map((layer) => ({
          directions: [layer % 2 === 0 ? 'rip' : 'cross'],
          stagesLeft: stages - (layer >> 1),
        }))
      : [{ directions: ['rip', 'cross'], stagesLeft: Infinity }]
    this.complete = rip.complete && cross.complete && stages === (rules.stages ?? 0)
    const firstLayers = stages ? firstCuts(rules).map((direction) => Number(direction === 'cross')) : [0]
    this.roots = firstLayers.map((layer) => (layer + 1) * this.strides.layer - 1)
    const nodes = this.layers.length * this.strides.layer
    this.lower = new Float64Array(nodes).fill(-1)
    this.upper = new Float64Array(nodes)
    this.chosen = new Int32Array(2 * nodes).fill(NO_NODE)
  }

  /** Gives a node its first bounds: one shape alone, and its area at the best value for an area. */
  open(node: number): void {
    if (this.lower[node] >= 0) return
    const [length, width] = [this.sizeOf(node, 'cross'), this.sizeOf(node, 'rip')]
    const layer = this.layerOf(node)
    let [best, density] = [0, 0]
    for (const shape of this.request.shapes) {
      const copies = this.copies(shape, length, width, layer, 'rip') * this.copies(shape, length, width, layer, 'cross')
      best = Math.max(best, copies * shape.value)
      if (copies > 0) density = Math.max(density, shape.value / (shape.length * shape.width))
    }
    this.lower[node] = best
    this.upper[node] = Math.max(best, density * length * width)
  }

  isSolved(node: number): boolean {
    return this.lower[node] >= this.upper[node] * (1 - 1e-12)
  }

  /** The sum of a bound over an arc's nodes. */
  sumOver(bounds: Float64Array, first: number, second: number): number {
    return bounds[first] + (second === NO_NODE ? 0 : bounds[second])
  }

  /** Takes the arc as the node's best if what is known of its nodes beats it. */
  consider(node: number, first: number, second: number): void {
    const value = this.sumOver(this.lower, first, second)
    if (value <= this.lower[node] * (1 + 1e-12)) return
    this.lower[node] = value
    this.chosen[2 * node] = first
    this.chosen[2 * node + 1] = second
  }

  /** The nodes of the best arc known. */
  bestArc(node: number): number[] {
    return [this.chosen[2 * node], this.chosen[2 * node + 1]].filter((next) => next !== NO_NODE)
  }

  /** Opens the nodes of each arc before it is visited. */
  forEachArc(node: number, visit: (first: number, second: number) => void): void {
    const { directions, stagesLeft } = this.layerOf(node)
    if (stagesLeft > 1 && stagesLeft < Infinity) {
      for (const next of this.turnsOf(node, directions[0], stagesLeft)) {
        this.open(next)
        visit(next, NO_NODE)
      }
    }
    for (const direction of directions) {
      const { sizes, leastAlong } = this.normal[direction]
      const [own, stride] = [this.indexOf(node, direction), this.strides[direction]]
      const length = this.sizeOf(node, opposite(direction))
      for (let near = 0, far = own; 2 * sizes[near] <= sizes[own]; near++) {
        if (leastAlong[near] > length) continue
        while (sizes[near] + sizes[far] > sizes[own]) far--
        const [first, second] = [node - (own - near) * stride, node - (own - far) * stride]
        this.open(first)
        this.open(second)
        visit(first, second)
      }
    }
  }

  /** The best pattern known. */
  filling(): Filling {
    const { firstCut } = this.request.rules
    return bestOf(
      this.roots.map((root) => {
        const tree = this.treeOf(root)
        return { value: this.lower[root], tree: split(firstCut ?? tree.direction, [tree]) }
      }),
    )
  }

  /** In an exact last stage the parts must be as wide as their strip, so each part's width is a turn of its own. */
  private turnsOf(node: number, direction: Direction, stagesLeft: number): number[] {
    const turned = node + (direction === 'rip' ? 3 : 1) * this.strides.layer
    if (!this.request.rules.exact || stagesLeft > 2) return [turned]
    const own = this.indexOf(node, direction)
    return this.request.shapes
      .map((shape) => this.normal[direction].sizes.indexOf(across(shape, direction)))
      .filter((index) => index >= 0 && index <= own)
      .map((index) => turned - (own - index) * this.strides[direction])
  }

  /** How many of a shape a rectangle's cuts in one direction can part. */
  private copies(shape: Shape, length: number, width: number, layer: Layer, direction: Direction): number {
    const [size, room] = [across(shape, direction), direction === 'rip' ? width : length]
    if (layer.stagesLeft > 1 || layer.directions[0] === direction) return Math.floor(room / size)
    return Number(this.request.rules.exact ? size === room : size <= room)
  }

  private treeOf(node: number): Split {
    const layer = this.layerOf(node)
    const [direction] = layer.directions
    const arc = this.bestArc(node)
    if (arc.length > 0) {
      const isCross = this.indexOf(arc[0], 'cross') < this.indexOf(node, 'cross')
      const largerFirst = arc.reverse().map((next) => this.treeOf(next))
      return split(arc.length === 1 ? direction : isCross ? 'cross' : 'rip', largerFirst)
    }
    const [length, width] = [this.sizeOf(node, 'cross'), this.sizeOf(node, 'rip')]
    const grids = this.request.shapes.map((shape) => {
      const [strips, each] = [direction, opposite(direction)].map((cut) =>
        this.copies(shape, length, width, layer, cut),
      )
      return { leaf: shape.leaf, strips, each, value: strips * each * shape.value }
    })
    const grid = grids.find(({ value }) => value === this.lower[node])
    return split(
      direction,
      grid ? repeated(split(opposite(direction), repeated(grid.leaf, grid.each)), grid.strips) : [],
    )
  }

  private layerOf(node: number): Layer {
    return this.layers[Math.floor(node / this.strides.layer)]
  }

  private indexOf(node: number, direction: Direction): number {
    return Math.floor(node / this.strides[direction]) % this.normal[direction].sizes.length
  }

  private sizeOf(node: number, direction: Direction): number {
    return this.normal[direction].sizes[this.indexOf(node, direction)]
  }
}
