// What more than one kind of file says of a plan.
import type { PartInfo, PlanView, Section } from '../../../shared/api/plans.ts'
import { sum } from '../../../shared/collections.ts'
import type { Size } from '../../../shared/cutting/job.ts'
import { partLabel } from '../../../shared/drawing.ts'
import type { Format } from '../../../shared/format.ts'

/** The rows of all sections, each with the section that it is from. */
export function across<Row>(view: PlanView, rowsOf: (section: Section) => Row[]): (Row & { section: Section })[] {
  return view.sections.flatMap((section) => rowsOf(section).map((row) => ({ ...row, section })))
}

/** For what has one unit throughout: that of the plan's materials if they agree, or else the workshop's. */
export function commonFormat(view: PlanView, format: Format): Format {
  return format.of(mixesUnits(view, format) ? null : view.sections[0]?.material)
}

/** Whether the plan's materials are measured in several units, so that a list of sizes must name each one's. */
export function mixesUnits({ sections }: PlanView, format: Format): boolean {
  return sections.some(({ material }) => format.of(material) !== format.of(sections[0].material))
}

/** Writes a size for a list that holds several materials. */
export function sizeWriter(view: PlanView, format: Format): (section: Section, size: Size) => string {
  const mixed = mixesUnits(view, format)
  return ({ material }, size) => (mixed ? format.of(material).sizeWithUnit(size) : format.of(material).size(size))
}

export function partName(info: PartInfo, { t }: Format): string {
  return info.outdated ? t('export.outdated', { part: partLabel(info) }) : partLabel(info)
}

/** The copies of a pattern that need no more sawing. A booked plan may be printed before it is cut, so it has none. */
export function copiesCut({ status }: PlanView, { progress }: Section, pattern: number): number {
  return status === 'open' ? Math.max(progress[pattern].cut, progress[pattern].booked) : 0
}

export interface NewOffcut {
  code: string
  size: Size
  /** Index of the pattern that leaves it. */
  pattern: number
  quantity: number
}

export function offcutsOf({ job, plan, offcutCodes }: Section, pattern: number): NewOffcut[] {
  const { offcuts, count } = plan.patterns[pattern]
  return offcuts.map(({ length, width }, index) => ({
    code: offcutCodes[pattern][index],
    size: job.kind === 'bars' ? { length } : { length, width },
    pattern,
    quantity: count,
  }))
}

export function newOffcuts(section: Section): NewOffcut[] {
  return section.plan.patterns.flatMap((_, pattern) => offcutsOf(section, pattern))
}

/** Over all materials. */
export function bandingTotals({ sections }: PlanView): Section['banding'] {
  const byName = Map.groupBy(
    sections.flatMap(({ banding }) => banding),
    ({ name }) => name,
  )
  return [...byName].map(([name, rows]) => ({ name, length: sum(rows, ({ length }) => length) }))
}

export const EDGES = [0, 1, 2, 3] as const

/** Such as `L1 L2: White 22 mm; W1: Oak`. */
export function bandingText({ edges }: PartInfo, { t }: Format): string {
  const banded = EDGES.filter((edge) => edges[edge] !== null)
  return [...Map.groupBy(banded, (edge) => edges[edge])]
    .map(([name, sides]) => `${sides.map((edge) => t(`export.edge.${edge}`)).join(' ')}: ${name}`)
    .join('; ')
}

/** The size with the banding on, if the part is cut smaller than that. */
export function finishedSize({ job, parts }: Section, part: number): Size | undefined {
  const [{ finished }, cut] = [parts[part], job.parts[part]]
  return finished.length === cut.length && finished.width === cut.width ? undefined : finished
}

/** Whether the part's length must follow the sheet's. */
export function followsGrain({ job }: Section, part: number): boolean {
  return job.kind === 'panels' && !job.parts[part].rotate
}

/** Such as `3 sheets` or `1 offcut`. */
export function stockCount({ job, plan }: Section, pattern: number, { t }: Format): string {
  const { stock, count } = plan.patterns[pattern]
  return t(job.stock[stock].offcut ? 'export.offcutCount' : 'export.stockCount', { kind: job.kind, count })
}
