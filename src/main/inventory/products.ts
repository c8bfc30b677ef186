// Products: parts lists that are copied into orders, by the lot or at a table of sizes.
import type { Checked } from '../../shared/api/index.ts'
import type { Line, Order, Parameter, ProductUnit } from '../../shared/api/orders.ts'
import { Refusal } from '../../shared/errors.ts'
import type { Format } from '../../shared/format.ts'
import { LIMITS } from '../../shared/limits.ts'
import { withNewSets } from '../../shared/matched-sets.ts'
import { parametersOf, withUsualFigures, workedOut } from '../../shared/products.ts'
import { appendLines, saveLines } from './lines.ts'
import { getMaterial } from './materials.ts'
import { createOrder, getOrder, updateOrder } from './orders.ts'
import type { Store } from './store.ts'

const joined = (...names: string[]): string => names.filter(Boolean).join(' · ').slice(0, LIMITS.nameLength)

export function setParameters(store: Store, { id, parameters }: Checked<'products.setParameters'>): void {
  store.write(() => {
    const { product, name, lines } = getOrder(store, id)
    if (!product) throw new Refusal('products.notOne', { name })
    const names = parameters.map((parameter) => parameter.name.toUpperCase())
    const repeated = names.find((other, index) => names.indexOf(other) < index)
    if (repeated) throw new Refusal('products.parameterExists', { name: repeated })
    store.run('UPDATE orders SET parameters = ? WHERE id = ?', JSON.stringify(parameters), id)
    saveLines(store, { id, save: lines.map((line) => withUsualFigures(line, parameters)), remove: [] })
  })
}

/** The parts of `lot` units of one size. A fault names the unit and the product's row. */
function linesAt(product: Order, parameters: Parameter[], lot: number, unit: string, { t }: Format): Line[] {
  const lines = product.lines.flatMap((line) => {
    try {
      return workedOut(line, parameters) ?? []
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
      const fault = t(error.problem.code, error.problem.values)
      throw new Refusal('products.rowFault', { unit, part: line.name, row: line.position + 1, fault })
    }
  })
  return withNewSets(lines).map((line) => ({ ...line, quantity: line.quantity * lot, extra: line.extra * lot }))
}

export function copyOrder(store: Store, { id, name, product }: Checked<'orders.copy'>, format: Format): Order {
  return store.write(() => {
    const original = getOrder(store, id)
    const { client, notes, deductBanding, parameters, lines } = original
    const copy = createOrder(store, { name, product, client: product ? '' : client, notes, deductBanding })
    const becomesOrder = original.product && !product
    appendLines(store, copy.id, becomesOrder ? linesAt(original, parameters, 1, original.name, format) : lines)
    if (product) setParameters(store, { id: copy.id, parameters })
    return getOrder(store, copy.id)
  })
}

/** Sizes with and without their banding cannot share an order. */
function adoptDeduction(store: Store, order: Order, product: Order): void {
  const banded = ({ lines }: Order): boolean => lines.some(({ edges }) => edges.some(Boolean))
  if (!banded(product) || product.deductBanding === order.deductBanding) return
  if (banded(order)) throw new Refusal('inventory.deductionDiffers', { product: product.name })
  updateOrder(store, { id: order.id, deductBanding: product.deductBanding })
}

function unitLines(store: Store, product: Order, unit: ProductUnit, format: Format): Line[] {
  const parameters = parametersOf(product.parameters, unit)
  const materialId = product.lines.find((line) => line.materialId)?.materialId
  const inUnit = format.of(materialId ? getMaterial(store, materialId) : null)
  const size = parameters.filter(({ kind }) => kind === 'length').map(({ value }) => inUnit.length(value))
  const name = unit.name || `${product.name} ${size.join(' × ')}`.trim()
  return linesAt(product, parameters, unit.quantity, name, format).map((line) => ({
    ...line,
    unitName: joined(name, line.unitName),
  }))
}

/** Copies the product's lines, so that a later change to the product leaves the order as it was agreed. */
export function addProduct(
  store: Store,
  { id, productId, lot, units }: Checked<'orders.addProduct'>,
  format: Format,
): void {
  store.write(() => {
    const [order, product] = [getOrder(store, id), getOrder(store, productId)]
    if (product.lines.length * (units?.length ?? 1) > LIMITS.rows)
      throw new Refusal('inventory.tooManyLines', { limit: LIMITS.rows })
    adoptDeduction(store, order, product)
    const lines =
      units?.flatMap((unit) => unitLines(store, product, { ...unit, quantity: unit.quantity * lot }, format)) ??
      linesAt(product, product.parameters, lot, product.name, format).map((line) => ({
        ...line,
        name: joined(line.name, product.name),
      }))
    appendLines(store, id, lines)
  })
}
