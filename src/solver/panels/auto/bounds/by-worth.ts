// From a bound on the cost of the stock to one on the job's objective, in the job's units.
import { range, sum } from '../../../../shared/collections.ts'
import { extentOf, trimmedSize } from '../../../../shared/cutting/job.ts'
import { worthOf } from '../../../value/worth.ts'
import { PanelWorth } from '../../objective.ts'
import type { SearchContext } from '../context.ts'
import type { Model } from '../model/model.ts'
import { areaWanted, piecesWanted } from '../model/runs.ts'

function boundOnOffcuts(model: Model, stockBound: number): number {
  const { job, sheets, remainder, costUnit } = model
  const worth = new PanelWorth(job)
  const inParts = areaWanted(model, remainder)
  const stocks = sheets.map(({ stock }) => job.stock[stock])
  if (stocks.length === 1 && !stocks[0].offcut) {
    // At best all that the parts leave is kept, in rests as large as the sheet.
    const count = Math.round(stockBound / sheets[0].cost)
    const usable = extentOf(trimmedSize(stocks[0]))
    const left = job.minOffcut ? Math.max(0, count * usable - inParts) : 0
    const kept = Math.floor(left / usable) * worth.ofOffcut(usable) + worth.ofOffcut(left % usable)
    return stockBound * costUnit - kept + (worth.chargeOnParts(stocks[0]) - 1) * inParts
  }
  // Worth is convex, so no part of a piece costs less by area than the whole piece does.
  const rates = stocks.map((stock) => worth.ofStock(stock) / extentOf(stock) + worth.chargeOnParts(stock))
  let [left, cost] = [inParts, 0]
  for (const sheet of range(sheets.length).sort((a, b) => rates[a] - rates[b])) {
    const taken = Math.min(left, remainder.supplies[sheet] * extentOf(stocks[sheet]))
    cost += taken * rates[sheet]
    left -= taken
  }
  return (job.minOffcut ? cost : Math.max(cost, stockBound * costUnit)) - inParts
}

/** At best, all that the parts leave is kept at the price of the cheapest new stock, which no offcut is worth. */
function boundOnValue(model: Model, stockBound: number): number {
  const { job, sheets, remainder, costUnit } = model
  const { rate, chargeOnParts } = worthOf(job)
  const inParts = areaWanted(model, remainder)
  const pieces = sheets.map(({ stock, cost, worth }, sheet) => {
    const usable = extentOf(trimmedSize(job.stock[stock]))
    const supply = Math.min(remainder.supplies[sheet], piecesWanted(remainder))
    return { usable, supply, cost, loss: worth * costUnit - rate * usable, offcut: job.stock[stock].offcut }
  })
  const inRack = sum(pieces, ({ offcut, supply, usable }) => (offcut ? supply * usable : 0))
  const charge = chargeOnParts * Math.max(0, inParts - inRack)
  if (!job.minOffcut) return stockBound * costUnit + charge
  const gains = sum(pieces, ({ supply, loss }) => supply * Math.max(0, -loss))
  const lossRate = pieces.reduce((least, { cost, loss }) => (cost > 0 ? Math.min(least, loss / cost) : least), costUnit)
  return rate * inParts + Math.max(0, lossRate) * stockBound - gains + charge
}

function boundOnObjective(model: Model, stockBound: number): number {
  const { job, sheets, costUnit } = model
  if (job.objective === 'value') return boundOnValue(model, stockBound)
  if (job.objective === 'offcuts') return boundOnOffcuts(model, stockBound)
  return sheets.some(({ stock }) => job.stock[stock].cost > 0) ? stockBound * costUnit : 0
}

/** Whether the cost of each sheet is the money spent on it, so that a bound on the one is a bound on the other. */
function costIsSpending({ job, sheets, costUnit }: Model): boolean {
  return sheets.every(({ stock, cost }) => cost === (job.stock[stock].offcut ? 0 : job.stock[stock].cost / costUnit))
}

/** `stockBound` is Infinity where the stock cannot meet the order. */
export function reportBound({ model, bound, spendingBound }: SearchContext, stockBound: number): void {
  if (!Number.isFinite(stockBound)) return
  bound(boundOnObjective(model, stockBound))
  if (costIsSpending(model)) spendingBound(stockBound * model.costUnit)
}
