// Column generation over one family of patterns (Morabito II), and the way from its relaxation to a whole plan.
import { minBy, sum } from '../../../shared/collections.ts'
import type { Split } from '../../../shared/cutting/pattern.ts'
import { reducedCost } from '../../lp/master.ts'
import {
  byFrequency,
  hastyColumns,
  type PatternSource,
  roundGreedily,
  roundRepeatedly,
  type LpContext,
} from '../../lp/rounding.ts'
import { opposite } from '../../saw.ts'
import { bandByBand, firstFitStrip, knapsackStrips } from './last-sheets.ts'
import { across, along, clipped, firstCuts, type PatternGenerator, repeated, type Request, split } from './shapes.ts'
import type { PanelColumn, PanelOrder, Sheets } from './sheets.ts'

export interface Family {
  generate: PatternGenerator
  /** How many different strips a sheet may have side by side. */
  mostBands: number
}

type Source = PatternSource<PanelColumn>

/** A reduced cost must be this far below 0 to be worth a solve. */
const WORTHWHILE = 1e-6

function requestFor(sheets: Sheets, stock: number, demand: number[], values: ArrayLike<number>): Request {
  return { sheet: sheets.sizes[stock], shapes: sheets.shapesFor(stock, demand, values), rules: sheets.job }
}

/** For each part owed, rows and columns of it alone, on the stock where a piece costs least. */
function singlePartPatterns(sheets: Sheets, order: PanelOrder): PanelColumn[] {
  const [direction] = firstCuts(sheets.job)
  const grids = order.stockOnHand().flatMap((stock) =>
    sheets.shapesFor(stock, order.demand, sheets.areas).map((shape) => {
      const each = Math.min(shape.most, Math.floor(along(sheets.sizes[stock], direction) / along(shape, direction)))
      const strips = Math.floor(
        Math.min(shape.most / each, across(sheets.sizes[stock], direction) / across(shape, direction)),
      )
      return { stock, leaf: shape.leaf, each, strips }
    }),
  )
  return [...Map.groupBy(grids, ({ leaf }) => leaf.part).values()].map((ways) => {
    const { stock, leaf, each, strips } = minBy(
      ways,
      (way) => sheets.prices.charges[way.stock] / (way.each * way.strips),
    )!
    return sheets.column(stock, split(direction, repeated(split(opposite(direction), repeated(leaf, each)), strips)))
  })
}

/** What every source of a family's patterns starts from. */
function startOf(sheets: Sheets, { mostBands }: Family): Omit<Source, 'price'> {
  const fill: Source['fill'] = (stock, demand) => {
    const request = requestFor(sheets, stock, demand, sheets.areas)
    const columns = firstCuts(sheets.job).map((direction) =>
      sheets.column(stock, bandByBand(request, direction, firstFitStrip, mostBands)),
    )
    return minBy(columns, ({ parts, counts }) => -sum(parts.keys(), (at) => counts[at] * sheets.areas[parts[at]]))!
  }
  return {
    prices: sheets.prices,
    seeds: (order) => [...singlePartPatterns(sheets, order), ...hastyColumns(order, fill)],
    fill,
  }
}

/** The family's patterns as the papers make them, with no regard for how many of a part are owed. */
export function unboundedSource(sheets: Sheets, family: Family): Source {
  return {
    ...startOf(sheets, family),
    price(order, { partDuals }, budget) {
      const priced = { columns: [] as PanelColumn[], exact: true }
      for (const stock of order.stockOnHand()) {
        if (budget.spent()) return { ...priced, exact: false }
        const { tree, exact } = family.generate(requestFor(sheets, stock, order.demand, partDuals), budget)
        priced.columns.push(sheets.column(stock, tree))
        priced.exact &&= exact
      }
      return priced
    },
  }
}

/** Patterns within what is owed: bands of strips and, when those no longer help, the family's own with parts left out. */
function boundedSource(sheets: Sheets, family: Family): Source {
  const { generate, mostBands } = family
  return {
    ...startOf(sheets, family),
    stopsEarly: true,
    price(order, duals, budget) {
      const columnsBy = (make: (request: Request) => Split[]): PanelColumn[] =>
        order
          .stockOnHand()
          .flatMap((stock) => {
            const trees = budget.spent() ? [] : make(requestFor(sheets, stock, order.demand, duals.partDuals))
            return trees.map((tree) => sheets.column(stock, tree))
          })
          .filter((column) => reducedCost(column, duals) < -WORTHWHILE)
      const banded = columnsBy((request) =>
        firstCuts(request.rules).map((direction) => bandByBand(request, direction, knapsackStrips, mostBands)),
      )
      if (banded.length > 0) return { columns: banded, exact: false }
      const own = columnsBy((request) => {
        const { tree } = generate(request, budget)
        // Leaving a part out of a group would make its strips differ.
        return [mostBands === Infinity ? clipped(tree, order.demand) : tree]
      })
      return { columns: own.filter((column) => order.timesAllowed(column) > 0), exact: false }
    },
  }
}

/** Cuts all that is still owed and that the stock holds. `known` are patterns to start from. */
export function cutLastSheets(
  sheets: Sheets,
  family: Family,
  order: PanelOrder,
  context: LpContext,
  known: PanelColumn[],
): void {
  const source = boundedSource(sheets, family)
  roundRepeatedly(order, source, roundGreedily(byFrequency), context, known)
  order.finishInHaste(source.fill)
}
