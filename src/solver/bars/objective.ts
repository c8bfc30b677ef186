// The rates at which each objective charges for a bar.
//
// Under `offcuts`, in units of length:
//   scrap and trims, weighted more on new stock than on the rack
//   + the burden of the offcut it leaves - the burden of the offcut it uses up
//   + a small share of the price of new stock
// An offcut's burden is a handling charge, which grows with the rack.
import { sum } from '../../shared/collections.ts'
import { type BarJob, materialIn, type Stock, trimmedSize } from '../../shared/cutting/job.ts'
import type { BarPattern, Layout, Rect } from '../../shared/cutting/pattern.ts'
import { DEFAULT_SMALL_LOSS } from '../../shared/cutting/rating.ts'
import { worthOf } from '../value/worth.ts'
import { Keeping, type Rates } from './cost-curve.ts'
import { layOutBar } from './layout.ts'
import { stretchesOf } from './stretches.ts'

// Fitted on jobs from Cherri, Alem and Silva's generator. Charges are shares of the order's usual part.
const HANDLING = 0.03
const HANDLING_PER_CROWDING = 0.007
const NEW_STOCK_SCRAP = 4
/** Crowding is the square of the offcuts on hand over `usual`, and stops growing at `full`. */
const RACK = { usual: 10, full: 15 }
const PRICE_SHARE = 0.015
/** The ends of the clearing control divide and multiply the burden by this. */
const CLEARING_RANGE = 8
/** Under `offcutsFirst`, the weight of the new stock opened and of the parts cut from it. */
const LAST_RESORT = 20

function lastResortOf({ rackPolicy, stock }: BarJob): number {
  return rackPolicy.offcutsFirst && stock.some(({ offcut, quantity }) => offcut && quantity !== 0) ? LAST_RESORT : 0
}

export function longestOf({ stock }: BarJob): number {
  return stock.reduce((most, { length }) => Math.max(most, length), 0)
}

function trimLoss(bar: Stock): number {
  return bar.length - trimmedSize(bar).length
}

function offcutRates(job: BarJob): Rates[] {
  const { parts, stock, minOffcut, rackPolicy } = job
  const usualPart = sum(parts, (part) => part.length * part.quantity) / sum(parts, (part) => part.quantity) || 1
  const rack = sum(stock, ({ offcut, quantity = 0 }) => (offcut ? quantity : 0))
  const crowding = (Math.min(rack, RACK.full) / RACK.usual) ** 2
  const urge = CLEARING_RANGE ** (2 * rackPolicy.clearing - 1)
  const burden = urge * usualPart * (HANDLING + HANDLING_PER_CROWDING * crowding)
  const keeping = new Keeping(minOffcut, longestOf(job), () => burden)
  // Towards "least waste" all scrap comes to weigh the same, and prices less.
  const lean = Math.min(1, urge)
  const newStockScrap = 1 + lean * (NEW_STOCK_SCRAP - 1)

  const fresh = stock.filter(({ offcut }) => !offcut)
  const priced = fresh.filter(({ cost }) => cost > 0)
  const lengthPerPrice = sum(priced, ({ length }) => length) / sum(priced, ({ cost }) => cost)
  const lastResort = lastResortOf(job)
  const openingOf = (bar: Stock): number =>
    newStockScrap * trimLoss(bar) +
    lean * PRICE_SHARE * (priced.length > 0 ? bar.cost * lengthPerPrice : bar.length) +
    lastResort * bar.length
  const leastOpening = fresh.reduce((least, bar) => Math.min(least, openingOf(bar)), Infinity)
  return stock.map((bar) => {
    if (!bar.offcut) return { opening: openingOf(bar), perFill: lastResort, perScrap: newStockScrap, keeping }
    // The floor makes an offcut cut with a small loss cheaper than opening any new bar.
    const relief = Math.max(burden, DEFAULT_SMALL_LOSS.offcut * bar.length - leastOpening)
    return { opening: trimLoss(bar) - relief, perScrap: 1, keeping }
  })
}

/** A full stack shares each cut, so no bar pays less than this for one. */
function cutCostOf({ objective, cutCost = 0, stack }: BarJob): number {
  return objective === 'value' ? cutCost / stack : 0
}

function valueRates(job: BarJob): Rates[] {
  const worth = worthOf(job)
  const keeping = new Keeping(job.minOffcut, longestOf(job), (rest) => -worth.ofOffcut(rest), worth.cell)
  return job.stock.map((bar) => ({
    opening: worth.ofStock(bar),
    perFill: bar.offcut ? 0 : worth.chargeOnParts,
    perCut: cutCostOf(job),
    keeping,
  }))
}

/** One for each row of the job's stock, under the job's objective. */
export function ratesOf(job: BarJob): Rates[] {
  if (job.objective === 'material') return job.stock.map(({ cost }) => ({ opening: cost }))
  return job.objective === 'value' ? valueRates(job) : offcutRates(job)
}

/** What every complete plan pays beyond the cost of its bars: the one cut that each part takes. */
export function fixedCostOf(job: BarJob): number {
  return cutCostOf(job) * sum(job.parts, ({ quantity }) => quantity)
}

/** What a part takes of a bar that is no scrap: its own material and one kerf. */
export function takenBy(job: BarJob, part: number): number {
  return Math.floor(materialIn(job, job.parts[part])) + job.kerf
}

/** Of what the parts leave `unused` in one stretch, `offcut` of which is kept. */
export function costOfRest({ perScrap = 0, keeping }: Rates, unused: number, offcut: number): number {
  return perScrap * Math.max(0, unused - offcut) + (offcut > 0 && keeping ? keeping.cost(offcut) : 0)
}

/** What a bar costs, however its parts lie. For square parts on a sound bar it is the cost curve at their fill. */
export function costOfLayout(job: BarJob, stock: number, rates: Rates, { parts, offcuts, cuts }: Layout): number {
  const rests = sum(stretchesOf(job.stock[stock]), ({ from, to }) => {
    const isInside = ({ x }: Rect): boolean => x >= from && x < to
    const unused = to - from - sum(parts.filter(isInside), ({ part }) => takenBy(job, part))
    return costOfRest(rates, unused, offcuts.find(isInside)?.length ?? 0)
  })
  const { opening, perFill = 0, perCut = 0 } = rates
  return (
    opening + perFill * sum(parts, ({ length }) => length + job.kerf) + perCut * (cuts.length - parts.length) + rests
  )
}

const ratesUnderOffcuts = new WeakMap<BarJob, Rates[]>()

/** What the `offcuts` objective minimises. */
export function barOffcutObjective(job: BarJob, patterns: BarPattern[]): number {
  const rates = ratesUnderOffcuts.get(job) ?? ratesUnderOffcuts.set(job, offcutRates(job)).get(job)!
  const sizeOf = (part: number): number => job.parts[part].length + job.kerf
  const total = sum(
    patterns,
    (pattern) => pattern.count * costOfLayout(job, pattern.stock, rates[pattern.stock], layOutBar(job, pattern)),
  )
  if (lastResortOf(job) === 0) return total
  // An extra part cut from new stock only saves scrap, so the charge for not using the rack is given back.
  const extras = job.parts.map(({ quantity }) => -quantity)
  const fromNewStock = job.parts.map(() => 0)
  for (const { stock, count, parts } of patterns) {
    for (const part of parts) {
      extras[part] += count
      if (!job.stock[stock].offcut) fromNewStock[part] += count
    }
  }
  const excused = sum(extras.keys(), (part) => sizeOf(part) * Math.max(0, Math.min(extras[part], fromNewStock[part])))
  return total - lastResortOf(job) * excused
}
