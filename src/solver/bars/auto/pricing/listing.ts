// Lists every filling whose regret (bounds/by-prices.ts) is within a gap: a packing within that gap of the bound has no others.
import type { Prices } from '../bounds/by-prices.ts'
import type { Filling } from '../model/model.ts'
import type { Remainder } from '../model/remainder.ts'

export interface Listed {
  filling: Filling
  regret: number
  /** Set by a search while every packing with this filling is known to have been seen. */
  explored: boolean
}

const CELLS = 250
const STEPS_TO_ARRANGE = { sound: 10, divided: 100 }

/** Row p, cell c: no set of the parts from place p on that fits in c cells is worth more. */
function worthTable(left: Remainder, parts: number[], values: Float64Array, cellSize: number): Float64Array[] {
  const table = [new Float64Array(CELLS + 1)]
  for (const part of parts.toReversed()) {
    const row = table[0].slice()
    const size = left.model.sizes[part]
    let copies = values[part] > 0 ? left.demands[part] : 0
    for (let lot = 1; copies > 0; copies -= lot, lot *= 2) {
      const count = Math.min(lot, copies)
      const [cells, value] = [Math.floor((count * size) / cellSize), count * values[part]]
      for (let cell = CELLS; cell >= cells; cell--) row[cell] = Math.max(row[cell], row[cell - cells] + value)
    }
    table.unshift(row)
  }
  return table
}

/** Least regret first; undefined if the list takes more than `steps` to make or grows past `most`. */
export function listFillings(
  left: Remainder,
  prices: Prices,
  gap: number,
  steps: number,
  most: number,
): Listed[] | undefined {
  const { model, demands } = left
  const { sizes, capacities, curves } = model
  const { partDuals, stockDuals } = prices
  const [parts, stocks] = [left.parts(), left.stocks().reverse()]
  if (stocks.length === 0) return []
  const cellSize = Math.ceil(capacities[stocks[0]] / CELLS)
  // A part earns only what it is worth beyond the offcut that its length would otherwise make.
  const { mostPerLength } = curves[stocks[0]].keeping
  const earnings = partDuals.map((value, part) => value - mostPerLength * sizes[part])
  const worth = worthTable(left, parts, earnings, cellSize)
  const listed: Listed[] = []
  const [chosen, counts]: number[][] = [[], []]

  /** Lists the parts chosen so far in each stock where they are cheap enough; false if no more parts can make them so. */
  function record(from: number, fill: number, value: number): boolean {
    let promising = false
    let shared: [number[], number[]] | undefined
    for (const stock of stocks) {
      const room = capacities[stock] - fill
      if (room < 0) break
      steps--
      const allowed = gap + value + stockDuals[stock]
      if (curves[stock].floor(room) - worth[from][Math.floor(room / cellSize)] > allowed) continue
      promising = true
      if (curves[stock].cost(fill) > allowed) continue
      shared ??= [[...chosen], [...counts]]
      const filling = model.filling(stock, shared[0], shared[1])
      if (model.arranger) steps -= model.divided[stock] ? STEPS_TO_ARRANGE.divided : STEPS_TO_ARRANGE.sound
      if (filling.cost > allowed) continue
      listed.push({ filling, regret: Math.max(0, filling.cost - value - stockDuals[stock]), explored: false })
    }
    return promising
  }

  function extend(from: number, fill: number, value: number): void {
    const room = capacities[stocks[0]] - fill
    for (let place = parts.length - 1; place >= from && sizes[parts[place]] <= room; place--) {
      const part = parts[place]
      const level = chosen.push(part) - 1
      for (let count = 1; count <= demands[part] && count * sizes[part] <= room; count++) {
        if (steps < 0 || listed.length > most) return
        counts[level] = count
        const [fuller, dearer] = [fill + count * sizes[part], value + count * partDuals[part]]
        if (record(place + 1, fuller, dearer)) extend(place + 1, fuller, dearer)
      }
      chosen.length = counts.length = level
    }
  }

  extend(0, 0, 0)
  return steps < 0 || listed.length > most ? undefined : listed.sort((a, b) => a.regret - b.regret)
}
