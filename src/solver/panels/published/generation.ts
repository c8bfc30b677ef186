// Column generation over one family of patterns (Morabito II), and the way from its relaxation to a whole plan.
import { minBy } from '../../../shared/collections.ts'
import { extentOf } from '../../../shared/cutting/job.ts'
import type { Split } from '../../../shared/cutting/pattern.ts'
import { reducedCost } from '../../lp/master.ts'
import { byFrequency, type PatternSource, roundGreedily, roundRepeatedly, type Tools } from '../../lp/rounding.ts'
import type { Budget } from '../../search/budget.ts'
import { opposite } from '../layout.ts'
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

function requestFor(
  sheets: Sheets,
  order: PanelOrder,
  stock: number,
  values: ArrayLike<number>,
  budget: Budget,
): Request {
  const shapes = sheets.shapesFor(stock, order.demand, values)
  return { sheet: sheets.sizes[stock], shapes, rules: sheets.job, budget }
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

/** The family's patterns as the papers make them, with no regard for how many of a part are owed. */
export function unboundedSource(sheets: Sheets, { generate }: Family): Source {
  return {
    prices: sheets.prices,
    seeds: (order) => singlePartPatterns(sheets, order),
    price(order, { partDuals }, budget) {
      const priced = { columns: [] as PanelColumn[], exact: true }
      for (const stock of order.stockOnHand()) {
        if (budget.spent()) return { ...priced, exact: false }
        const { tree, exact } = generate(requestFor(sheets, order, stock, partDuals, budget))
        priced.columns.push(sheets.column(stock, tree))
        priced.exact &&= exact
      }
      return priced
    },
  }
}

/** Patterns within what is owed: bands of strips and, when those no longer help, the family's own with parts left out. */
function boundedSource(sheets: Sheets, { generate, mostBands }: Family): Source {
  return {
    prices: sheets.prices,
    seeds: (order) => singlePartPatterns(sheets, order),
    price(order, duals, budget) {
      const columnsBy = (make: (request: Request) => Split[]): PanelColumn[] =>
        order
          .stockOnHand()
          .flatMap((stock) => {
            const trees = budget.spent() ? [] : make(requestFor(sheets, order, stock, duals.partDuals, budget))
            return trees.map((tree) => sheets.column(stock, tree))
          })
          .filter((column) => reducedCost(column, duals) < -WORTHWHILE)
      const banded = columnsBy((request) =>
        firstCuts(request.rules).map((direction) => bandByBand(request, direction, knapsackStrips, mostBands)),
      )
      if (banded.length > 0) return { columns: banded, exact: false }
      const own = columnsBy((request) => {
        const { tree } = generate(request)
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
  tools: Tools,
  known: PanelColumn[],
): void {
  roundRepeatedly(order, boundedSource(sheets, family), roundGreedily(byFrequency), tools, known)
  order.finishInHaste((stock) => {
    const request = requestFor(sheets, order, stock, sheets.areas, tools.budget)
    const columns = firstCuts(sheets.job).map((direction) =>
      sheets.column(stock, bandByBand(request, direction, firstFitStrip, family.mostBands)),
    )
    return minBy(columns, ({ parts, counts }) =>
      parts.reduce((free, part, entry) => free - counts[entry] * extentOf(sheets.job.parts[part]), 0),
    )!
  })
}
