import { fromAmount } from '../../../../shared/amounts.ts'
import type { JournalRow } from '../../../../shared/api/ledger.ts'
import type { Material } from '../../../../shared/api/materials.ts'
import type { Item, PurchaseRow } from '../../../../shared/api/stock.ts'
import { describeDefects } from '../../../../shared/defects.ts'
import type { Format } from '../../../../shared/format.ts'
import { remarksOn } from '../../../../shared/movement-kinds.ts'
import { type Table, tableOf } from './table.ts'

type Materials = Map<number, Material>

/** `stock import` reads these columns back, but for the book value and the defects. */
export function stockTable(items: Item[], materials: Materials, format: Format): Table {
  const materialOf = (item: Item): Material => materials.get(item.materialId)!
  return tableOf(format, 'export.heading.stock', items, (column) => [
    column.text('common.code', (item) => item.code),
    column.material(materialOf),
    column.size((item) => item),
    column.number('common.quantity', (item) => item.onHand),
    column.money('common.price', (item) => item.price),
    column.yesOrNo('common.offcut', (item) => item.offcut),
    column.text('common.location', (item) => item.location),
    // Read back, a damaged piece joins its size, and must not overwrite these.
    column.number('export.minimum', (item) => (item.defects.length > 0 ? null : item.minimum)),
    column.yesOrNo('export.buyable', (item) => (item.defects.length > 0 ? null : item.buyable)),
    column.yesOrNo('export.grain', (item) => materialOf(item).grain),
    column.money('stock.bookValue', (item) => item.value),
    column.text('stock.defects', (item) => describeDefects(item.defects, format.of(materialOf(item)))),
  ])
}

export function ledgerTable(movements: JournalRow[], materials: Materials, format: Format): Table {
  const { t } = format
  const materialOf = (row: JournalRow): Material => materials.get(row.materialId)!
  const amountOf = (row: JournalRow): number => {
    const { kind } = materialOf(row)
    return format.of(materialOf(row)).inBulkUnits(fromAmount(row.amount, kind), kind)
  }
  return tableOf(format, 'export.heading.ledger', movements, (column) => [
    column.day('common.date', (row) => row.day),
    column.text('export.movement', (row) => t(`common.movement.${row.kind}`)),
    column.text('export.note', (row) => remarksOn(row, t).join(' · ')),
    column.material(materialOf),
    column.text('common.code', (row) => row.code),
    column.size(({ length, width }) => (length === null ? null : { length, width })),
    column.number('common.quantity', (row) => row.pieces),
    column.number('export.amount', amountOf),
    column.text('export.unit', (row) => format.of(materialOf(row)).bulkUnit(materialOf(row).kind)),
    column.money('common.value', (row) => row.value),
    column.number('export.plan', (row) => row.planId),
    column.text('common.order', (row) => row.orders),
    column.text('common.reason', (row) => row.reason),
    column.number('ledger.entry', (row) => row.entryId),
  ])
}

export function purchaseTable(rows: PurchaseRow[], materials: Materials, format: Format): Table {
  return tableOf(format, 'export.heading.purchases', rows, (column) => [
    column.text('common.code', ({ item }) => item.code),
    column.material(({ item }) => materials.get(item.materialId)!),
    column.size(({ item }) => item),
    column.number('export.toBuy', (row) => row.toBuy),
    column.money('common.price', ({ item }) => item.price || null),
    column.money('common.total', ({ item, toBuy }) => item.price * toBuy || null),
    column.number('common.onHand', ({ item }) => item.onHand),
    column.number('export.planned', (row) => row.planned),
    column.number('export.estimated', (row) => row.estimated),
    column.number('export.expected', (row) => row.expected),
    column.number('export.minimum', ({ item }) => item.minimum),
  ])
}
