// The ratings of a plan; docs/methods/rating.md has the method.

export const QUALITY_CLASSES = ['ideal', 'desirable', 'acceptable', 'undesirable', 'unacceptable'] as const
export type QualityClass = (typeof QUALITY_CLASSES)[number]

const WASTE_TERMS = ['verySmall', 'small', 'large'] as const
export const FUZZY_TERMS = {
  standardWaste: WASTE_TERMS,
  offcutWaste: WASTE_TERMS,
  rackRatio: ['muchReduced', 'littleReduced', 'stable', 'grown'],
} as const
export type FuzzyInput = keyof typeof FUZZY_TERMS
export const FUZZY_INPUTS = Object.keys(FUZZY_TERMS) as FuzzyInput[]

/** For each input, the rising peaks of its terms. Wastes are fractions: 0.01 is 1%. */
export interface FuzzyLimits extends Record<FuzzyInput, number[]> {
  /** A rack with fewer offcuts is always rated as if it had this many places. Absent: only where an input is missing. */
  smallRack?: number
}

/** Each class is a whole triangle on the index's axis. */
export const CLASS_PEAKS = [0.2, 0.4, 0.6, 0.8, 1]
export const CLASS_HALF_WIDTH = 0.2

export interface FiredRule {
  /** Indexes into FUZZY_TERMS. */
  terms: Record<FuzzyInput, number>
  class: QualityClass
  strength: number
}

export interface Rating {
  /** Lower is better. */
  index: number
  class: QualityClass
  limits: FuzzyLimits
  /** As rated. A waste is null where no such stock is cut; the ratio of a small rack is damped. */
  inputs: Record<FuzzyInput, number | null>
  /** Of the material in the parts asked for. Above 0 the plan is unacceptable, whatever the rules say. */
  unplacedShare: number
  /** How far the plan belongs to each term of each input, from 0 to 1. */
  memberships: Record<FuzzyInput, number[]>
  /** Strongest first. */
  rules: FiredRule[]
}

/** The height of the output region at `x`: each rule's triangle cut off at its strength, and the highest taken. */
export function outputHeight(rules: FiredRule[], x: number): number {
  let height = 0
  for (const rule of rules) {
    const triangle = 1 - Math.abs(x - CLASS_PEAKS[QUALITY_CLASSES.indexOf(rule.class)]) / CLASS_HALF_WIDTH
    height = Math.max(height, Math.min(rule.strength, triangle))
  }
  return height
}

/** The largest small loss, as a share of the piece cut. */
export interface SmallLoss {
  standard: number
  offcut: number
}

/** Cherri, Alem and Silva's. */
export const DEFAULT_SMALL_LOSS: SmallLoss = { standard: 0.005, offcut: 0.05 }

/** What one piece of stock leaves behind, after Cherri, Alem and Silva. */
export type RestClass = 'none' | 'smallLoss' | 'middlingLoss' | 'offcut'

/** How well losses and offcuts are gathered in single pieces, after Rosa Neto and Hoto. */
export type Grade = 'ideal' | 'acceptable' | 'undesirable'
