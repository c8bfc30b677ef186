// The list that a panel supplier takes through Cortecloud. Its layout is known from other programs that write it.
import type { PlanView } from './api/plans.ts'
import { matchLabel } from './drawing.ts'
import { Refusal } from './errors.ts'
import type { Format } from './format.ts'
import { fromTicks } from './lengths.ts'

/** On one line, and behind an apostrophe where a spreadsheet would take it for a formula or a quoted cell. */
function cellOf(text: string | null): string {
  return (text ?? '')
    .replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, ' ')
    .trim()
    .replace(/^[=+\-@"]/, "'$&")
}

/**
 * A row for each panel part, placed or not, with tabs between its cells. Sizes are as ordered, in millimetres: what is
 * deducted or added before cutting is for the supplier's saw and edge bander to decide.
 */
export function cortecloudRows({ id, orders, sections }: PlanView, format: Format): string[] {
  const mm = (ticks: number): string => format.plain(fromTicks(ticks, 'mm'), 2)
  const rows = sections
    .filter(({ job }) => job.kind === 'panels')
    .flatMap(({ material, job, parts }) =>
      parts.map((info, part) => ({ info, material, quantity: job.parts[part].quantity })),
    )
    .filter(({ info, quantity }) => quantity > 0 && !info.outdated)
    .sort((a, b) => a.info.mark - b.info.mark)
  if (rows.length === 0) throw new Refusal('export.noPanels', { id })
  return rows.map(({ info, material: { name, thickness }, quantity }) => {
    const remark = [orders.length > 1 && info.order, info.unitName, matchLabel(info, format)].filter(Boolean)
    const texts = [info.name, ...info.edges, thickness ? `${name} ${mm(thickness)} mm` : name, remark.join(', '), '']
    return [quantity, mm(info.finished.length), mm(info.finished.width!), ...texts.map(cellOf)].join('\t')
  })
}
