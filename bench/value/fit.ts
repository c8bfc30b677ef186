// Fits the constants of an offcut's worth (src/solver/value/worth.ts) on seasons of the made-up shops, bars and panels
// together, by a coordinate search: each constant is tried lower and higher, and a change that scores better is kept.
import type { WorthConstants } from '../../src/shared/cutting/job.ts'
import { WORTH_CONSTANTS } from '../../src/solver/value/worth.ts'
import { SHOPS } from '../generators/shops.ts'
import { figure, table } from '../markdown.ts'
import { mean, type Settings } from '../trials.ts'
import { drawSeasons, runSeason } from './season.ts'

/** Each offcut in the rack at its fullest counts as this much more money spent. */
const PRICE_OF_A_PLACE = 0.0005
/** A gain smaller than this is within the noise of the draws. */
const NOISE = 0.0005
/** Apart from the seeds of the `seasons` section, so that its figures are not those fitted on. */
const FIRST_SEED = 500_000
const STEPS: WorthConstants = { saving: 1.05, bestOrders: 1.5, halfLife: 2, keeping: 1.5, usualRack: 1.4 }

function tryConstants(
  worthConstants: WorthConstants,
  settings: Settings,
): { excess: number; rack: number; score: number } {
  const { samples = 4, seconds = 0.15, seed } = settings
  const seasons = SHOPS.flatMap((_, shop) => drawSeasons(shop, samples, FIRST_SEED * seed)).map((orders) =>
    runSeason(orders, { worthConstants }, settings, seconds),
  )
  const excess = mean(seasons, ({ spent, floor }) => spent / floor - 1)
  const rack = mean(seasons, ({ largestRack }) => largestRack)
  return { excess, rack, score: excess + PRICE_OF_A_PLACE * rack }
}

/** One sweep from the constants in use. `samples` is the number of seasons of each shop. */
export function fitTable(settings: Settings): string {
  let best = { constants: WORTH_CONSTANTS, ...tryConstants(WORTH_CONSTANTS, settings) }
  const tried = [best]
  for (const [name, step] of Object.entries(STEPS) as [keyof WorthConstants, number][]) {
    const start = best.constants
    for (const value of [start[name] / step, start[name] * step]) {
      const constants = { ...start, [name]: value }
      if (constants.bestOrders > 1) continue
      tried.push({ constants, ...tryConstants(constants, settings) })
      if (tried.at(-1)!.score < best.score - NOISE) best = tried.at(-1)!
    }
  }
  return table(
    ['', ...Object.keys(STEPS), 'Spent over the floor', 'Largest rack'],
    tried.map((trial) => [
      trial === best ? 'Best' : '',
      ...Object.values(trial.constants).map((value) => figure(value, 3)),
      `${figure(100 * trial.excess, 2)}%`,
      figure(trial.rack, 1),
    ]),
  )
}
