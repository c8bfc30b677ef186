// Books a plan in one entry. What leaves the stock equals the new offcuts, parts and waste, in material and in
// money: a piece's value is shared out by length or area, and the waste takes what rounding leaves.
import { toAmount } from '../../shared/amounts.ts'
import type { Checked } from '../../shared/api/index.ts'
import type { Quantities } from '../../shared/api/ledger.ts'
import type { Item } from '../../shared/api/stock.ts'
import { sum } from '../../shared/collections.ts'
import { extentOf } from '../../shared/cutting/job.ts'
import type { Plan } from '../../shared/cutting/plan.ts'
import { Refusal } from '../../shared/errors.ts'
import { partsMade } from '../../solver/quality/measures.ts'
import { Entry } from '../inventory/entry.ts'
import { createItem, freeCode, getItem, sizeOf } from '../inventory/items.ts'
import type { Store } from '../inventory/store.ts'
import { requireBookable } from './plans.ts'
import { release, shortfall } from './reservations.ts'
import { chosenPlan, readSections, stockTaken, type StoredSection, updateSection } from './sections.ts'

/** Takes the pieces of one stock and racks their offcuts, whose final codes are written into the section. */
function cutStock(
  store: Store,
  entry: Entry,
  section: StoredSection,
  plan: Plan,
  stock: number,
  item: Item,
): Record<'parts' | 'waste', Quantities> {
  const { job, material, offcutCodes } = section
  const patterns = plan.patterns.filter((pattern) => pattern.stock === stock)
  const taken = entry.move(item.id, 'cut', -sum(patterns, ({ count }) => count))
  const rate = taken.value / taken.pieces / extentOf(sizeOf(item))
  const left = { amount: -taken.amount, value: -taken.value }
  for (const pattern of patterns) {
    const codes = offcutCodes[plan.patterns.indexOf(pattern)]
    pattern.offcuts.forEach((rect, index) => {
      const size = { length: rect.length, width: job.kind === 'panels' ? rect.width : null }
      codes[index] = freeCode(store, codes[index])
      const offcut = createItem(store, {
        ...size,
        materialId: material.id,
        offcut: true,
        code: codes[index],
        price: Math.floor(rate * extentOf(sizeOf(size))),
        location: item.offcut ? item.location : '',
        parentId: item.id,
      })
      const made = entry.move(offcut.id, 'offcut', pattern.count)
      left.amount -= made.amount
      left.value -= made.value
    })
  }
  const extent = sum(patterns, ({ count, parts }) => count * sum(parts, ({ part }) => extentOf(job.parts[part])))
  const parts = {
    pieces: sum(patterns, (pattern) => pattern.count * pattern.parts.length),
    amount: Math.min(left.amount, toAmount(extent, job.kind)),
    value: Math.min(left.value, Math.round(rate * extent)),
  }
  return { parts, waste: { pieces: 0, amount: left.amount - parts.amount, value: left.value - parts.value } }
}

function bookSection(store: Store, entry: Entry, planId: number, section: StoredSection, buy: boolean): void {
  const plan = chosenPlan(section)
  const materialId = section.material.id
  const yields = [...stockTaken(plan.patterns).keys()].map((stock) => {
    const item = getItem(store, section.itemIds[stock])
    const missing = shortfall(store, planId, item.id)
    if (missing > 0 && !buy) throw new Refusal('planning.mustBuy', { code: item.code, missing })
    if (missing > 0) entry.move(item.id, 'receipt', missing)
    return { offcut: Number(item.offcut), ...cutStock(store, entry, section, plan, stock, item) }
  })
  for (const [offcut, group] of Map.groupBy(yields, (row) => row.offcut)) {
    for (const kind of ['parts', 'waste'] as const) {
      const [pieces, amount, value] = (['pieces', 'amount', 'value'] as const).map((key) =>
        sum(group, (row) => row[kind][key]),
      )
      if (pieces || amount || value) entry.record({ materialId, itemId: null, kind, offcut, pieces, amount, value })
    }
  }
  partsMade(section.job, plan.patterns).forEach(
    (made, part) => made > 0 && entry.cutLine(section.parts[part].lineId, made),
  )
  updateSection(store, planId, { ...section, solutions: [section.solutions[section.chosen]], chosen: 0 })
  if (yields.length > 0)
    store.run(
      'UPDATE sections SET fuzzy_index = ? WHERE plan_id = ? AND material_id = ?',
      plan.rating.index,
      planId,
      materialId,
    )
}

export function bookPlan(store: Store, { id, buy }: Checked<'plans.book'>): void {
  store.write(() => {
    requireBookable(store, id)
    if (!store.value('SELECT 1 FROM claims WHERE plan_id = ?', id)) throw new Refusal('planning.cutsNothing', { id })
    const entry = new Entry(store, 'booking', '', id)
    for (const section of readSections(store, id)) bookSection(store, entry, id, section, buy)
    release(store, id)
    store.run("UPDATE plans SET status = 'booked' WHERE id = ?", id)
  })
}
