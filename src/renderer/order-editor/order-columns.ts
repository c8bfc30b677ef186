// Ties the columns to the order on screen and to the workshop.
import { computed, type ComputedRef, reactive, watch } from 'vue'
import type { Material } from '../../shared/api/materials.ts'
import type { Line, Order } from '../../shared/api/orders.ts'
import type { Sizing } from '../../shared/cut-size.ts'
import type { Kind } from '../../shared/cutting/job.ts'
import { sawAmong } from '../../shared/material-defaults.ts'
import { useLocale } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'
import type { Column, ColumnContext } from './columns/column.ts'
import { type ColumnGroup, columnsOf, groupsFor } from './columns/index.ts'
import { blankLine, type OrderLines } from './lines.ts'
import { frontsOf } from './matching.ts'

interface Source extends Pick<ColumnContext, 'newMaterial' | 'newBanding'> {
  lines: OrderLines
  order(): Order | undefined
  banding(): ColumnContext['banding']
  firstMaterialId(): number | null
}

export interface OrderColumns {
  columns: ComputedRef<Column[]>
  /** The materials that the lines name. */
  used: ComputedRef<Material[]>
  /** The columns that the order does not need, and that the user may ask for. */
  offered: ComputedRef<ColumnGroup[]>
  show(group: ColumnGroup): void
  sizing(line: Line): Sizing | undefined
}

export function useOrderColumns({ lines, order, banding, firstMaterialId, ...prompts }: Source): OrderColumns {
  const [workshop, { format }] = [useWorkshop(), useLocale()]
  const materialsOf = (list: Line[]): Material[] =>
    [...new Set(list.map(({ materialId }) => materialId))].flatMap((id) => workshop.material(id) ?? [])
  const used = computed(() => materialsOf(lines.list.value))
  const rows = computed(() => (lines.list.value.length > 0 ? lines.list.value : [blankLine(firstMaterialId())]))
  const possible = computed<Kind[]>(() =>
    workshop.materials.length > 0 ? [...new Set(workshop.materials.map(({ kind }) => kind))] : ['panels', 'bars'],
  )
  const needed = computed(
    () => new Set(rows.value.flatMap((line) => groupsFor(line, workshop.material(line.materialId), possible.value))),
  )

  // A column that has been typed past stays while the order is open: the next row then takes the same keys as the last.
  const kept = reactive(new Set<ColumnGroup>())
  watch(
    needed,
    (groups) => {
      if (lines.list.value.length === 0) return
      for (const group of groups) if (group !== 'panels' && group !== 'match') kept.add(group)
    },
    { flush: 'sync' },
  )
  const shown = computed(() => new Set([...needed.value, ...kept]))

  function sizing({ materialId }: Line): Sizing | undefined {
    const material = workshop.material(materialId)
    const deducted = order()?.deductBanding ? workshop.bandings : []
    return material && { material, deducted, step: sawAmong(workshop.saws, material)?.step }
  }
  const fronts = computed(() => frontsOf(lines.list.value, sizing, format.value))

  const columns = computed(() => {
    const { materials, material, bandings } = workshop
    const formats = [...new Set(materialsOf(rows.value).map((named) => format.value.of(named)))]
    const context: ColumnContext = {
      ...prompts,
      format: formats.length === 1 ? formats[0] : format.value,
      mixedUnits: formats.length > 1,
      parameters: order()?.product ? order()!.parameters : undefined,
      materials,
      material,
      sizing,
      fronts: () => fronts.value,
      bandings,
      banding: banding(),
    }
    return columnsOf(context, shown.value)
  })
  const offered = computed(() => {
    const mayMitre = rows.value.some(({ materialId }) => {
      const material = workshop.material(materialId)
      return material ? material.kind === 'bars' : possible.value.includes('bars')
    })
    return (['mitres', 'unitName', 'extra'] as const).filter(
      (group) => !shown.value.has(group) && (group !== 'mitres' || mayMitre),
    )
  })
  return { columns, used, offered, sizing, show: (group) => void kept.add(group) }
}
