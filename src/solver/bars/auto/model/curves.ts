// The cost curve of each bar. With mitres or defects a bar's cost depends on more than its fill, so its curve is a
// hopeful one: no arrangement of parts with that fill costs less.
import { sum } from '../../../../shared/collections.ts'
import { type BarJob, type Stock, trimsOf } from '../../../../shared/cutting/job.ts'
import { CostCurve, type Rates } from '../../cost-curve.ts'
import { stretchesOf } from '../../stretches.ts'
import type { Sizes } from './sizes.ts'

export interface BarCurves {
  whole: CostCurve
  /** Only where defects divide the bar: a curve for each stretch, and what the bar costs besides. */
  divided?: { opening: number; stretches: CostCurve[] }
}

export function exactCurves({ kerf }: BarJob, bar: Stock, rates: Rates): BarCurves {
  const [start, end] = trimsOf(bar)
  const span = { usable: bar.length - start - end, kerf, cutAtStart: start > 0, cutAtEnd: end > 0 }
  return { whole: new CostCurve(span, rates) }
}

/** `charged` is the least share of a part's size that the charge for fill falls on. */
export function hopefulCurves({ kerf }: BarJob, bar: Stock, rates: Rates, sizes: Sizes, charged: number): BarCurves {
  const { perCut = 0, perScrap = 0 } = rates
  const [start, end] = trimsOf(bar)
  const opening = rates.opening + perCut * (Number(start > 0) - Number(end === 0))
  const perFill = charged * (rates.perFill ?? 0)
  // Joints may take enough of a rest to make it scrap.
  const keeping = rates.keeping?.atMost(perScrap > 0 ? rates.keeping.shortest : 0)
  const curveOf = (capacity: number, own: Rates): CostCurve =>
    new CostCurve({ usable: capacity - kerf, kerf, cutAtStart: false, cutAtEnd: false }, own)
  const capacities = stretchesOf(bar).map(({ from, to }) => Math.max(0, to - from + kerf - sizes.overhead))
  const total = sum(capacities, Number)
  if (capacities.length <= 1) return { whole: curveOf(total, { opening, perFill, perScrap, keeping }) }
  // Whatever is not filled is taken to be worth as much as the best offcut is.
  const worth = keeping?.mostPerLength ?? 0
  const unfilled = total + capacities.length * Math.max(0, sizes.overhead)
  return {
    whole: curveOf(total, { opening: opening - worth * unfilled, perFill: perFill + worth }),
    divided: {
      opening,
      stretches: capacities.map((capacity) => curveOf(capacity, { opening: 0, perFill, perScrap, keeping })),
    },
  }
}
