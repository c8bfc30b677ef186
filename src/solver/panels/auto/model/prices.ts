// What stock and rests count for under each objective, in the job's units.
import { extentOf, type PanelJob, type PanelStock } from '../../../../shared/cutting/job.ts'
import { worthOf } from '../../../value/worth.ts'
import { PanelWorth } from '../../objective.ts'

export interface Prices {
  /** What cutting a piece adds to the objective. */
  ofStock(stock: PanelStock): number
  /** Of a rest that is large enough to keep, as it lies. */
  ofOffcut(length: number, width: number): number
  /** For each unit of area that parts take from this stock. */
  chargeOnParts(stock: PanelStock): number
  /** For one pass of the saw. */
  cut: number
}

function byValue(job: PanelJob): Prices {
  const worth = worthOf(job)
  return {
    ofStock: (stock) => worth.ofStock(stock),
    ofOffcut: (length, width) => worth.ofOffcut(length, width),
    chargeOnParts: ({ offcut }) => (offcut ? 0 : worth.chargeOnParts),
    cut: job.cutCost ?? 0,
  }
}

function byOffcuts(job: PanelJob): Prices {
  const worth = new PanelWorth(job)
  return {
    ofStock: (stock) => worth.ofStock(stock),
    ofOffcut: (length, width) => worth.ofOffcut(length * width),
    chargeOnParts: (stock) => worth.chargeOnParts(stock),
    cut: 0,
  }
}

/** Rests are no part of this objective. They have a worth so that a layout of the same cost can leave better ones. */
function byMaterial(job: PanelJob): Prices {
  const onHand = job.stock.filter(({ quantity }) => quantity !== 0)
  const largest = (measure: (stock: PanelStock) => number): number =>
    onHand.reduce((most, stock) => Math.max(most, measure(stock)), 0)
  const priced = largest(({ cost }) => cost) > 0
  const ofStock = (stock: PanelStock): number => (priced ? stock.cost : extentOf(stock))
  const rate = largest(ofStock) / largest(extentOf)
  const { ofOffcut } = byOffcuts(job)
  return { ofStock, ofOffcut: (length, width) => rate * ofOffcut(length, width), chargeOnParts: () => 0, cut: 0 }
}

export function pricesOf(job: PanelJob): Prices {
  return { value: byValue, offcuts: byOffcuts, material: byMaterial }[job.objective](job)
}
