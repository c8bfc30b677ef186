// What the solver is asked to cut. Every length is a whole number of ticks (lengths.ts).
import type { FuzzyLimits, SmallLoss } from './rating.ts'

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

/** From the stock's untrimmed corner, x along its length. On a bar, y and width are 0. */
export interface Rect {
  x: number
  y: number
  length: number
  width: number
}

/** Lost at each end or edge, its cut included. A list has the start and the end of the length, then of the width. */
export type Trim = number | number[]

/** The angles of a bar part's start and end, in degrees off square. Seen from above, a positive one leans like "/". */
export type Ends = [start: number, end: number]

export interface Stock extends Size {
  id: string
  /** Absent: as many as needed. */
  quantity?: number
  trim: Trim
  cost: number
  offcut: boolean
  /** On each piece of the row. No part or offcut lies on one; a cut may cross it. */
  defects?: Rect[]
  /** Not on hand. Beside new stock that is, a search takes these pieces only for what that cannot well give. */
  toBuy?: boolean
}

export interface Part extends Size {
  id: string
  /** May be 0, for a part that is only welcome as an extra. */
  quantity: number
  maxQuantity: number
  /** Bars. Absent: square. A mitred part's length runs from tip to tip. */
  ends?: Ends
}

/** A part of another order, which stands for the demand to come. */
export interface PastPart extends Size {
  quantity: number
  rotate?: boolean
}

export interface PanelStock extends Stock {
  width: number
}

export interface PanelPart extends Part {
  width: number
  /** False keeps the part's length along the stock's length. */
  rotate: boolean
}

/** Parts that lie on one sheet in this order along that side of it: unturned, aligned and one kerf apart. */
export interface MatchedSet {
  along: 'length' | 'width'
  /** Indexes into the job's parts, which share their other size and their quantity. */
  parts: number[]
}

/** What a panel saw can do. */
export interface SawLimits {
  /** No pass of the blade is longer, trims included. */
  longestCut?: number
  /** The saw cannot hold a narrower strip to cut it again. */
  narrowestStrip?: number
  /** The thin strips of a piece come off first, while there is still much of it to hold. */
  thinFirst?: boolean
}

export const OBJECTIVES = ['value', 'offcuts', 'material'] as const
export type Objective = (typeof OBJECTIVES)[number]

/** How `value` and `offcuts` weigh waste against the size of the rack. */
export interface RackPolicy {
  /** From 0, least waste, to 1, clear the rack. */
  clearing: number
  /** Use offcuts before any new stock. */
  offcutsFirst: boolean
}

export const DEFAULT_RACK_POLICY: RackPolicy = { clearing: 0.5, offcutsFirst: false }

/** Of an offcut's worth under `value`; solver/value/worth.ts has the formula. */
export interface WorthConstants {
  /** The new stock that a part cut from an offcut saves, over the part's own size. */
  saving: number
  /** The share of the orders, those that suit it best, that an offcut can wait for. */
  bestOrders: number
  /** In orders: a wait this long halves the saving. */
  halfLife: number
  /** The cost of keeping one, as a share of the cheapest new piece. */
  keeping: number
  /** With this many offcuts on hand, keeping costs double. */
  usualRack: number
}

interface JobBase {
  objective: Objective
  /** The shop's other orders in this material, oldest first. */
  history?: PastPart[][]
  /** The price of one pass of the saw, under `value`. */
  cutCost?: number
  /** Absent: the fitted ones. */
  worthConstants?: WorthConstants
  /** Valued as if they were on the rack already, though they cannot be cut. */
  foreseenOffcuts?: (Size & { quantity: number })[]
  kerf: number
  /** Pieces that the saw cuts at once. */
  stack: number
  rackPolicy: RackPolicy
  /** Absent: the defaults for the job's kind. */
  fuzzyLimits?: FuzzyLimits
  /** Absent: the paper's. */
  smallLoss?: SmallLoss
}

export interface BarJob extends JobBase {
  kind: 'bars'
  /** Absent: no rest is kept. */
  minOffcut?: number
  /** For the `evolutionary` method's fitness. */
  weights?: { waste: number; patterns: number }
  /** For Pinto's models: the most bars that may leave an offcut, their R. Absent: the least that works. */
  offcutBars?: number
  /** The profile's size across a mitre. Absent: no mitres. */
  depth?: number
  /** Whether a part may be turned over, or end for end. */
  reversible?: boolean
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
  matches?: MatchedSet[]
  saw?: SawLimits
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

/** At the start and the end of the length, then of the width. */
export function trimsOf({ trim }: { trim: Trim }): [number, number, number, number] {
  return typeof trim === 'number' ? [trim, trim, trim, trim] : [trim[0], trim[1], trim[2] ?? 0, trim[3] ?? 0]
}

/** What is left of a piece of stock once its ends or edges are trimmed. */
export function trimmedSize(stock: Size & { trim: Trim }): Size {
  const [start, end, near, far] = trimsOf(stock)
  const length = stock.length - start - end
  return stock.width === undefined ? { length } : { length, width: stock.width - near - far }
}

export function isMitred(job: Job): boolean {
  return job.kind === 'bars' && Boolean(job.depth) && job.parts.some(({ ends }) => ends?.some((angle) => angle !== 0))
}

/** How far an end runs along the bar, from one face to the other. Its sign is the angle's. */
export function runOfEnd(depth: number, angle: number): number {
  return depth * Math.tan((angle * Math.PI) / 180)
}

/** The material in a part: its area, or its length, which for a mitred one is the mean of its two faces. */
export function materialIn(job: Job, part: Part): number {
  if (job.kind === 'panels' || !job.depth || !part.ends) return extentOf(part)
  const [start, end] = part.ends.map((angle) => Math.abs(runOfEnd(job.depth!, angle)))
  return part.length - (start + end) / 2
}
