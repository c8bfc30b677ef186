import type { Place } from '../../shared/api/layouts.ts'
import type { Job } from '../../shared/cutting/job.ts'
import type { Pattern, Rect } from '../../shared/cutting/pattern.ts'
import { InvalidPlan } from '../invalid-plan.ts'
import { layOutPattern } from '../quality/measures.ts'
import { verifyPlan } from '../verify.ts'

/** One way to add a part to a pattern. */
export interface Fit<P> extends Omit<Place, 'target'> {
  pattern: P
}

/** What editing by hand needs of bars and of panels. Patterns are single pieces of stock, and all are verified. */
export interface PatternEditor<J, P> {
  /**
   * Takes off the layout's part at `piece`, with the rest of its matched set. `left` is absent if nothing else is on
   * the stock. Undefined if what is left could not be sawn.
   */
  takeOff(job: J, pattern: P, piece: number): { part: number; way: number; rect: Rect; left?: P } | undefined
  /** A part of a matched set brings its set. `vacated` is where it has just been taken from this pattern. */
  fits(job: J, stock: number, pattern: P | undefined, part: number, vacated?: Rect): Fit<P>[]
  /** With its parts moved up to the corner. */
  closedUp(pattern: P): P
}

/** The verifier's word on one piece of stock. */
export function canBeSawn(job: Job, pattern: Pattern): boolean {
  try {
    verifyPlan(job, [layOutPattern(job, { ...pattern, count: 1 })])
    return true
  } catch (error) {
    if (error instanceof InvalidPlan) return false
    throw error
  }
}
