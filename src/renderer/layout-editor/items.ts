// What can be selected in the editor, in the order that the arrow keys pass through it.
import type { Section } from '../../shared/api/plans.ts'
import type { Rect } from '../../shared/cutting/pattern.ts'
import { partLabel } from '../../shared/drawing.ts'
import type { Format } from '../../shared/format.ts'
import type { Item } from './editing.ts'

export function isUncut({ plan, progress }: Section, pattern: number): boolean {
  return Math.max(progress[pattern].cut, progress[pattern].booked) < plan.patterns[pattern].count
}

export function itemsOn({ plan }: Section, pattern: number): { item: Item; rect: Rect }[] {
  const { parts, offcuts, scraps } = plan.patterns[pattern]
  const rests = (list: Rect[], kept: boolean): { item: Item; rect: Rect }[] =>
    list.map((rest) => ({ item: { pattern, rest, kept }, rect: rest }))
  return [
    ...parts.map((rect, piece) => ({ item: { pattern, piece }, rect })),
    ...rests(offcuts, true),
    ...rests(scraps, false),
  ]
}

export function keyOf(item: Item | undefined): string {
  if (!item) return ''
  if ('part' in item) return `tray ${item.part}`
  return 'rest' in item ? `${item.pattern} rest ${item.rest.x} ${item.rest.y}` : `${item.pattern} ${item.piece}`
}

export function describe(section: Section, item: Item, locale: Format): string {
  const format = locale.of(section.material)
  if ('rest' in item) return format.t('layout.rest', { kept: String(item.kept), size: format.sizeWithUnit(item.rest) })
  const part = 'part' in item ? item.part : section.plan.patterns[item.pattern]?.parts[item.piece]?.part
  return part === undefined ? '' : `${partLabel(section.parts[part])} · ${format.sizeWithUnit(section.job.parts[part])}`
}
