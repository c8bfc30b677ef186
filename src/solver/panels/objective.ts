// What the `offcuts` objective minimises, as an area:
//
//   sum over the pieces cut of ( worth of the piece - worth of the offcuts it leaves ) - area of the parts asked for
//
// A new sheet is worth its area. An offcut is worth less than its area, and the smaller it is the less of it counts,
// so one large rest beats slivers. It has the same worth leaving the rack as entering it, so nibbling at one gains
// nothing. Were every offcut worth its area, the objective would be the waste. docs/methods/panels-auto.md has more.
import { sum } from '../../shared/collections.ts'
import { extentOf, type PanelJob, type PanelStock } from '../../shared/cutting/job.ts'
import type { PanelPattern } from '../../shared/cutting/pattern.ts'
import { placePanel } from './layout.ts'

/** Handling one offcut costs this share of a sheet, at the default policy and with `USUAL_RACK` offcuts on hand. */
const HANDLING = 0.02
const USUAL_RACK = 10
const MOST_CROWDING = 3
/** Keeping a rest is never worse than scrapping it. */
const LEAST_SHARE = 0.02
/** A sheet that is 20% dearer by area counts as 1% more waste. */
const PRICE_WEIGHT = 0.05
/** Under `offcutsFirst`, the charge on each unit of area that parts take from new stock. */
const NEW_STOCK_CHARGE = 10

export class PanelWorth {
  private readonly job: PanelJob
  private readonly sheetArea: number
  /** The shares of their area that the smallest and the largest offcuts are worth, before handling. */
  private readonly smallShare: number
  private readonly largeShare: number
  private readonly handling: number
  private readonly lowestPrice: number
  private readonly highestPrice: number

  constructor(job: PanelJob) {
    const { clearing } = job.rackPolicy
    const sheets = job.stock.filter(({ offcut }) => !offcut)
    const prices = sheets.map((sheet) => sheet.cost / extentOf(sheet))
    const rack = sum(job.stock, ({ offcut, quantity = 0 }) => (offcut ? quantity : 0))
    this.job = job
    this.sheetArea = job.stock.reduce((largest, stock) => Math.max(largest, extentOf(stock)), 1)
    this.smallShare = 0.75 - 0.7 * clearing
    this.largeShare = 0.9 - 0.3 * clearing
    this.handling = 2 * clearing * HANDLING * this.sheetArea * Math.min(MOST_CROWDING, (rack + 1) / USUAL_RACK)
    this.lowestPrice = prices.reduce((a, b) => Math.min(a, b), Infinity)
    this.highestPrice = prices.reduce((a, b) => Math.max(a, b), 0)
  }

  /** Convex, and 0 at 0. */
  ofOffcut(area: number): number {
    const share = this.smallShare + (this.largeShare - this.smallShare) * Math.sqrt(area / this.sheetArea)
    return Math.max(LEAST_SHARE * area, share * area - this.handling)
  }

  /** An offcut's price is ignored: it is already paid for. */
  ofStock(stock: PanelStock): number {
    const area = extentOf(stock)
    if (stock.offcut) return this.ofOffcut(area)
    return area * (1 + (PRICE_WEIGHT * (stock.cost / area - this.lowestPrice)) / (this.highestPrice || 1))
  }

  /** For each unit of area that parts take from this stock. */
  chargeOnParts(stock: PanelStock): number {
    return this.job.rackPolicy.offcutsFirst && !stock.offcut ? NEW_STOCK_CHARGE : 0
  }
}

/** Extra parts earn nothing, so they come out of scrap and never out of an offcut. */
export function panelOffcutObjective(job: PanelJob, patterns: PanelPattern[]): number {
  const worth = new PanelWorth(job)
  const made = new Map<number, number>()
  const spent = sum(patterns, (pattern) => {
    const stock = job.stock[pattern.stock]
    const { parts, offcuts } = placePanel(job, pattern)
    for (const { part } of parts) made.set(part, (made.get(part) ?? 0) + pattern.count)
    const kept = sum(offcuts, (offcut) => worth.ofOffcut(extentOf(offcut)))
    return pattern.count * (worth.ofStock(stock) - kept + worth.chargeOnParts(stock) * sum(parts, extentOf))
  })
  return spent - sum(made, ([part, count]) => Math.min(count, job.parts[part].quantity) * extentOf(job.parts[part]))
}
