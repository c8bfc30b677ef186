import type { Material } from './api/materials.ts'
import type { LineFields } from './api/orders.ts'
import { runOfEnd } from './cutting/job.ts'
import type { Problem } from './errors.ts'

type Shape = Pick<LineFields, 'materialId' | 'length' | 'width' | 'ends'>

/** The first field that a line needs before it can be planned. */
export function lineFault(
  line: Pick<LineFields, 'length' | 'width'>,
  material: Material | undefined,
): 'materialId' | 'length' | 'width' | undefined {
  if (line.length === null) return 'length'
  if (!material || material.archived) return 'materialId'
  return material.kind === 'panels' && line.width === null ? 'width' : undefined
}

/** Why a bar part of this length cannot be cut with its mitres. */
export function mitreFault(ends: LineFields['ends'], length: number, { depth, name }: Material): Problem | undefined {
  if (!ends?.some(Boolean)) return undefined
  if (!depth) return { code: 'order.error.depth', values: { material: name } }
  const [start, end] = ends.map((angle) => runOfEnd(depth, angle))
  // Ends that lean alike leave both faces one run short; ends that lean apart take both runs from one face.
  const lost = start * end > 0 ? Math.max(Math.abs(start), Math.abs(end)) : Math.abs(start) + Math.abs(end)
  return lost > length ? { code: 'order.error.mitresCross' } : undefined
}

/** Whether a part cut for the line as it was is of no use for the line as it becomes. */
export function needsRecut(before: Shape, after: Shape): boolean {
  const shapeOf = ({ materialId, length, width, ends }: Shape): string =>
    String([materialId, length, width, ends ?? [0, 0]])
  return shapeOf(before) !== shapeOf(after)
}
