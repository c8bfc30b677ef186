import type { Replay } from './api/replay.ts'
import { minBy } from './collections.ts'

/** Less than this share of what was spent is within the luck of the last few orders. */
const NOISE = 0.005

export interface ReplayVerdict {
  /** Index of the scenario that did best, among those that cut every part. */
  scenario: number
  /** In cents, against what was really cut, with both closing racks at their worth. Negative if it did worse. */
  saving: number
  outcome: 'better' | 'level' | 'worse'
}

/** Undefined until the replay has ended, and without prices. */
export function replayVerdict({ priced, actual, scenarios, rackWorths }: Replay): ReplayVerdict | undefined {
  if (!priced || !rackWorths) return undefined
  const netOf = (scenario: number): number => scenarios[scenario].at(-1)!.cost - rackWorths.scenarios[scenario]
  const complete = [...scenarios.keys()].filter((scenario) => scenarios[scenario].at(-1)!.unplaced === 0)
  const scenario = minBy(complete, netOf)
  if (scenario === undefined) return undefined
  const { cost } = actual.at(-1)!
  const saving = cost - rackWorths.actual - netOf(scenario)
  return { scenario, saving, outcome: Math.abs(saving) <= NOISE * cost ? 'level' : saving > 0 ? 'better' : 'worse' }
}
