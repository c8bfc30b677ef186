// What the solver is asked to cut. Every length is a whole number of ticks (lengths.ts).
import type { FuzzyLimits } from './rating.ts'

export type Kind = 'bars' | 'panels'

/** A rip runs along the stock's length, a cross cut along its width. */
export type Direction = 'rip' | 'cross'

/** A bar's size has no width. */
export interface Size {
  length: number
  width?: number
}

export interface PanelSize extends Size {
  width: number
}

export interface Stock extends Size {
  id: string
  /** Absent: as many as needed. */
  quantity?: number
  /** Lost at each end or edge, its cut included. */
  trim: number
  cost: number
  offcut: boolean
}

export interface Part extends Size {
  id: string
  /** May be 0, for a part that is only welcome as an extra. */
  quantity: number
  maxQuantity: number
}

export interface PanelStock extends Stock {
  width: number
}

export interface PanelPart extends Part {
  width: number
  /** False keeps the part's length along the stock's length. */
  rotate: boolean
}

/** How the `offcuts` objective weighs waste against the size of the rack. */
export interface RackPolicy {
  /** From 0, least waste, to 1, clear the rack. */
  clearing: number
  /** Use offcuts before any new stock. */
  offcutsFirst: boolean
}

export const DEFAULT_RACK_POLICY: RackPolicy = { clearing: 0.5, offcutsFirst: false }

interface JobBase {
  objective: 'material' | 'offcuts'
  kerf: number
  /** Pieces that the saw cuts at once. */
  stack: number
  rackPolicy: RackPolicy
  /** Absent: the defaults for the job's kind. */
  fuzzyLimits?: FuzzyLimits
}

export interface BarJob extends JobBase {
  kind: 'bars'
  /** Absent: no rest is kept. */
  minOffcut?: number
  /** For the `evolutionary` method's fitness. */
  weights?: { waste: number; patterns: number }
  stock: Stock[]
  parts: Part[]
}

export interface PanelJob extends JobBase {
  kind: 'panels'
  /** In either orientation. Absent: no rest is kept. */
  minOffcut?: PanelSize
  /** Absent: any number. */
  stages?: number
  /** Forbids the cut that trims a part after the last stage. */
  exact: boolean
  firstCut?: Direction
  stock: PanelStock[]
  parts: PanelPart[]
}

export type Job = BarJob | PanelJob

/** The length of a bar or the area of a panel. */
export function extentOf(size: Size): number {
  return size.length * (size.width ?? 1)
}

/** Whether `inner` can be cut from `outer`, turned if need be and if allowed. */
export function fitsIn(inner: Size, outer: Size, rotate: boolean): boolean {
  const [innerWidth, outerWidth] = [inner.width ?? 0, outer.width ?? 0]
  if (inner.length <= outer.length && innerWidth <= outerWidth) return true
  return rotate && innerWidth <= outer.length && inner.length <= outerWidth
}

/** What is left of a piece of stock once its ends or edges are trimmed. */
export function trimmedSize({ length, width, trim }: Stock): Size {
  return width === undefined ? { length: length - 2 * trim } : { length: length - 2 * trim, width: width - 2 * trim }
}
