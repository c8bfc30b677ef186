// Which columns an order shows. Every row has all of them, so Tab goes the same way on each.
import type { Material } from '../../../shared/api/materials.ts'
import type { Line } from '../../../shared/api/orders.ts'
import type { Kind } from '../../../shared/cutting/job.ts'
import type { Column, ColumnContext } from './column.ts'
import { extraColumn, quantityColumn, sizeColumn } from './figures.ts'
import { mitreColumn } from './mitres.ts'
import { materialColumn, nameColumn } from './names.ts'
import { edgeColumn, grainColumn, matchColumn } from './panels.ts'

export type ColumnGroup = 'width' | 'unitName' | 'panels' | 'match' | 'mitres' | 'extra'

/** What a line needs shown. One with no material yet may be of any of the `possible` kinds. */
export function groupsFor(line: Line, material: Material | undefined, possible: Kind[]): ColumnGroup[] {
  const panel = material ? material.kind === 'panels' : possible.includes('panels')
  const needs: Record<ColumnGroup, unknown> = {
    width: panel || (line.width && !line.cut),
    unitName: line.unitName,
    panels: panel,
    match: line.match,
    mitres: material?.kind === 'bars' && (line.ends || material.depth),
    extra: line.extra,
  }
  return (Object.keys(needs) as ColumnGroup[]).filter((group) => needs[group])
}

export function columnsOf(context: ColumnContext, groups: Set<ColumnGroup>): Column[] {
  const when = (group: ColumnGroup, ...columns: Column[]): Column[] => (groups.has(group) ? columns : [])
  return [
    nameColumn(context, 'name'),
    sizeColumn(context, 'length'),
    ...when('width', sizeColumn(context, 'width')),
    quantityColumn(context),
    materialColumn(context),
    ...when('mitres', mitreColumn(context, 0), mitreColumn(context, 1)),
    ...when('panels', grainColumn(context), ...([0, 1, 2, 3] as const).map((edge) => edgeColumn(context, edge))),
    ...when('match', matchColumn(context)),
    ...when('unitName', nameColumn(context, 'unitName')),
    ...when('extra', extraColumn(context)),
  ]
}
