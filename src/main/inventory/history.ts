// One material's rack, waste and rating, period by period.
import { sum } from '../../shared/collections.ts'
import type { HistoryPoint } from '../../shared/api/ledger.ts'
import { dayNumber } from './calendar.ts'
import { IN_USE } from './items.ts'
import { CHANGES_STOCK, readPeriods } from './periods.ts'
import type { Store } from './store.ts'

/** `born` sums each piece's day of making, so that a mean age follows from totals. */
interface Rack {
  pieces: number
  born: number
}

type Flows = Rack & Record<'made' | 'used' | 'scrapped' | 'cut' | 'waste' | 'saved', number>
type Placed<Row> = Row & { at: string | number }

/** The last `count` periods, oldest first. */
export function historyOf(store: Store, materialId: number, count: number): HistoryPoint[] {
  const { list, column, boundsOf } = readPeriods(store)
  const periods = list.slice(-count)
  const [start] = boundsOf(periods[0])
  const inRack = `offcut AND ${CHANGES_STOCK}`
  const flows = store.all<Placed<Flows>>(
    `SELECT ${column} AS at,
       total(pieces) FILTER (WHERE kind = 'offcut') AS made,
       total(-pieces) FILTER (WHERE kind = 'cut' AND offcut) AS used,
       total(-pieces) FILTER (WHERE kind = 'scrap' AND offcut) AS scrapped,
       total(-amount) FILTER (WHERE kind = 'cut') AS cut,
       total(amount) FILTER (WHERE kind = 'waste') AS waste,
       total(value) FILTER (WHERE kind = 'parts' AND offcut) AS saved,
       total(pieces) FILTER (WHERE ${inRack}) AS pieces,
       total(born) FILTER (WHERE ${inRack}) AS born
     FROM day_totals WHERE material_id = ? AND ${column} >= ? GROUP BY at ORDER BY at`,
    materialId,
    start,
  )
  const ratings = store.all<Placed<{ index: number }>>(
    `SELECT ${column} AS at, fuzzy_index AS "index" FROM sections INDEXED BY sections_by_material JOIN entries USING (plan_id)
     WHERE material_id = ? AND fuzzy_index IS NOT NULL AND action = 'booking' AND ${column} >= ? ORDER BY at`,
    materialId,
    start,
  )
  const rack = store.get<Rack>(
    `SELECT total(on_hand) AS pieces, total(on_hand * (unixepoch(created_on) / 86400)) AS born FROM items WHERE material_id = ? AND offcut AND ${IN_USE}`,
    materialId,
  )!

  const today = store.today()
  const newestFirst = periods.toReversed().map((period) => {
    const [from] = boundsOf(period)
    const takeSince = <Row>(rows: Placed<Row>[]): Row[] => rows.splice(rows.findLastIndex(({ at }) => at < from) + 1)
    const [moved, rated] = [takeSince(flows), takeSince(ratings)]
    const total = (key: keyof Flows): number => sum(moved, (row) => row[key])
    const end = period.to !== null && period.to < today ? period.to : today
    const point = {
      period,
      made: total('made'),
      used: total('used'),
      scrapped: total('scrapped'),
      onHand: rack.pieces,
      age: rack.pieces > 0 ? dayNumber(end) - rack.born / rack.pieces : null,
      waste: total('cut') > 0 ? total('waste') / total('cut') : null,
      fuzzyIndex: rated.length > 0 ? sum(rated, ({ index }) => index) / rated.length : null,
      saved: total('saved'),
    }
    rack.pieces -= total('pieces')
    rack.born -= total('born')
    return point
  })
  return newestFirst.reverse()
}
