// Lists every pattern to which no item can be added. Where that is possible, the integer model over them is exact.
import { sum } from '../../../../shared/collections.ts'
import type { BarJob, Direction, PanelJob, PanelSize } from '../../../../shared/cutting/job.ts'
import type { CutTree, Pattern } from '../../../../shared/cutting/pattern.ts'
import { across, along, firstCuts, split } from '../../../../solver/panels/published/shapes.ts'
import type { Sheets } from '../../../../solver/panels/published/sheets.ts'
import type { Budget } from '../../../../solver/search/budget.ts'
import type { Lot } from './lot.ts'
import { barsOf, sheetsOf } from './pricing.ts'

/** The ways to cut so many of each item from one piece of stock; none if they do not fit. */
type Packer = (counts: number[]) => Pattern[]

const MOST_ITEMS = 16
/** Sets of items tried on a bar, or pairs of blocks joined on a sheet. */
const MOST_STEPS = 2_000_000
const STEPS_PER_LOOK = 2000
const STEPS_PER_SET = 10

class TooMany extends Error {}

function barPacker(job: BarJob, stock: number, items: number[]): Packer {
  const { sizes, capacities } = barsOf(job)
  return (counts) =>
    sum(items.keys(), (at) => counts[at] * sizes[items[at]]) > capacities[stock]
      ? []
      : [{ stock, count: 1, parts: items.flatMap((item, at) => Array<number>(counts[at]).fill(item)) }]
}

/** With a kerf added to each side. `stages`: those it takes within a split of each direction, that one included. */
interface Block extends PanelSize {
  tree: CutTree
  stages: Record<Direction, number>
}

function joined(direction: Direction, a: Block, b: Block, countsStages: boolean): Block {
  const [sideBySide, longest] = [
    across(a, direction) + across(b, direction),
    Math.max(along(a, direction), along(b, direction)),
  ]
  const own = Math.max(a.stages[direction], b.stages[direction])
  const turned = own + Number(countsStages)
  const tree = { direction, pieces: [a.tree, b.tree] }
  return direction === 'rip'
    ? { tree, length: longest, width: sideBySide, stages: { rip: own, cross: turned } }
    : { tree, length: sideBySide, width: longest, stages: { rip: turned, cross: own } }
}

const noWorse = (a: Block, b: Block): boolean =>
  a.length <= b.length && a.width <= b.width && a.stages.rip <= b.stages.rip && a.stages.cross <= b.stages.cross

/** Each way to take some of the counts, from none to all. */
function sharesOf(counts: number[]): number[][] {
  return counts.reduce<number[][]>(
    (shares, count) => shares.flatMap((share) => Array.from({ length: count + 1 }, (_, taken) => [...share, taken])),
    [[]],
  )
}

const flattened = (tree: CutTree): CutTree =>
  'part' in tree ? tree : split(tree.direction, tree.pieces.map(flattened))

/** Builds blocks from the bottom up, as Wang does, and keeps the smallest for each set of items. */
function panelPacker(sheets: Sheets, stock: number, items: number[], step: (steps: number) => void): Packer {
  const { job } = sheets
  const { stages = Infinity } = job
  const sheet = sheets.sizes[stock]
  const shapes = sheets.shapesFor(stock, sheets.areas, sheets.areas)
  const known = new Map<string, Block[]>()

  function build(counts: number[]): Block[] {
    if (sum(items.keys(), (at) => counts[at] * sheets.areas[items[at]]) > sheet.length * sheet.width) return []
    if (sum(counts, Number) === 1) {
      const ways = shapes.filter(({ leaf }) => leaf.part === items[counts.indexOf(1)])
      return ways.map(({ leaf, length, width }) => ({ length, width, tree: leaf, stages: { rip: 1, cross: 1 } }))
    }
    let blocks: Block[] = []
    const shares = sharesOf(counts)
    // The n-th share leaves the n-th from the end.
    for (let share = 1; 2 * share < shares.length; share++) {
      const [some, others] = [blocksOf(shares[share]), blocksOf(shares[shares.length - 1 - share])]
      if (some.length === 0 || others.length === 0) return []
      step(1 + (some.length * others.length) / 4)
      for (const direction of ['rip', 'cross'] as const) {
        for (const a of some) {
          for (const b of others) {
            if (across(a, direction) + across(b, direction) > across(sheet, direction)) continue
            const block = joined(direction, a, b, stages < Infinity)
            if (block.stages[direction] > stages || blocks.some((kept) => noWorse(kept, block))) continue
            blocks = [...blocks.filter((kept) => !noWorse(block, kept)), block]
          }
        }
      }
    }
    return blocks
  }

  function blocksOf(counts: number[]): Block[] {
    const key = counts.join()
    return known.get(key) ?? known.set(key, build(counts)).get(key)!
  }

  return (counts) =>
    blocksOf(counts).flatMap((block) =>
      firstCuts(job)
        .filter((first) => block.stages[first] <= stages)
        .map((first) => ({ stock, count: 1, tree: { direction: first, pieces: [block.tree] } })),
    )
}

/** Teaches the lot all its full patterns, or as many as were found when there turned out to be too many. */
export function listPatterns(lot: Lot, budget: Budget): void {
  const items = lot.items.filter((item) => !lot.matched.has(item))
  if (items.length > MOST_ITEMS) return
  const most = items.map((item) => sum(lot.demand.get(item)!, Number))
  let [steps, nextLook] = [0, 0]
  const step = (more: number): void => {
    steps += more
    if (steps < nextLook) return
    nextLook = steps + STEPS_PER_LOOK
    if (steps > MOST_STEPS || budget.spent()) throw new TooMany()
  }

  function visit(pack: Packer, counts: number[], ways: Pattern[], from: number): void {
    let isFull = true
    for (let at = items.length - 1; at >= 0 && (isFull || at >= from); at--) {
      if (counts[at] === most[at]) continue
      step(STEPS_PER_SET)
      const grown = counts.with(at, counts[at] + 1)
      const grownWays = pack(grown)
      if (grownWays.length === 0) continue
      isFull = false
      if (at >= from) visit(pack, grown, grownWays, at)
    }
    if (isFull) ways.some((way) => lot.learn('tree' in way ? { ...way, tree: flattened(way.tree) } : way))
  }

  const sheets = lot.job.kind === 'panels' ? sheetsOf(lot.job as PanelJob) : undefined
  try {
    for (const stock of lot.usableStock) {
      const pack =
        lot.job.kind === 'bars' ? barPacker(lot.job, stock, items) : sheets && panelPacker(sheets, stock, items, step)
      const none = items.map(() => 0)
      if (pack) visit(pack, none, [], 0)
    }
  } catch (error) {
    if (!(error instanceof TooMany)) throw error
  }
}
