// Puts the materials' paths on the one saw that they share, and sums them up.
import type { Horizon, Schedule } from '../../../shared/api/horizon.ts'
import { minBy, range, sum } from '../../../shared/collections.ts'
import { partsOf } from '../../../shared/cutting/pattern.ts'
import { layOutPattern } from '../../../solver/quality/measures.ts'
import type { Path } from './paths.ts'
import {
  cuttingCostOf,
  holdingCostOf,
  holdingOf,
  jobFor,
  type Run,
  type Timeline,
  worthMade,
  worthUsedUp,
} from './timeline.ts'
import type { MaterialTimeline } from './timelines.ts'

export interface Cutting {
  timeline: MaterialTimeline
  path: Path
}

const cyclesOf = ({ job }: Timeline, run: Run): number => Math.ceil(run.pattern.count / job.stack)

function loadIn(cuttings: Cutting[], period: number): number {
  return sum(cuttings, ({ timeline, path }) =>
    sum(path.runs, (run) => (run.period === period ? cyclesOf(timeline, run) : 0)),
  )
}

/** Moves work out of overfull periods into earlier ones that have room, the cheapest to hold first. */
export function level(given: Cutting[], periods: number, capacity: number): Cutting[] {
  if (capacity === 0) return given
  const cuttings = given.map(({ timeline, path }) => ({ timeline, path: { ...path, runs: [...path.runs] } }))
  for (let period = periods - 1; period > 0; period--) {
    for (;;) {
      const room = sum(range(period), (earlier) => capacity - loadIn(cuttings, earlier))
      const excess = Math.min(room, loadIn(cuttings, period) - capacity)
      const movable = cuttings.flatMap((cutting) =>
        cutting.path.runs
          .filter((run) => run.period === period && run.earliest < period)
          .map((run) => ({ ...cutting, run })),
      )
      const next = minBy(
        movable,
        ({ timeline, run }) =>
          sum(partsOf(run.pattern), (part) => holdingOf(timeline, part)) *
          Math.min(run.pattern.count, timeline.job.stack),
      )
      if (excess <= 0 || !next) break
      const { timeline, path, run } = next
      const staying = Math.max(0, cyclesOf(timeline, run) - excess) * timeline.job.stack
      const halves = [
        { ...run, period: period - 1, pattern: { ...run.pattern, count: run.pattern.count - staying } },
        { ...run, pattern: { ...run.pattern, count: staying } },
      ]
      path.runs.splice(path.runs.indexOf(run), 1, ...halves.filter(({ pattern }) => pattern.count > 0))
    }
  }
  return cuttings
}

/** Standard pieces cut up to and including `period` that neither the stock nor the expected receipts cover. */
function boughtBy({ timeline, path }: Cutting, period: number): number {
  return sum(timeline.arrivals.entries(), ([stock, arrivals]) => {
    let [balance, bought] = [0, 0]
    for (const now of range(period + 1)) {
      balance +=
        arrivals[now] -
        sum(path.runs, (run) => (run.period === now && run.pattern.stock === stock ? run.pattern.count : 0))
      bought = Math.max(bought, -balance)
    }
    return bought
  })
}

function cuttingCostIn({ timeline, path }: Cutting): number {
  if (!timeline.job.cutCost) return 0
  const job = jobFor(timeline, path.left, path.stock)
  return sum(path.runs, ({ pattern }) => cuttingCostOf(timeline, layOutPattern(job, pattern)))
}

/** The worth of the new offcuts that are still there at the end, less that of the old ones used up. */
function rackGainIn({ timeline, path }: Cutting): number {
  const { stock } = timeline.job
  const kept = path.stock.slice(stock.length).filter(({ quantity }) => quantity)
  const made = kept.map(({ length, width = 0, quantity }) => ({
    offcuts: [{ x: 0, y: 0, length, width }],
    count: quantity!,
  }))
  const usedUp = ({ pattern }: Run): number =>
    pattern.stock < stock.length ? pattern.count * worthUsedUp(timeline, stock[pattern.stock]) : 0
  return worthMade(timeline, made) - sum(path.runs, usedUp)
}

