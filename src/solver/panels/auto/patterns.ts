// From the searches' runs of shapes to the job's patterns of parts.
import type { CutTree, PanelPattern } from '../../../shared/cutting/pattern.ts'
import type { Block, Model, Run } from './model.ts'

export function patternsOf(model: Model, runs: Run[]): PanelPattern[] {
  const { job, shapes, sizes, sheets } = model
  const wanted = job.parts.map(({ quantity }) => quantity)
  function treeOf(block: Block): CutTree {
    if (typeof block !== 'number') return { direction: block.axis ? 'rip' : 'cross', pieces: block.pieces.map(treeOf) }
    const part = shapes[block >> 1].parts.find((candidate) => wanted[candidate] > 0)!
    wanted[part]--
    return { part, rotated: job.parts[part].length + job.kerf !== sizes[block] }
  }
  return runs.flatMap(({ sheet, count, block }) =>
    Array.from({ length: count }, () => ({ stock: sheets[sheet].stock, count: 1, tree: treeOf(block) })),
  )
}
