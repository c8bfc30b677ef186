// What each label says.
import type { Material } from '../../../../shared/api/materials.ts'
import type { PlanView, Section } from '../../../../shared/api/plans.ts'
import type { Item } from '../../../../shared/api/stock.ts'
import { range, sum } from '../../../../shared/collections.ts'
import type { Size } from '../../../../shared/cutting/job.ts'
import { stackHeights } from '../../../../shared/cutting/plan.ts'
import { partLabel } from '../../../../shared/drawing.ts'
import { Refusal } from '../../../../shared/errors.ts'
import type { Format } from '../../../../shared/format.ts'
import { sizeOf } from '../../../inventory/items.ts'
import { EXPORT_LIMITS } from '../limits.ts'
import { bandingText, finishedSize, followsGrain, offcutsOf } from '../plan-lists.ts'
import { dotted } from '../style.ts'

export interface Label {
  /** All that the QR code holds. */
  code: string
  title: string
  size: string
  /** The weightiest first: a small label drops the last. */
  details: string[]
  /** For a sketch of the part, lying with its length level. Absent if there is nothing to show. */
  sketch?: { proportion: number; banded: boolean[]; grain: boolean }
}

const copies = (label: Label, count: number): Label[] => Array<Label>(count).fill(label)

function sketchOf({ length, width }: Size, banded: boolean[], grain: boolean): Label['sketch'] {
  return width && (grain || banded.includes(true)) ? { proportion: length / width, banded, grain } : undefined
}

function offcutLabel(code: string, size: Size, material: Material, details: string[], format: Format): Label {
  return {
    code,
    title: `${format.t('common.offcut')} ${code}`,
    size: format.sizeWithUnit(size),
    details: [format.material(material), ...details].filter(Boolean),
    sketch: sketchOf(size, [], material.grain),
  }
}

/** One for each part and offcut of one piece of stock. */
function patternLabels(view: PlanView, section: Section, pattern: number, format: Format): Label[] {
  const { t } = format
  const { job, parts, plan, material } = section
  const origin = dotted(t('common.plan', { id: view.id }), t('export.patternNumber', { number: pattern + 1 }))
  const ofParts = plan.patterns[pattern].parts.map(({ part }): Label => {
    const info = parts[part]
    const [finished, grain] = [finishedSize(section, part), followsGrain(section, part)]
    const banded = info.edges.map((name) => name !== null)
    const details = [
      format.material(material),
      info.order,
      bandingText(info, format),
      finished ? t('export.finished', { size: format.size(finished) }) : '',
      origin,
    ]
    return {
      code: `P${view.id}-${info.mark}`,
      title: partLabel(info),
      size: format.sizeWithUnit(job.parts[part]),
      details: details.filter(Boolean),
      sketch: sketchOf(info.finished, banded, grain),
    }
  })
  const ofOffcuts = offcutsOf(section, pattern).map(({ code, size }) =>
    offcutLabel(code, size, material, [origin, format.day(view.createdOn)], format),
  )
  return [...ofParts, ...ofOffcuts]
}

/** In the order that things come off the saw: a stack of three gives three of each part in a row. */
export function planLabels(view: PlanView, format: Format): Label[] {
  const count = sum(view.sections, ({ plan }) =>
    sum(plan.patterns, ({ count, parts, offcuts }) => count * (parts.length + offcuts.length)),
  )
  const limit = EXPORT_LIMITS.labels
  if (count > limit) throw new Refusal('export.tooManyLabels', { count, limit })
  return view.sections.flatMap((section) =>
    section.plan.patterns.flatMap((laidOut, pattern) => {
      const labels = patternLabels(view, section, pattern, format)
      return stackHeights(laidOut.count, section.job.stack).flatMap(({ height, cycles }) =>
        range(cycles).flatMap(() => labels.flatMap((label) => copies(label, height))),
      )
    }),
  )
}

/** One for each offcut on hand; any other item gets one, for its shelf. */
export function rackLabels(items: Item[], materials: Map<number, Material>, format: Format): Label[] {
  const countOf = ({ offcut, onHand }: Item): number => (offcut ? Math.max(1, onHand) : 1)
  const [count, limit] = [sum(items, countOf), EXPORT_LIMITS.labels]
  if (count > limit) throw new Refusal('export.tooManyOffcutLabels', { count, limit })
  return items.flatMap((item) => {
    const { code, location, createdOn } = item
    const material = materials.get(item.materialId)!
    const label = offcutLabel(code, sizeOf(item), material, [location, format.day(createdOn)], format)
    return copies(item.offcut ? label : { ...label, title: code }, countOf(item))
  })
}
