// For a saw that takes thin strips off first: a piece is sawn from its near edge, so that is where they must lie.
import type { PanelJob } from '../../../../shared/cutting/job.ts'
import { type CutTree, leavesOf, type PanelPattern } from '../../../../shared/cutting/pattern.ts'
import { sizeAcross } from '../../../saw.ts'
import { sizeOfTree } from '../../layout.ts'
import type { Rules } from './rules.ts'

function holdsWholeSets({ matches = [] }: PanelJob, tree: CutTree): boolean {
  if (matches.length === 0) return true
  const held = Map.groupBy(leavesOf(tree), ({ part }) => part)
  return matches.every(({ parts }) => parts.every((part) => held.get(part)?.length === held.get(parts[0])?.length))
}

function sorted(job: PanelJob, tree: CutTree): CutTree {
  if ('part' in tree || tree.gaps?.some(Boolean) || !tree.pieces.every((piece) => holdsWholeSets(job, piece)))
    return tree
  const sized = tree.pieces.map((piece) => ({ piece, size: sizeAcross(sizeOfTree(job, piece), tree.direction) }))
  return { ...tree, pieces: sized.sort((a, b) => a.size - b.size).map(({ piece }) => sorted(job, piece)) }
}

/** A pattern stays as it is where the new order would meet a defect or a limit of the saw. */
export function withThinFirst(rules: Rules, pattern: PanelPattern): PanelPattern {
  const reordered = { ...pattern, tree: sorted(rules.job, pattern.tree) }
  return rules.allow(reordered) ? reordered : pattern
}
