// Puts the materials' paths on the one saw that they share, and sums them up.
import type { Horizon, Schedule } from '../../../shared/api/horizon.ts'
import { minBy, range, sum } from '../../../shared/collections.ts'
import { partsOf } from '../../../shared/cutting/pattern.ts'
import { holdingCostOf, holdingPerPeriod, type Path, type Run, stockCostOf, type Timeline } from './model.ts'

export interface Cutting {
  timeline: Timeline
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
          holdingPerPeriod(timeline, run.pattern) * Math.min(run.pattern.count, timeline.job.stack),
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
      parts: perPiece(({ pattern }) => partsOf(pattern).length),
      earlyParts: perPiece(
        ({ pattern }, { timeline }) => partsOf(pattern).filter((part) => timeline.due[part] > period).length,
      ),
    }
  })
  return {
    periods,
    stockCost: Math.round(sum(cuttings, ({ path }) => stockCostOf(path))),
    holdingCost: Math.round(sum(cuttings, ({ timeline, path }) => holdingCostOf(timeline, path))),
    pieces: sum(periods, ({ pieces }) => pieces),
    rack: sum(cuttings, ({ path }) => sum(path.stock, ({ offcut, quantity }) => (offcut ? quantity! : 0))),
    unplaced: sum(cuttings, ({ path }) => sum(path.left, (quantity) => quantity)),
  }
}

export function earlyParts(cuttings: Cutting[]): Horizon['early'] {
  const rows = cuttings.flatMap(({ timeline: { due, parts, material }, path }) => {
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
      }
    })
  })
  return rows.sort((a, b) => a.cutIn - b.cutIn || a.dueIn - b.dueIn)
}
