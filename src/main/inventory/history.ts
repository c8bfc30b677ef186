// The rack, waste and rating of one material or of all, period by period.
import type { HistoryPoint } from '../../shared/api/ledger.ts'
import { sum } from '../../shared/collections.ts'
import { dayNumber } from './calendar.ts'
import { IN_USE } from './items.ts'
import { listMaterials } from './materials.ts'
import { CHANGES_STOCK, type Periods, readPeriods } from './periods.ts'
import type { Store } from './store.ts'

/** `born` sums each piece's day of making, so that a mean age follows from totals. */
interface Rack {
  pieces: number
  born: number
}

type Flows = Rack & Record<'made' | 'used' | 'scrapped' | 'cut' | 'cutValue' | 'waste' | 'saved', number>

/** One material in one period. `pieces` and `born` are the rack's at its end. */
type Totals = Flows & { ratings: number[] }

type Placed<Row> = Row & { at: string | number }

function totalsOf(store: Store, materialId: number, { list, column, boundsOf }: Periods): Totals[] {
  const [start] = boundsOf(list[0])
  const inRack = `offcut AND ${CHANGES_STOCK}`
  const flows = store.all<Placed<Flows>>(
    `SELECT ${column} AS at,
       total(pieces) FILTER (WHERE kind = 'offcut') AS made,
       total(-pieces) FILTER (WHERE kind = 'cut' AND offcut) AS used,
       total(-pieces) FILTER (WHERE kind = 'scrap' AND offcut) AS scrapped,
       total(-amount) FILTER (WHERE kind = 'cut') AS cut,
       total(-value) FILTER (WHERE kind = 'cut') AS cutValue,
       total(amount) FILTER (WHERE kind = 'waste') AS waste,
       total(value) FILTER (WHERE kind = 'parts' AND offcut) AS saved,
       total(pieces) FILTER (WHERE ${inRack}) AS pieces,
       total(born) FILTER (WHERE ${inRack}) AS born
     FROM day_totals WHERE material_id = ? AND ${column} >= ? GROUP BY at ORDER BY at`,
    materialId,
    start,
  )
  const ratings = store.all<Placed<{ index: number }>>(
    `SELECT ${column} AS at, fuzzy_index AS "index" FROM sections INDEXED BY sections_by_material JOIN entries ON entries.id = entry_id
     WHERE material_id = ? AND fuzzy_index IS NOT NULL AND ${column} >= ? ORDER BY at`,
    materialId,
    start,
  )
  const rack = store.get<Rack>(
    `SELECT total(on_hand) AS pieces, total(on_hand * (unixepoch(created_on) / 86400)) AS born FROM items WHERE material_id = ? AND offcut AND ${IN_USE}`,
    materialId,
  )!
  const newestFirst = list.toReversed().map((period): Totals => {
    const [from] = boundsOf(period)
    const takeSince = <Row>(rows: Placed<Row>[]): Row[] => rows.splice(rows.findLastIndex(({ at }) => at < from) + 1)
    const moved = takeSince(flows)
    const total = (key: keyof Flows): number => sum(moved, (row) => row[key])
    const totals = {
      ...rack,
      made: total('made'),
      used: total('used'),
      scrapped: total('scrapped'),
      cut: total('cut'),
      cutValue: total('cutValue'),
      waste: total('waste'),
      saved: total('saved'),
      ratings: takeSince(ratings).map(({ index }) => index),
    }
    rack.pieces -= total('pieces')
    rack.born -= total('born')
    return totals
  })
  return newestFirst.reverse()
}

/** Metres and square metres do not add up, so each material weighs as the value cut of it; alike if one has no price. */
function wasteOf(materials: Totals[]): number | null {
  const worked = materials.filter(({ cut }) => cut > 0)
  if (worked.length === 0) return null
  const byValue = worked.length > 1 && worked.every(({ cutValue }) => cutValue > 0)
  const weightOf = ({ cutValue }: Totals): number => (byValue ? cutValue : 1)
  return sum(worked, (totals) => (weightOf(totals) * totals.waste) / totals.cut) / sum(worked, weightOf)
}

/** The last `count` periods, oldest first. Without a material, all of them together. */
export function historyOf(store: Store, materialId: number | undefined, count: number): HistoryPoint[] {
  const periods = readPeriods(store)
  const list = periods.list.slice(-count)
  const ids = materialId ? [materialId] : listMaterials(store).map(({ id }) => id)
  const byMaterial = ids.map((id) => totalsOf(store, id, { ...periods, list }))
  const today = store.today()
  return list.map((period, place) => {
    const materials = byMaterial.map((totals) => totals[place])
    const total = (key: keyof Flows): number => sum(materials, (totals) => totals[key])
    const ratings = materials.flatMap((totals) => totals.ratings)
    const end = period.to !== null && period.to < today ? period.to : today
    return {
      period,
      made: total('made'),
      used: total('used'),
      scrapped: total('scrapped'),
      onHand: total('pieces'),
      age: total('pieces') > 0 ? dayNumber(end) - total('born') / total('pieces') : null,
      waste: wasteOf(materials),
      fuzzyIndex: ratings.length > 0 ? sum(ratings, (index) => index) / ratings.length : null,
      saved: total('saved'),
    }
  })
}
