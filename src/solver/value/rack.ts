import { sum } from '../../shared/collections.ts'
import { DEFAULT_RACK_POLICY, type Job, type Stock } from '../../shared/cutting/job.ts'
import { offcutsInTurn } from './objective.ts'

/** What a whole rack should save a shop with this job's new stock and orders. An offcut not worth keeping counts 0. */
export function worthOfRack(job: Job, rack: Stock[]): number {
  // The rows stay, with no pieces, as the largest of them sets the sizes that are valued.
  const stock = [...job.stock.filter(({ offcut }) => !offcut), ...rack.map((row) => ({ ...row, quantity: 0 }))]
  const empty = { ...job, stock, rackPolicy: DEFAULT_RACK_POLICY } as Job
  const pieces = rack.map(({ length, width = 0, quantity = 0 }) => ({ count: quantity, offcuts: [{ length, width }] }))
  const offcuts = offcutsInTurn(
    empty,
    pieces.filter(({ count }) => count > 0),
    1,
  )
  return sum(offcuts, ({ worths }) => sum(worths, (worth) => Math.max(0, worth)))
}
