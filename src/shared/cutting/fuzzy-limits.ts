import type { Kind } from './job.ts'
import type { FuzzyLimits } from './rating.ts'

const RACK_RATIO_PEAKS = [0.666, 0.966, 1.166, 1.366]

/** docs/methods/rating.md says where each figure comes from. */
export const DEFAULT_FUZZY_LIMITS: Record<Kind, FuzzyLimits> = {
  bars: {
    standardWaste: [0.01008, 0.01508, 0.01808],
    offcutWaste: [0.01561, 0.03061, 0.04561],
    rackRatio: RACK_RATIO_PEAKS,
  },
  // Measured by bench/panel-limits.ts, and rounded to a whole percent.
  panels: {
    standardWaste: [0.07, 0.09, 0.11],
    offcutWaste: [0.08, 0.2, 0.32],
    rackRatio: RACK_RATIO_PEAKS,
  },
}
