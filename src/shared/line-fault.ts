import type { Material } from './api/materials.ts'
import type { LineFields } from './api/orders.ts'

/** The first field that a line needs before it can be planned. */
export function lineFault(
  line: LineFields,
  material: Material | undefined,
): 'materialId' | 'length' | 'width' | undefined {
  if (line.length === null) return 'length'
  if (!material || material.archived) return 'materialId'
  return material.kind === 'panels' && line.width === null ? 'width' : undefined
}