export function summarise(cuttings: Cutting[], periodCount: number): Schedule {
  const periods = range(periodCount).map((period) => {
    const perPiece = (valueOf: (run: Run, cutting: Cutting) => number): number =>
      sum(cuttings, (cutting) =>
        sum(cutting.path.runs, (run) => (run.period === period ? run.pattern.count * valueOf(run, cutting) : 0)),
      )
    return {
      cycles: loadIn(cuttings, period),
      pieces: perPiece(({ pattern }, { path }) => Number(!path.stock[pattern.stock].offcut)),
      toBuy: sum(cuttings, (cutting) => boughtBy(cutting, period) - boughtBy(cutting, period - 1)),
      onNewOffcuts: perPiece(({ pattern }, { timeline }) =>
        pattern.stock < timeline.job.stock.length ? 0 : partsOf(pattern).length,
      ),
      parts: perPiece(({ pattern }) => partsOf(pattern).length),
      earlyParts: perPiece(
        ({ pattern }, { timeline }) => partsOf(pattern).filter((part) => timeline.due[part] > period).length,
      ),
    }
  })
  const cents = (costOf: (cutting: Cutting) => number): number => Math.round(sum(cuttings, costOf))
  const overRuns = (valueOf: (run: Run, cutting: Cutting) => number): number =>
    cents((cutting) => sum(cutting.path.runs, (run) => valueOf(run, cutting)))
  const costs = {
    stockCost: overRuns(({ pattern }, { path }) => pattern.count * path.stock[pattern.stock].cost),
    holdingCost: overRuns((run, { timeline }) => holdingCostOf(timeline, run)),
    cuttingCost: cents(cuttingCostIn),
    rackGain: cents(rackGainIn),
  }
  return {
    periods,
    ...costs,
    total: costs.stockCost + costs.holdingCost + costs.cuttingCost - costs.rackGain,
    late: overRuns(
      ({ pattern, period }, { timeline }) =>
        pattern.count * partsOf(pattern).filter((part) => timeline.due[part] < period).length,
    ),
    pieces: sum(periods, ({ pieces }) => pieces),
    rack: sum(cuttings, ({ path }) => sum(path.stock, ({ offcut, quantity }) => (offcut ? quantity! : 0))),
    unplaced: sum(cuttings, ({ path }) => sum(path.left, (quantity) => quantity)),
  }
}

export function earlyParts(cuttings: Cutting[]): Horizon['early'] {
  const rows = cuttings.flatMap(({ timeline: { due, dueDays, parts, material }, path }) => {
    const pieces = path.runs.flatMap(({ pattern, period }) =>
      partsOf(pattern)
        .filter((part) => due[part] > period)
        .map((part) => ({ part, period, count: pattern.count })),
    )
    return [...Map.groupBy(pieces, ({ part, period }) => `${part} ${period}`).values()].map((alike) => {
      const [{ part, period }] = alike
      const { order, name } = parts[part]
      return {
        order,
        name,
        materialId: material.id,
        quantity: sum(alike, ({ count }) => count),
        cutIn: period,
        dueIn: due[part],
        due: dueDays[part],
      }
    })
  })
  return rows.sort((a, b) => a.cutIn - b.cutIn || a.dueIn - b.dueIn)
}

/** Parts cut, and cut in time, then the saw's capacity, come before money. */
export function isBetter(a: Schedule, b: Schedule, capacity: number): boolean {
  const overload = ({ periods }: Schedule): number =>
    sum(periods, ({ cycles }) => (capacity > 0 ? Math.max(0, cycles - capacity) : 0))
  return (a.unplaced - b.unplaced || a.late - b.late || overload(a) - overload(b) || a.total - b.total) < 0
}
