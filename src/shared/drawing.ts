// What a drawing of a pattern shows, for the screen and for paper. Coordinates are ticks, y downwards.
import type { PartInfo, Section } from './api/plans.ts'
import type { PlacedPart, Rect } from './cutting/pattern.ts'
import type { Format } from './format.ts'

export interface Segment {
  x1: number
  y1: number
  x2: number
  y2: number
}

export interface Shape extends Rect {
  role: 'part' | 'offcut' | 'scrap'
  /** Index into the job's parts. */
  part?: number
  /** Lines of text, from the fullest caption to the shortest: a drawing takes the first that fits. */
  captions: string[][]
  /** The edges that get banding. */
  bands: Segment[]
}

export function partLabel({ mark, name }: PartInfo): string {
  return `#${mark} ${name}`.trim()
}

function bandsOf({ x, y, length, width, rotated }: PlacedPart, { edges }: PartInfo): Segment[] {
  const alongX = [y, y + width].map((at) => ({ x1: x, y1: at, x2: x + length, y2: at }))
  const alongY = [x, x + length].map((at) => ({ x1: at, y1: y, x2: at, y2: y + width }))
  // A quarter turn clockwise takes the first long edge from the top to the right.
  const sides = rotated ? [...alongY.reverse(), ...alongX] : [...alongX, ...alongY]
  return sides.filter((_, edge) => edges[edge] !== null)
}

/** A bar's shapes have no width: the drawing gives them one. */
export function shapesOf({ job, parts, plan, offcutCodes }: Section, patternIndex: number, format: Format): Shape[] {
  const pattern = plan.patterns[patternIndex]
  const placed = pattern.parts.map((at): Shape => {
    const info = parts[at.part]
    const [label, mark, size] = [partLabel(info), `#${info.mark}`, format.size(job.parts[at.part])]
    const captions = [
      [label, size],
      [`${label} · ${size}`],
      [mark, size],
      [`${mark} · ${size}`],
      [mark],
      [String(info.mark)],
    ]
    return { ...at, role: 'part', captions, bands: bandsOf(at, info) }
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
  const scraps = pattern.scraps.map((rect): Shape => ({
    ...rect,
    role: 'scrap',
    captions: [[format.size(rect)]],
    bands: [],
  }))
  return [...scraps, ...offcuts, ...placed]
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
