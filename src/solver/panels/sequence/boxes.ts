// Parts and offcuts as the sequence sees them. Each is a kerf longer on its far sides, so that a cut is a line with
// no thickness, and neighbours with only the blade between them touch.
import type { Direction, PanelJob } from '../../../shared/cutting/job.ts'
import type { Rect } from '../../../shared/cutting/pattern.ts'

/** Cross cuts divide the length (0), and rips the width (1). */
export type Axis = 0 | 1

export const DIRECTION_OF: readonly Direction[] = ['cross', 'rip']

export function axisOf(direction: Direction): Axis {
  return direction === 'rip' ? 1 : 0
}

export function across(axis: Axis): Axis {
  return axis === 0 ? 1 : 0
}

/** By axis. */
export interface Outline {
  from: number[]
  to: number[]
}

export interface Box extends Outline {
  isPart: boolean
}

export function boxOf({ x, y, length, width }: Rect, kerf: number, isPart = false): Box {
  return { from: [x, y], to: [x + length + kerf, y + width + kerf], isPart }
}

export function outlineOf(boxes: Outline[]): Outline {
  let [left, near, right, far] = [Infinity, Infinity, -Infinity, -Infinity]
  for (const { from, to } of boxes) {
    left = Math.min(left, from[0])
    near = Math.min(near, from[1])
    right = Math.max(right, to[0])
    far = Math.max(far, to[1])
  }
  return { from: [left, near], to: [right, far] }
}

/** The groups that are left when every line that is free from edge to edge is cut, from the near side. */
export function stripsAlong<Item extends Outline>(boxes: Item[], axis: Axis): Item[][] {
  const strips: Item[][] = []
  let end = -Infinity
  for (const box of boxes.toSorted((a, b) => a.from[axis] - b.from[axis])) {
    if (box.from[axis] >= end) strips.push([box])
    else strips[strips.length - 1].push(box)
    end = Math.max(end, box.to[axis])
  }
  return strips
}

/** The stage that a piece is in: the axis that its cuts divide, and how many stages are left, this one included. */
export interface Stage {
  axis: Axis
  left: number
}

export function nextStage({ axis, left }: Stage): Stage {
  return { axis: across(axis), left: left - 1 }
}

/** Whether the parts come apart in the stages that are left. `span` is the size across of the piece that holds them. */
export function comeApartIn(parts: Box[], stage: Stage, exact: boolean, span?: number): boolean {
  const { axis, left } = stage
  if (left === Infinity) return true
  if (left === 0) return false
  return stripsAlong(parts, axis).every((strip) => {
    const { from, to } = outlineOf(strip)
    if (strip.length > 1) return comeApartIn(strip, nextStage(stage), exact, to[axis] - from[axis])
    return left > 1 || !exact || span === undefined || to[across(axis)] - from[across(axis)] === span
  })
}

/** The first stage in which the job's rules let these parts be sawn, on the `favoured` axis if they allow a choice. */
export function firstStageOf(job: PanelJob, parts: Box[], favoured: Axis): Stage | undefined {
  const axes = job.firstCut ? [axisOf(job.firstCut)] : [favoured, across(favoured)]
  return axes
    .map((axis) => ({ axis, left: job.stages ?? Infinity }))
    .find((stage) => comeApartIn(parts, stage, job.exact))
}
