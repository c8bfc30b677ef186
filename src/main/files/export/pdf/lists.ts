// The lists that someone walks round the workshop with.
import type { PickRow, PlanView, Section } from '../../../../shared/api/plans.ts'
import { sum } from '../../../../shared/collections.ts'
import type { Stock } from '../../../../shared/cutting/job.ts'
import { across, copiesCut, newOffcuts, sizeWriter } from '../plan-lists.ts'
import type { Press } from './blocks.ts'
import { grid, type GridColumn, titled } from './grid.ts'
import type { Passage } from './pages.ts'

type Picked = PickRow & { section: Section }

const stockOf = ({ section, stock }: Picked): Stock => section.job.stock[stock]

function materialColumn({ format }: Press): GridColumn<{ section: Section }> {
  return { title: 'common.material', kind: 'text', cell: ({ section }) => format.material(section.material) }
}

function stockColumns(press: Press, view: PlanView): GridColumn<Picked>[] {
  const sizeOf = sizeWriter(view, press.format)
  return [
    { title: 'common.code', kind: 'key', bold: true, cell: ({ code }) => code },
    materialColumn(press),
    { title: 'common.size', kind: 'key', cell: (row) => sizeOf(row.section, stockOf(row)) },
  ]
}

export function pickList(press: Press, view: PlanView): Passage[] {
  const { format } = press
  const typeOf = (row: Picked): string =>
    stockOf(row).defects?.length
      ? format.t('stock.damaged')
      : stockOf(row).offcut
        ? format.t('common.offcut')
        : format.t('export.standard', { kind: row.section.job.kind })
  const cutOf = ({ section, stock }: Picked): number =>
    sum([...section.plan.patterns.entries()], ([index, pattern]) =>
      pattern.stock === stock ? copiesCut(view, section, index) : 0,
    )
  const columns: GridColumn<Picked>[] = [
    ...stockColumns(press, view),
    { title: 'export.type', kind: 'key', cell: typeOf },
    { title: 'common.location', kind: 'text', cell: ({ location }) => location },
    { title: 'export.alreadyCut', kind: 'figure', cell: (row) => cutOf(row) > 0 && format.number(cutOf(row)) },
    { title: 'common.quantity', kind: 'figure', bold: true, cell: (row) => format.number(row.quantity - cutOf(row)) },
  ]
  const rows = across(view, ({ pick }) => pick)
  const inStock = rows.every(({ toBuy }) => toBuy === 0)
  return titled(press, 'export.heading.pick', grid(press, rows, columns, true), [
    inStock && format.t('export.nothingToBuy'),
  ])
}

export function purchaseList(press: Press, view: PlanView): Passage[] {
  const { format } = press
  const { t } = format
  const rows = across(view, ({ pick }) => pick.filter(({ toBuy }) => toBuy > 0))
  const table = grid(press, rows, [
    ...stockColumns(press, view),
    { title: 'export.toBuy', kind: 'figure', bold: true, cell: ({ toBuy }) => format.number(toBuy) },
    { title: 'common.price', kind: 'figure', cell: ({ price }) => price > 0 && format.money(price) },
    { title: 'common.total', kind: 'figure', cell: ({ price, toBuy }) => price > 0 && format.money(price * toBuy) },
  ])
  const total = sum(rows, ({ price, toBuy }) => price * toBuy)
  return titled(press, 'export.heading.purchases', table, [
    rows.length > 1 && rows.every(({ price }) => price > 0) && `${t('common.total')}: ${format.money(total)}`,
    view.status === 'booked' && t('export.boughtOnBooking'),
  ])
}

export function offcutList(press: Press, view: PlanView): Passage[] {
  const { format } = press
  const rows = across(view, newOffcuts)
  const sizeOf = sizeWriter(view, format)
  const columns: GridColumn<(typeof rows)[number]>[] = [
    { title: 'common.code', kind: 'key', bold: true, cell: ({ code }) => code },
    materialColumn(press),
    { title: 'common.size', kind: 'key', cell: ({ section, size }) => sizeOf(section, size) },
    { title: 'export.pattern', kind: 'figure', cell: ({ pattern }) => String(pattern + 1) },
    { title: 'common.quantity', kind: 'figure', bold: true, cell: ({ quantity }) => format.number(quantity) },
  ]
  return titled(press, 'export.heading.offcuts', grid(press, rows, columns, true))
}
