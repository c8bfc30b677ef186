import type { Layout, Pattern } from './pattern.ts'
import type { Grade, Rating, RestClass } from './rating.ts'

/** What a plan does best among those offered with it. */
export type Strength =
  'recommended' | 'cheapest' | 'leastWaste' | 'fewestPatterns' | 'clearsRack' | 'fewerCycles' | 'easiest'

/** What a search found. With its job, it is all that needs storing: a `Plan` derives from the two. */
export interface Solution {
  method: string
  patterns: Pattern[]
  strengths: Strength[]
  /** Money under `value` and `material`; a weighted length or area, in ticks, under `offcuts`. */
  objective: number
  /** No complete plan has a lower objective. */
  bound?: number
  /** From the objective to the bound, over the cost or the material cut. */
  gap?: number
  /** The bound proves that no plan does better. */
  optimal: boolean
  /** It is proved that no plan spends less on new stock. */
  spendsLeast?: boolean
  /** Under `value`, in money: the worth of the offcuts made, less that of the offcuts used up. */
  rackGain?: number
  /** When the search found it. */
  seconds: number
}

export interface LaidOutPattern extends Layout {
  /** Index into the job's stock. */
  stock: number
  count: number
  /** Of one piece, kerf and trim included. */
  waste: number
  rest: RestClass
  /** Times the saw is loaded to cut `count` pieces. */
  cycles: number
}

export interface Unplaced {
  /** Index into the job's parts. */
  part: number
  quantity: number
  reason: 'tooLarge' | 'grain' | 'trim' | 'matched' | 'defects' | 'saw' | 'outOfStock'
}

/** Amounts of material are lengths in ticks for bars, and areas in square ticks for panels. */
export interface Totals {
  pieces: number
  cost: number
  /** The price of the new stock alone. */
  spent: number
  patterns: number
  cycles: number
  parts: number
  /** Of the parts, those cut beyond the quantity asked for. */
  extraParts: number
  /** material = inParts + inOffcuts + waste */
  material: number
  inParts: number
  inOffcuts: number
  waste: number
  /** The shares of the waste that the blade and the trims take. */
  kerfWaste: number
  trimWaste: number
  /** Waste over material cut, for each origin; 0 where none is cut. */
  standardWaste: number
  offcutWaste: number
  rackBefore: number
  offcutsUsed: number
  offcutsMade: number
  /** Offcuts after over offcuts before; null with fewer than 2 before. */
  rackRatio: number | null
  /** Passes of the blade, trims included: a stack is cut in one pass. */
  cuts: number
  /** Of those passes, in ticks; 0 for bars. */
  cutLength: number
  /** Times that the fence is set anew, and that a piece is turned between two cuts. */
  fenceChanges: number
  turns: number
}

/** Pieces of standard stock cut. */
export function newStockOf({ pieces, offcutsUsed }: Totals): number {
  return pieces - offcutsUsed
}

/** Offcuts in the rack once the plan is cut. */
export function rackAfterOf({ rackBefore, offcutsUsed, offcutsMade }: Totals): number {
  return rackBefore - offcutsUsed + offcutsMade
}

/** A verified solution, with all that derives from it. */
export interface Plan extends Omit<Solution, 'patterns'> {
  patterns: LaidOutPattern[]
  unplaced: Unplaced[]
  totals: Totals
  rating: Rating
  grade: Grade
  /** Pieces cut, by what they leave behind. */
  rests: Record<RestClass, number>
}

/** The size of each stack when `count` equal pieces are cut, the full ones first. */
export function stackHeights(count: number, stack: number): { height: number; cycles: number }[] {
  const stacks = [
    { height: stack, cycles: Math.floor(count / stack) },
    { height: count % stack, cycles: 1 },
  ]
  return stacks.filter(({ height, cycles }) => height > 0 && cycles > 0)
}
