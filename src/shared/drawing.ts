// What a drawing of a pattern shows, for the screen and for paper. Coordinates are ticks, y downwards.
import type { PartInfo, Section } from './api/plans.ts'
import { type Ends, type Job, runOfEnd } from './cutting/job.ts'
import { overlaps, type PlacedPart, type Rect } from './cutting/pattern.ts'
import type { Format } from './format.ts'

export interface Segment {
  x1: number
  y1: number
  x2: number
  y2: number
}

/** In the drawing's own unit. */
export interface Box {
  x: number
  y: number
  width: number
  height: number
}

export interface Shape extends Rect {
  role: 'part' | 'offcut' | 'scrap'
  /** Index into the job's parts. */
  part?: number
  /** Lines of text, from the fullest caption to the shortest: a drawing takes the first that fits. */
  captions: string[][]
  /** The edges that get banding. */
  bands: Segment[]
  /** Of a mitred part: how far its start and its end run along the bar. A positive run leans like "/". */
  runs?: [number, number]
  /** Of a part that was cut before its row changed. */
  outdated?: boolean
}

export function partLabel({ mark, name }: PartInfo): string {
  return `#${mark} ${name}`.trim()
}

/** Its set and its place in it. Empty for a part that is in none. */
export function matchLabel({ match }: PartInfo, { t }: Format): string {
  return match ? t('saw.match', match) : ''
}

/** Off square, with a stroke that leans as the cut does in the drawing. */
export function angleLabel(angle: number, format: Format): string {
  return `${angle === 0 ? '|' : angle > 0 ? '/' : '\\'} ${format.plain(Math.abs(angle), 2)}°`
}

export function endsLabel(ends: Ends | undefined, format: Format): string {
  return ends?.some((angle) => angle !== 0) ? ends.map((angle) => angleLabel(angle, format)).join('  ') : ''
}

function runsOf(job: Job, ends: Ends | undefined): Shape['runs'] {
  if (job.kind !== 'bars' || !job.depth || !ends?.some((angle) => angle !== 0)) return undefined
  return [runOfEnd(job.depth, ends[0]), runOfEnd(job.depth, ends[1])]
}

function captionsOf(info: PartInfo, size: string, ends: string, format: Format): string[][] {
  const joined = (...texts: (string | undefined)[]): string => texts.filter(Boolean).join(' · ')
  const [label, mark, sawn] = [partLabel(info), `#${info.mark}`, joined(size, ends)]
  const { unitName, match } = info
  const [set, place] = [matchLabel(info, format), match && `${match.place}/${match.of}`]
  const captions = [
    [label, joined(unitName, set), sawn].filter(Boolean),
    [label, unitName ?? '', set, sawn].filter(Boolean),
    [joined(label, unitName), joined(sawn, set)],
    [joined(label, unitName, sawn, set)],
    [joined(mark, unitName), joined(sawn, place)],
    [label, joined(sawn, place)],
    [joined(label, sawn, place)],
    [joined(mark, place), sawn],
    [joined(mark, place), size],
    [joined(mark, size, place)],
    [joined(mark, place)],
    [mark],
    [String(info.mark)],
  ]
  // A part with no unit has nothing to say in place of its name.
  if (!unitName) captions.splice(4, 1)
  return [...new Map(captions.map((lines) => [lines.join('\n'), lines])).values()]
}

function bandsOf({ x, y, length, width, rotated }: PlacedPart, { edges }: PartInfo): Segment[] {
  const alongX = [y, y + width].map((at) => ({ x1: x, y1: at, x2: x + length, y2: at }))
  const alongY = [x, x + length].map((at) => ({ x1: at, y1: y, x2: at, y2: y + width }))
  // A quarter turn clockwise takes the first long edge from the top to the right.
  const sides = rotated ? [...alongY.reverse(), ...alongX] : [...alongX, ...alongY]
  return sides.filter((_, edge) => edges[edge] !== null)
}

