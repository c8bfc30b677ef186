// Books a plan, or a part of it, in one entry. What leaves the stock equals the new offcuts, parts and waste,
// in material and in money.
import { toAmount } from '../../../shared/amounts.ts'
import type { Checked } from '../../../shared/api/index.ts'
import type { Quantities } from '../../../shared/api/ledger.ts'
import type { Item } from '../../../shared/api/stock.ts'
import { sum } from '../../../shared/collections.ts'
import { Refusal } from '../../../shared/errors.ts'
import { Entry } from '../../inventory/entry.ts'
import { createItem, findItem, freeCode, sizeOf } from '../../inventory/items.ts'
import type { Store } from '../../inventory/store.ts'
import { type Charge, chargesOf, type Racked, valueOfRacked } from './charges.ts'
import { currentSections, sameSize } from '../saved/current-parts.ts'
import { newCode } from '../saved/offcut-codes.ts'
import { requireCurrent, requireOpen, setStatus } from '../saved/plans.ts'
import { available } from '../saved/reservations.ts'
import { partsIn, tickedCopies, unbookedCopies } from '../saved/runs.ts'
import { chosenPlan, type StoredSection, withOnlyRuns, writeSection } from '../saved/sections.ts'

type Request = Checked<'plans.book'>

/** For each pattern of the section, how many copies the request books. */
function copiesAsked({ material, runs }: StoredSection, { only, ticked }: Request): number[] {
  const most = runs.map(ticked ? tickedCopies : unbookedCopies)
  const choices = only?.filter(({ materialId }) => materialId === material.id)
  if (!choices || choices.some(({ patterns }) => !patterns)) return most
  const asked = runs.map(() => 0)
  for (const { pattern, copies } of choices.flatMap(({ patterns }) => patterns!)) {
    const number = pattern + 1
    if (!runs[pattern]) throw new Refusal('planning.noPattern', { number, count: runs.length })
    if (unbookedCopies(runs[pattern]) === 0) throw new Refusal('planning.patternBooked', { number })
    asked[pattern] = copies === undefined ? most[pattern] : asked[pattern] + copies
    if (asked[pattern] > most[pattern]) throw new Refusal('planning.tooManyCopies', { number, count: most[pattern] })
  }
  return asked
}

/** Copies of a pattern that are booked apart share the item of their offcut. */
function offcutItem(store: Store, entry: Entry, parent: Item, code: string, { size, price }: Racked): Item {
  const known = findItem(store, code)
  const wasCut = known && store.value('SELECT parent_id FROM items WHERE id = ?', known.id)
  if (wasCut && known.materialId === parent.materialId && sameSize(sizeOf(known), size)) return known
  return createItem(store, {
    materialId: parent.materialId,
    length: size.length,
    width: size.width ?? null,
    offcut: true,
    code: freeCode(store, code),
    price,
    location: parent.offcut ? parent.location : '',
    parentId: parent.id,
    createdOn: entry.day,
  })
}

/** Takes the pieces of one item and racks their offcuts, whose final codes are written into the section. */
function cutItem(
  store: Store,
  entry: Entry,
  planId: number,
  section: StoredSection,
  charge: Charge,
): Record<'parts' | 'waste', Quantities> {
  const { item, pieces, missing, value } = charge
  if (missing > 0) entry.move(item.id, 'receipt', missing)
  let amount = -entry.move(item.id, 'cut', -pieces, -value).amount
  for (const racked of charge.racked) {
    const { from } = racked
    const rack = (code: string): string => {
      const offcut = offcutItem(store, entry, item, code, racked)
      amount -= entry.move(offcut.id, 'offcut', racked.pieces, racked.pieces * racked.price).amount
      return offcut.code
    }
    if ('part' in from) {
      const outdated = section.parts[from.part].outdated!
      outdated.code = rack(outdated.code ?? newCode(store, planId))
    } else {
      const { codes } = section.runs[from.pattern]
      codes[from.offcut] = rack(codes[from.offcut])
    }
  }
  const inParts = Math.max(0, Math.min(amount, toAmount(charge.parts.extent, section.job.kind)))
  return {
    parts: { pieces: charge.parts.pieces, amount: inParts, value: charge.parts.value },
    waste: { pieces: 0, amount: amount - inParts, value: value - valueOfRacked(charge.racked) - charge.parts.value },
  }
}

function bookSection(store: Store, entry: Entry, { id, buy }: Request, section: StoredSection, copies: number[]): void {
  const plan = chosenPlan(section)
  const { runs, parts, material } = section
  const yields = chargesOf(store, section, plan, copies, (item) => available(store, id, item.id)).map((charge) => {
    const { item, missing } = charge
    if (missing > 0 && !buy) throw new Refusal('planning.mustBuy', { code: item.code, missing })
    return { offcut: Number(item.offcut), ...cutItem(store, entry, id, section, charge) }
  })
  for (const [offcut, group] of Map.groupBy(yields, (row) => row.offcut)) {
    for (const kind of ['parts', 'waste'] as const) {
      const [pieces, amount, value] = (['pieces', 'amount', 'value'] as const).map((key) =>
        sum(group, (row) => row[kind][key]),
      )
      if (pieces || amount || value)
        entry.record({ materialId: material.id, itemId: null, kind, offcut, pieces, amount, value })
    }
  }
  const copiesOf = new Map(runs.map((run, index) => [run, copies[index]]))
  for (const [part, made] of partsIn(runs, (run) => copiesOf.get(run)!))
    if (!parts[part].outdated) entry.cutLine(parts[part].lineId, made)
  for (const [run, count] of copiesOf) if (count > 0) run.bookings.push({ entryId: entry.id, copies: count })
  writeSection(store, id, sum(runs, unbookedCopies) > 0 ? section : withOnlyRuns(section, runs))
  const sql = 'UPDATE sections SET fuzzy_index = ? WHERE plan_id = ? AND material_id = ?'
  store.run(sql, plan.rating.index, id, material.id)
}

export function bookPlan(store: Store, request: Request): void {
  const { id, only = [], ticked, day } = request
  store.write(() => {
    requireOpen(store, id)
    const sections = currentSections(store, id)
    if (only.some(({ materialId }) => !sections.some(({ material }) => material.id === materialId)))
      throw new Refusal('field.invalid', { field: 'materialId' })
    const asked = sections.map((section) => copiesAsked(section, request))
    // What is cut is cut, whatever has changed since.
    if (sections.some(({ runs }, at) => runs.some((run, index) => asked[at][index] > tickedCopies(run))))
      requireCurrent(store, id)
    if (!asked.flat().some(Boolean))
      throw new Refusal(
        ticked ? 'planning.nothingTicked' : request.only ? 'planning.nothingChosen' : 'planning.cutsNothing',
        { id },
      )
    const entry = new Entry(store, 'booking', '', id, day)
    sections.forEach((section, at) => asked[at].some(Boolean) && bookSection(store, entry, request, section, asked[at]))
    setStatus(store, id, sections.some(({ runs }) => sum(runs, unbookedCopies) > 0) ? 'open' : 'booked')
  })
}
