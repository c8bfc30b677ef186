// docs/methods/rating.md says where each figure comes from.
import type { Kind } from './job.ts'
import type { FuzzyLimits } from './rating.ts'

const RACK_RATIO_PEAKS = [0.666, 0.966, 1.166, 1.366]

/** A rack of fewer offcuts is too small for its ratio to mean much. */
export const SMALL_RACK = 10

/** Cherri, Alem and Silva's, for jobs with no kerf and many short parts. */
export const PAPER_LIMITS: FuzzyLimits = {
  standardWaste: [0.01008, 0.01508, 0.01808],
  offcutWaste: [0.01561, 0.03061, 0.04561],
  rackRatio: RACK_RATIO_PEAKS,
}

/** Measured by `npm run bench -- rating-limits`, in whole percent. Runs differ by a point or two on panels. */
export const SHOP_LIMITS: Record<Kind, FuzzyLimits> = {
  bars: {
    standardWaste: [0.01, 0.05, 0.08],
    offcutWaste: [0.05, 0.13, 0.22],
    rackRatio: RACK_RATIO_PEAKS,
    smallRack: SMALL_RACK,
  },
  panels: {
    standardWaste: [0.06, 0.09, 0.13],
    offcutWaste: [0.08, 0.16, 0.23],
    rackRatio: RACK_RATIO_PEAKS,
    smallRack: SMALL_RACK,
  },
}

/** For a job file that gives none. */
export const DEFAULT_FUZZY_LIMITS: Record<Kind, FuzzyLimits> = { bars: PAPER_LIMITS, panels: SHOP_LIMITS.panels }

/** What a material's plans are rated by. */
export function limitsOf({ kind, fuzzyLimits }: { kind: Kind; fuzzyLimits: FuzzyLimits | null }): FuzzyLimits {
  return fuzzyLimits ?? SHOP_LIMITS[kind]
}
