// For a saw that takes thin strips off first: a piece is sawn from its near edge, so that is where they must lie.
import { type CutTree, leavesOf, type PanelPattern } from '../../../../shared/cutting/pattern.ts'
import { sizeAcross } from '../../../saw.ts'
import { sizeOfTree } from '../../layout.ts'
import type { Rules } from './rules.ts'

function holdsWholeSets(setOf: Map<number, number[]>, tree: CutTree): boolean {
  const held = Map.groupBy(leavesOf(tree), ({ part }) => part)
  return [...held].every(
    ([part, { length }]) => setOf.get(part)?.every((member) => held.get(member)?.length === length) ?? true,
  )
}

function sorted(rules: Rules, tree: CutTree): CutTree {
  if ('part' in tree || tree.gaps?.some(Boolean) || !tree.pieces.every((piece) => holdsWholeSets(rules.setOf, piece)))
    return tree
  const sized = tree.pieces.map((piece) => ({ piece, size: sizeAcross(sizeOfTree(rules.job, piece), tree.direction) }))
  return { ...tree, pieces: sized.sort((a, b) => a.size - b.size).map(({ piece }) => sorted(rules, piece)) }
}

/** A pattern stays as it is where the new order would meet a defect or a limit of the saw. */
export function withThinFirst(rules: Rules, pattern: PanelPattern): PanelPattern {
  const reordered = { ...pattern, tree: sorted(rules, pattern.tree) }
  return rules.allow(reordered) ? reordered : pattern
}
