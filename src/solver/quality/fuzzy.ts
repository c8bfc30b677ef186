// Cherri, Alem and Silva's rating of a plan: Mamdani inference with min for AND and implication,
// max to aggregate, and the centroid as the index.
import { SMALL_RACK } from '../../shared/cutting/fuzzy-limits.ts'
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

/** The empty places of a small rack count as this ratio: nearly, but not quite, "much reduced". */
const EMPTY_PLACE = 0.8
/** A plan that leaves a part out rates above this, the peak of "undesirable". */
const INCOMPLETE = 0.8

export interface PlanMeasures {
  /** Null where no such stock is cut. */
  standardWaste: number | null
  offcutWaste: number | null
  rackBefore: number
  rackAfter: number
  /** Of the material in the parts asked for. */
  unplacedShare: number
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

/** The paper's ratio where it has all its inputs. On a small rack one offcut would swing that from end to end. */
function rackRatioOf({ standardWaste, offcutWaste, rackBefore, rackAfter }: PlanMeasures, limits: FuzzyLimits): number {
  const hasAllInputs = standardWaste !== null && offcutWaste !== null && rackBefore >= 2
  const empty = Math.max(0, (limits.smallRack ?? (hasAllInputs ? 0 : SMALL_RACK)) - rackBefore)
  return (rackAfter + EMPTY_PLACE * empty) / (rackBefore + empty)
}

export function rate(measures: PlanMeasures, limits: FuzzyLimits): Rating {
  const { standardWaste, offcutWaste, unplacedShare } = measures
  const rackRatio = rackRatioOf(measures, limits)
  const ofStandard = standardWaste === null ? undefined : membershipsOf(standardWaste, limits.standardWaste)
  const ofOffcuts = offcutWaste === null ? undefined : membershipsOf(offcutWaste, limits.offcutWaste)
  // A waste that does not exist is as good or bad as the other, and middling if neither does.
  const middling = [0, 1, 0]
  const memberships = {
    standardWaste: ofStandard ?? ofOffcuts ?? middling,
    offcutWaste: ofOffcuts ?? ofStandard ?? middling,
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
  const centroid = Math.round(centroidOf(rules) * 1000) / 1000
  const floor = unplacedShare > 0 ? (1000 * INCOMPLETE + Math.ceil(200 * unplacedShare)) / 1000 : 0
  const index = Math.max(centroid, floor)
  const name = QUALITY_CLASSES[CLASS_PEAKS.findIndex((peak) => index <= peak)]
  return {
    index,
    class: name,
    limits,
    inputs: { standardWaste, offcutWaste, rackRatio },
    unplacedShare,
    memberships,
    rules,
  }
}
