// Between the searches' runs of shapes and the job's patterns of parts.
import { sum } from '../../../../shared/collections.ts'
import type { CutTree, PanelPattern } from '../../../../shared/cutting/pattern.ts'
import { tally } from '../../../lp/master.ts'
import type { Model } from './model.ts'
import { type Block, type Run, shapesIn, unwrapped } from './runs.ts'

/** Beyond the pieces needed, how many parts of one shape are looked through for some that keep a run whole. */
const LOOKAHEAD = 32

/** Of a part, how many pieces have yet to be found in the runs. */
interface Claim {
  part: number
  pieces: number
}

/** By shape, the next to be served last. What is asked for comes before any extra. */
function claimsOn({ job, shapes }: Model, runs: Run[]): Claim[][] {
  const made = shapes.map(() => 0)
  for (const { block, count } of runs) for (const shape of shapesIn(block)) made[shape] += count
  return shapes.map(({ parts }, shape) => {
    const claims = parts.map((part) => ({ part, pieces: 0 }))
    for (const limit of ['quantity', 'maxQuantity'] as const) {
      for (const claim of claims) {
        const more = Math.min(made[shape], job.parts[claim.part][limit] - claim.pieces)
        claim.pieces += more
        made[shape] -= more
      }
    }
    return claims.filter(({ pieces }) => pieces > 0).sort((a, b) => a.pieces - b.pieces || b.part - a.part)
  })
}

/** The longest runs choose their parts first, and a run is split only where its sheets must hold different ones. */
export function patternsOf(model: Model, runs: Run[]): PanelPattern[] {
  const { job, sizes, sheets } = model
  const claims = claimsOn(model, runs)

  function treeOf(block: Block, copies: number): CutTree {
    if (typeof block !== 'number')
      return { direction: block.axis ? 'rip' : 'cross', pieces: block.pieces.map((piece) => treeOf(piece, copies)) }
    const waiting = claims[block >> 1]
    const place = waiting.findLastIndex(({ pieces }) => pieces >= copies)
    const { part } = waiting[place]
    if ((waiting[place].pieces -= copies) === 0) waiting.splice(place, 1)
    return { part, rotated: job.parts[part].length + job.kerf !== sizes[block] }
  }

  const patterns: PanelPattern[] = []
  for (const { sheet, count, block } of runs.toSorted((a, b) => b.count - a.count)) {
    const { parts: shapes, counts } = tally(shapesIn(block))
    const allows = (copies: number): boolean =>
      shapes.every((shape, entry) => {
        const nearest = claims[shape].slice(-counts[entry] - LOOKAHEAD)
        return sum(nearest, ({ pieces }) => Math.floor(pieces / copies)) >= counts[entry]
      })
    for (let left = count; left > 0;) {
      let [copies, tooMany] = [1, left + 1]
      while (tooMany - copies > 1) {
        const middle = (copies + tooMany) >> 1
        if (allows(middle)) copies = middle
        else tooMany = middle
      }
      patterns.push({ stock: sheets[sheet].stock, count: copies, tree: treeOf(block, copies) })
      left -= copies
    }
  }
  return patterns
}

export function runsOf(model: Model, patterns: PanelPattern[]): Run[] {
  const { job, shapes, sizes, sheets } = model
  const shapeOf = new Map(shapes.flatMap(({ parts }, shape) => parts.map((part) => [part, shape])))
  const sheetOf = new Map(sheets.map(({ stock }, sheet) => [stock, sheet]))

  function blockOf(tree: CutTree): Block {
    if ('part' in tree) {
      const { length, width } = job.parts[tree.part]
      const upright = 2 * shapeOf.get(tree.part)!
      return sizes[upright] === (tree.rotated ? width : length) + job.kerf ? upright : upright + 1
    }
    return { axis: tree.direction === 'rip' ? 1 : 0, pieces: tree.pieces.map(blockOf) }
  }

  return patterns.map(({ stock, count, tree }) => ({
    sheet: sheetOf.get(stock)!,
    count,
    block: unwrapped(model, blockOf(tree)),
  }))
}
