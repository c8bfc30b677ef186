import type { MovementKind, Quantities, Statement } from '../../shared/api/ledger.ts'
import { Refusal } from '../../shared/errors.ts'
import { MOVEMENT_KINDS } from '../../shared/movement-kinds.ts'
import { IN_USE } from './items.ts'
import { listMaterials } from './materials.ts'
import { CHANGES_STOCK, readPeriods } from './periods.ts'
import type { Store } from './store.ts'

const SUMS = 'total(pieces) AS pieces, total(amount) AS amount, total(value) AS value'
const NOTHING: Quantities = { pieces: 0, amount: 0, value: 0 }

function minus(a: Quantities, b: Quantities): Quantities {
  return { pieces: a.pieces - b.pieces, amount: a.amount - b.amount, value: a.value - b.value }
}

/** For each material that held or moved stock in the period. Worked back from today, as recent periods are the ones read. */
export function statementsOf(store: Store, number: number): Statement[] {
  const { list, column, boundsOf } = readPeriods(store)
  if (!list[number]) throw new Refusal('inventory.noPeriod', { number })
  const [from, to] = boundsOf(list[number])
  return listMaterials(store).flatMap(({ id }) => {
    const today = store.get<Quantities>(
      `SELECT total(on_hand) AS pieces, total(on_hand * piece_amount) AS amount, total(value) AS value
       FROM items WHERE material_id = ? AND ${IN_USE}`,
      id,
    )!
    const since = store.get<Quantities>(
      `SELECT ${SUMS} FROM day_totals WHERE material_id = ? AND ${column} > ? AND ${CHANGES_STOCK}`,
      id,
      to,
    )!
    const moved = store.all<Quantities & { kind: MovementKind }>(
      `SELECT kind, ${SUMS} FROM day_totals WHERE material_id = ? AND ${column} BETWEEN ? AND ? GROUP BY kind`,
      id,
      from,
      to,
    )
    const closing = minus(today, since)
    if (moved.length === 0 && closing.pieces === 0) return []
    const flows = Object.fromEntries(MOVEMENT_KINDS.map((kind) => [kind, NOTHING])) as Statement['flows']
    for (const { kind, ...quantities } of moved) flows[kind] = quantities
    const opening = moved.filter(({ kind }) => kind !== 'parts' && kind !== 'waste').reduce(minus, closing)
    return [{ materialId: id, opening, flows, closing }]
  })
}
