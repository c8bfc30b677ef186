// What each label says.
import type { Material } from '../../../../shared/api/materials.ts'
import type { PlanView, Section } from '../../../../shared/api/plans.ts'
import type { Item } from '../../../../shared/api/stock.ts'
import { range, sum } from '../../../../shared/collections.ts'
import type { Ends, Size } from '../../../../shared/cutting/job.ts'
import { stackHeights } from '../../../../shared/cutting/plan.ts'
import { describeDefects } from '../../../../shared/defects.ts'
import { endsLabel, matchLabel, partLabel } from '../../../../shared/drawing.ts'
import { Refusal } from '../../../../shared/errors.ts'
import type { Format } from '../../../../shared/format.ts'
import { sizeOf } from '../../../inventory/items.ts'
import { oldPieceSize } from '../../../planning/saved/current-parts.ts'
import { EXPORT_LIMITS } from '../limits.ts'
import { bandingText, finishedSize, followsGrain, offcutsOf } from '../plan-lists.ts'
import { inSawingOrder } from '../sawing-order.ts'
import { dotted } from '../style.ts'

export interface Label {
  /** All that the QR code holds. */
  code: string
  title: string
  size: string
  /** Its unit and its place in a matched set, which is how it is found again. */
  belongs?: string
  /** The weightiest first: a small label drops the last. */
  details: string[]
  /** For a sketch of the part, lying with its length level. Absent if there is nothing to show. */
  sketch?: { proportion: number; banded: boolean[]; grain: boolean; ends?: Ends }
}

const copies = (label: Label, count: number): Label[] => Array<Label>(count).fill(label)

function sketchOf({ length, width }: Size, banded: boolean[], grain: boolean): Label['sketch'] {
  return width && (grain || banded.includes(true)) ? { proportion: length / width, banded, grain } : undefined
}

function offcutLabel(code: string, size: Size, material: Material, details: string[], format: Format): Label {
  return {
    code,
    title: `${format.t('common.offcut')} ${code}`,
    size: format.of(material).sizeWithUnit(size),
    details: [format.material(material), ...details].filter(Boolean),
    sketch: sketchOf(size, [], material.grain),
  }
}

function partLabelOf(view: PlanView, section: Section, part: number, origin: string, format: Format): Label {
  const { job, parts, material } = section
  const [info, cut] = [parts[part], job.parts[part]]
  const [finished, ends] = [finishedSize(section, part), endsLabel(cut.ends, format)]
  const banded = info.edges.map((name) => name !== null)
  const details = [
    ends,
    format.material(material),
    info.order,
    bandingText(info, format),
    finished ? format.t('export.finished', { size: format.size(finished) }) : '',
    origin,
  ]
  return {
    code: `P${view.id}-${info.mark}`,
    title: partLabel(info),
    size: format.sizeWithUnit(cut),
    belongs: dotted(matchLabel(info, format), info.unitName),
    details: details.filter(Boolean),
    sketch: ends
      ? { proportion: Infinity, banded, grain: false, ends: cut.ends }
      : sketchOf(info.finished, banded, followsGrain(section, part)),
  }
}

/** One for each part and offcut of one piece of stock. A part whose row has changed gets one only as an offcut. */
function patternLabels(view: PlanView, section: Section, pattern: number, format: Format): Label[] {
  const { t } = format
  const { job, parts, material } = section
  const origin = dotted(t('common.plan', { id: view.id }), t('export.patternNumber', { number: pattern + 1 }))
  const racked = (code: string, size: Size): Label =>
    offcutLabel(code, size, material, [origin, format.day(view.createdOn)], format)
  const offcuts = offcutsOf(section, pattern)
  return inSawingOrder(section, pattern).flatMap((piece) => {
    if (piece.part === undefined) return racked(offcuts[piece.offcut].code, offcuts[piece.offcut].size)
    const { outdated } = parts[piece.part]
    if (!outdated) return partLabelOf(view, section, piece.part, origin, format)
    return outdated.keep && outdated.code ? racked(outdated.code, oldPieceSize(job, job.parts[piece.part])) : []
  })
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
      const labels = patternLabels(view, section, pattern, format.of(section.material))
      return stackHeights(laidOut.count, section.job.stack).flatMap(({ height, cycles }) =>
        range(cycles).flatMap(() => labels.flatMap((label) => copies(label, height))),
      )
    }),
  )
}

/** One for each offcut on hand. Any other item gets one: for its shelf, or for the damaged piece itself. */
export function rackLabels(items: Item[], materials: Map<number, Material>, format: Format): Label[] {
  const countOf = ({ offcut, onHand }: Item): number => (offcut ? Math.max(1, onHand) : 1)
  const [count, limit] = [sum(items, countOf), EXPORT_LIMITS.labels]
  if (count > limit) throw new Refusal('export.tooManyOffcutLabels', { count, limit })
  return items.flatMap((item) => {
    const { code, location, createdOn } = item
    const material = materials.get(item.materialId)!
    const defects = describeDefects(item.defects, format.of(material))
    const label = offcutLabel(code, sizeOf(item), material, [defects, location, format.day(createdOn)], format)
    const title = defects ? `${format.t('stock.damaged')} ${code}` : code
    return copies(item.offcut ? label : { ...label, title }, countOf(item))
  })
}