/** A bar's shapes have no width: the drawing gives them one. Sizes are in the material's unit. */
export function shapesOf(section: Section, patternIndex: number, locale: Format): Shape[] {
  const { job, parts, plan, offcutCodes } = section
  const [pattern, format] = [plan.patterns[patternIndex], locale.of(section.material)]
  const placed = pattern.parts.map((at): Shape => {
    const [info, runs] = [parts[at.part], runsOf(job, at.ends)]
    const captions = captionsOf(info, format.size(job.parts[at.part]), runs ? endsLabel(at.ends, format) : '', format)
    return { ...at, role: 'part', captions, bands: bandsOf(at, info), runs, outdated: Boolean(info.outdated) }
  })
  const offcuts = pattern.offcuts.map((rect, index): Shape => {
    const [code, size] = [offcutCodes[patternIndex]?.[index] ?? '', format.size(rect)]
    const label = `${format.t('common.offcut')} ${code}`.trim()
    const short = code || label
    return {
      ...rect,
      role: 'offcut',
      captions: [[label, size], [short, size], [`${short} · ${size}`], [short]],
      bands: [],
    }
  })
  const { defects = [] } = job.stock[pattern.stock]
  const scraps = pattern.scraps.map((rect): Shape => ({
    ...rect,
    role: 'scrap',
    // A defect is drawn over its scrap, and would cover the size.
    captions: [[defects.some((defect) => overlaps(rect, defect)) ? '' : format.size(rect)]],
    bands: [],
  }))
  return [...scraps, ...offcuts, ...placed]
}

/** The defects of the pattern's stock, as far as they lie on it. */
export function defectsOf({ job, plan }: Section, patternIndex: number): Rect[] {
  const { length, width = 0, defects = [] } = job.stock[plan.patterns[patternIndex].stock]
  return defects.map((defect) => ({
    ...defect,
    length: Math.min(defect.length, length - defect.x),
    width: Math.min(defect.width, width - defect.y),
  }))
}

/** The outline of each matched set in the pattern. */
export function matchedSetsOf({ job, plan }: Section, patternIndex: number): Rect[] {
  if (job.kind === 'bars') return []
  return (job.matches ?? []).flatMap(({ along, parts: members }) => {
    const size = members.reduce((total, part) => total + job.kerf + job.parts[part][along], -job.kerf)
    const firsts = plan.patterns[patternIndex].parts.filter(({ part }) => part === members[0])
    return firsts.map(({ x, y, length, width }) => ({ x, y, length, width, [along]: size }))
  })
}

/** The corners of a shape that is drawn in `box`, clockwise from the top left. */
export function cornersOf({ length, runs }: Pick<Shape, 'length' | 'runs'>, box: Box): [number, number][] {
  const [start, end] = runs?.map((run) => (run * box.width) / length) ?? [0, 0]
  const [left, right, top, bottom] = [box.x, box.x + box.width, box.y, box.y + box.height]
  return [
    [left + Math.max(0, start), top],
    [right + Math.min(0, end), top],
    [right - Math.max(0, end), bottom],
    [left - Math.min(0, start), bottom],
  ]
}

/** The room in `box` that a caption may take: clear of the slants, and `bandRoom` in from each banded edge. */
export function captionBoxOf(shape: Shape, box: Box, bandRoom: number): Box {
  const { x, y, length, width, bands } = shape
  const [start, end] = shape.runs?.map((run) => (Math.abs(run) * box.width) / length) ?? [0, 0]
  const roomAt = (from: 'x1' | 'y1', to: 'x2' | 'y2', edge: number): number =>
    bands.some((band) => band[from] === edge && band[to] === edge) ? bandRoom : 0
  const [left, right] = [start + roomAt('x1', 'x2', x), end + roomAt('x1', 'x2', x + length)]
  const [top, bottom] = [roomAt('y1', 'y2', y), roomAt('y1', 'y2', y + width)]
  return { x: box.x + left, y: box.y + top, width: box.width - left - right, height: box.height - top - bottom }
}

/** The fullest caption that fits a box, upright or `turned` a quarter. All sizes are in the drawing's own unit. */
export function fitCaption(
  captions: string[][],
  box: { across: number; down: number },
  lineHeight: number,
  widthOf: (text: string) => number,
): { lines: string[]; turned: boolean } | undefined {
  for (const lines of captions) {
    const [wide, high] = [Math.max(...lines.map(widthOf)) + lineHeight / 3, lines.length * lineHeight]
    if (wide <= box.across && high <= box.down) return { lines, turned: false }
    if (wide <= box.down && high <= box.across) return { lines, turned: true }
  }
  return undefined
}
