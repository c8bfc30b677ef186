// The example workshop's products that are made to measure.
import type { Material } from '../shared/api/materials.ts'
import type { LineFields } from '../shared/api/orders.ts'
import type { Ends } from '../shared/cutting/job.ts'
import { toTicks } from '../shared/lengths.ts'
import { appendLines } from './inventory/lines.ts'
import { createOrder } from './inventory/orders.ts'
import { setParameters } from './inventory/products.ts'
import type { Store } from './inventory/store.ts'

/** Sizes are millimetres, or formulas in them. */
export interface MadeToMeasure {
  parameters: Record<string, number>
  parts: {
    name: string
    material: string
    size: (number | string)[]
    quantity: number | string
    edges?: string
    ends?: Ends
    /** These lie end to end, in one set. */
    matched?: boolean
  }[]
}

interface Names {
  named(key: string): string
  materials: Map<string, Material>
  edgesOf(ticks?: string): LineFields['edges']
}

export function addMadeToMeasure(
  store: Store,
  key: string,
  product: MadeToMeasure,
  { named, materials, edgesOf }: Names,
): void {
  const inOwnLetters = (text: string): string => text.replace(/[WHD]/g, (letter) => named(`parameter.${letter}`))
  const ticksOf = (size?: number | string): number | null => (typeof size === 'number' ? toTicks(size, 'mm') : null)
  const lines = product.parts.map(({ name, material, size: [length, width], quantity, edges, ends, matched }) => ({
    name: named(name),
    materialId: materials.get(material)!.id,
    length: ticksOf(length),
    width: ticksOf(width),
    quantity: typeof quantity === 'number' ? quantity : 1,
    extra: 0,
    rotate: null,
    edges: edgesOf(edges),
    ends,
    match: matched ? { set: key, along: 'length' as const } : null,
    formulas: Object.fromEntries(
      Object.entries({ length, width, quantity }).flatMap(([figure, text]) =>
        typeof text === 'string' ? [[figure, { text: inOwnLetters(text), unit: 'mm', decimal: '.' }]] : [],
      ),
    ),
  }))
  const { id } = createOrder(store, { name: named(key), product: true })
  appendLines(store, id, lines)
  const parameters = Object.entries(product.parameters).map(([name, usual]) => ({
    name: inOwnLetters(name),
    kind: 'length' as const,
    value: toTicks(usual, 'mm'),
  }))
  setParameters(store, { id, parameters })
}
