// The panel methods of the literature; docs/methods/panels-published.md describes each and where it departs from its paper.
import type { PanelJob } from '../../../shared/cutting/job.ts'
import type { PanelPattern } from '../../../shared/cutting/pattern.ts'
import { cutRuns, relax, roundDown } from '../../lp/rounding.ts'
import { OpenOrder, refuseLongLists } from '../../lp/rounding-order.ts'
import type { Method, Search } from '../../search/method.ts'
import { cutLastSheets, type Family, unboundedSource } from './generation.ts'
import { andOr, multiStage } from './graph-search.ts'
import { MOST_GROUPS, threeGroups } from './groups.ts'
import { minimumFrequency } from './minimum-frequency.ts'
import { type PanelColumn, patternOf, Sheets } from './sheets.ts'
import { threeStage, twoStage } from './strips.ts'

type Planner = (sheets: Sheets, family: Family, search: Search<PanelPattern>) => void

/** The relaxation, rounded down, and then the last sheets. */
const leastMaterial: Planner = (sheets, family, search) => {
  const order = new OpenOrder<PanelColumn>(
    sheets.job,
    sheets.job.parts.map(({ maxQuantity }) => maxQuantity),
  )
  const { runs, columns, optimum } = relax(order, unboundedSource(sheets, family), search)
  if (optimum !== undefined) search.bound(sheets.prices.boundFrom(optimum))
  cutRuns(order, roundDown(runs))
  cutLastSheets(sheets, family, order, search, columns)
  search.offer(order.runs.map(patternOf))
}

function methodOf(id: string, family: Family, plan: Planner = leastMaterial): Method<PanelJob, PanelPattern> {
  return {
    id,
    run(job, search) {
      refuseLongLists(job)
      plan(new Sheets(job), family, search)
    },
  }
}

const GROUPS: Family = { generate: threeGroups, mostBands: MOST_GROUPS }

export const publishedPanelMethods: Method<PanelJob, PanelPattern>[] = [
  methodOf('two-stage', { generate: twoStage, mostBands: Infinity }),
  methodOf('three-stage', { generate: threeStage, mostBands: Infinity }),
  methodOf('multi-stage', { generate: multiStage, mostBands: Infinity }),
  methodOf('and-or', { generate: andOr, mostBands: Infinity }),
  methodOf('n-group', GROUPS),
  methodOf('afm-p', GROUPS, minimumFrequency),
]
