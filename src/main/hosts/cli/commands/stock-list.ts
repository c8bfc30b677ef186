import type { Command } from 'commander'
import type { Rect } from '../../../../shared/cutting/job.ts'
import { fromTicks } from '../../../../shared/lengths.ts'
import type { Cli, DatabaseFlag } from '../cli.ts'
import { columns } from '../terminal.ts'

const mm = (ticks: number | null): number | undefined => (ticks === null ? undefined : fromTicks(ticks, 'mm'))

function defectInMm({ x, y, length, width }: Rect): object {
  return { x: mm(x), length: mm(length), ...(width > 0 && { y: mm(y), width: mm(width) }) }
}

export function addStockListCommand(cli: Cli, stock: Command): void {
  cli.databaseCommand('list', 'cli.stockList', stock).action((flags: DatabaseFlag) =>
    cli.withWorkshop(flags, async (workshop) => {
      const { t, format } = cli.terminal
      const materials = new Map((await workshop.call('materials.list', {})).map((material) => [material.id, material]))
      const items = (await workshop.call('stock.list', {})).filter(({ onHand }) => onHand > 0)
      const rows = items.map((item) => ({ item, material: materials.get(item.materialId)! }))
      const json = rows.map(({ item, material }) => ({
        material: material.name,
        thickness: mm(material.thickness),
        length: mm(item.length),
        width: mm(item.width),
        quantity: item.onHand,
        offcut: item.offcut,
        code: item.code,
        location: item.location,
        price: item.price / 100,
        reserved: item.reserved,
        value: item.value / 100,
        defects: item.defects.length > 0 ? item.defects.map(defectInMm) : undefined,
      }))
      const head = (['code', 'material', 'size', 'onHand', 'reserved', 'value', 'location'] as const).map((key) =>
        t(`common.${key}`),
      )
      cli.terminal.result(json, () =>
        rows.length === 0
          ? [t('cli.noStock')]
          : columns([
              head,
              ...rows.map(({ item, material }) => [
                item.code,
                format.material(material),
                format.of(material).sizeWithUnit(item) + (item.defects.length > 0 ? ` (${t('stock.damaged')})` : ''),
                String(item.onHand),
                String(item.reserved),
                format.money(item.value),
                item.location,
              ]),
            ]),
      )
    }),
  )
}
