// Cherri, Alem and Silva's rating of a plan: Mamdani inference with min for AND and implication,
// max to aggregate, and the centroid as the index.
import {
  CLASS_HALF_WIDTH,
  CLASS_PEAKS,
  type FiredRule,
  type FuzzyLimits,
  outputHeight,
  QUALITY_CLASSES,
  type Rating,
} from '../../shared/cutting/rating.ts'

/** Their Table 3: [standard waste][offcut waste][rack ratio] gives an index into QUALITY_CLASSES. */
// prettier-ignore
const RULES = [
  [[0, 1, 2, 2], [1, 1, 2, 3], [2, 2, 2, 3]],
  [[1, 2, 2, 3], [1, 2, 2, 3], [2, 2, 3, 3]],
  [[2, 2, 3, 3], [2, 3, 3, 3], [3, 3, 3, 4]],
]

const CENTROID_SLICES = 1200

export interface FuzzyInputs {
  standardWaste: number
  offcutWaste: number
  /** Null where the rack held fewer than 2 offcuts; `rackAfter` then decides. */
  rackRatio: number | null
  rackAfter: number
}

/** Each term falls to 0 at its neighbours' peaks; the outer terms stay at 1 beyond their own. */
function membershipsOf(value: number, peaks: number[]): number[] {
  return peaks.map((peak, term) => {
    const neighbour = peaks[value < peak ? term - 1 : term + 1]
    return neighbour === undefined ? 1 : Math.max(0, (neighbour - value) / (neighbour - peak))
  })
}

function centroidOf(rules: FiredRule[]): number {
  const slice = (CLASS_PEAKS.at(-1)! + CLASS_HALF_WIDTH) / CENTROID_SLICES
  let [area, moment] = [0, 0]
  for (let step = 0; step < CENTROID_SLICES; step++) {
    const x = (step + 0.5) * slice
    const height = outputHeight(rules, x)
    area += height
    moment += height * x
  }
  return moment / area
}

export function rate(inputs: FuzzyInputs, limits: FuzzyLimits): Rating {
  const rackRatio = inputs.rackRatio ?? (inputs.rackAfter <= 1 ? limits.rackRatio[0] : limits.rackRatio.at(-1)!)
  const memberships = {
    standardWaste: membershipsOf(inputs.standardWaste, limits.standardWaste),
    offcutWaste: membershipsOf(inputs.offcutWaste, limits.offcutWaste),
    rackRatio: membershipsOf(rackRatio, limits.rackRatio),
  }
  const rules = RULES.flatMap((plane, standardWaste) =>
    plane.flatMap((row, offcutWaste) =>
      row.map((outcome, rack) => ({
        terms: { standardWaste, offcutWaste, rackRatio: rack },
        class: QUALITY_CLASSES[outcome],
        strength: Math.min(
          memberships.standardWaste[standardWaste],
          memberships.offcutWaste[offcutWaste],
          memberships.rackRatio[rack],
        ),
      })),
    ),
  )
    .filter((rule) => rule.strength > 0)
    .sort((a, b) => b.strength - a.strength)
  // Rounded as shown, so that an index that reads 0.400 is in the class whose peak is 0.4.
  const index = Math.round(centroidOf(rules) * 1000) / 1000
  return { index, class: QUALITY_CLASSES[CLASS_PEAKS.findIndex((peak) => index <= peak)], limits, memberships, rules }
}
