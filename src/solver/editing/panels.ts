// On a sheet the other parts stay where they are. The tree of cuts is found again from their places, in the way that
// leaves the best offcuts.
import { sum } from '../../shared/collections.ts'
import { type Direction, extentOf, fitsIn, type PanelJob, type PanelSize } from '../../shared/cutting/job.ts'
import { type CutTree, overlaps, type PanelPattern, type PlacedPart, type Rect } from '../../shared/cutting/pattern.ts'
import { soundRects } from '../panels/layout-rests.ts'
import { placePanel } from '../panels/layout.ts'
import { boxOf } from '../panels/sequence/boxes.ts'
import { type Cell, treeOf } from '../panels/tree-of.ts'
import { usableRect } from '../saw.ts'
import { canBeSawn, type Fit, type PatternEditor } from './editor.ts'

/** The largest free rooms that a tree tries to leave uncut, one at a time. */
const ROOMS_SPARED = 2
/** Of the spots in one room, nearest its corner first. */
const SPOTS_TRIED = 8

/** The part, or its whole matched set, with its corner at `x`, `y`. */
function placedAt(job: PanelJob, part: number, rotated: boolean, { x, y }: { x: number; y: number }): PlacedPart[] {
  const set = job.matches?.find(({ parts }) => parts.includes(part))
  return (set?.parts ?? [part]).map((member) => {
    const { length, width } = job.parts[member]
    const placed = { x, y, part: member, rotated, length: rotated ? width : length, width: rotated ? length : width }
    if (set?.along === 'length') x += length + job.kerf
    else y += width + job.kerf
    return placed
  })
}

function rectAround(parts: Rect[]): Rect {
  const [first, last] = [parts[0], parts.at(-1)!]
  return { x: first.x, y: first.y, length: last.x + last.length - first.x, width: last.y + last.width - first.y }
}

/** Each free rectangle that cannot grow, the largest first. They overlap one another. */
function roomsOn(job: PanelJob, stock: number, parts: Rect[]): Rect[] {
  const { kerf } = job
  const sheet = job.stock[stock]
  const taken = parts.map(({ x, y, length, width }) => ({
    x: x - kerf,
    y: y - kerf,
    length: length + 2 * kerf,
    width: width + 2 * kerf,
  }))
  return soundRects(usableRect(sheet), [...taken, ...(sheet.defects ?? [])]).sort((a, b) => extentOf(b) - extentOf(a))
}

/** Undefined if the parts cannot be sawn from where they lie. */
function patternOf(job: PanelJob, stock: number, parts: PlacedPart[]): PanelPattern | undefined {
  const { x, y } = usableRect(job.stock[stock])
  const cells = parts.map(({ part, rotated, ...rect }): Cell => ({ ...boxOf(rect, job.kerf), tree: { part, rotated } }))
  const spared = roomsOn(job, stock, parts).slice(0, ROOMS_SPARED)
  const directions: Direction[] = job.firstCut ? [job.firstCut] : ['rip', 'cross']
  const patterns = [[], ...spared.map((room) => [boxOf(room, job.kerf)])].flatMap((room) =>
    directions.flatMap((direction) => {
      const tree = treeOf([...cells, ...room], [x, y], direction)
      if (!tree) return []
      const pattern = { stock, count: 1, tree }
      return [{ pattern, merit: sum(placePanel(job, pattern).offcuts, (offcut) => extentOf(offcut) ** 2) }]
    }),
  )
  return patterns.sort((a, b) => b.merit - a.merit).find(({ pattern }) => canBeSawn(job, pattern))?.pattern
}

/** The room's corner, and then the spots in line with other parts, since the corner may lie across a cut. */
function spotsIn(room: Rect, size: PanelSize, parts: Rect[], kerf: number): { x: number; y: number }[] {
  const [xs, ys] = (
    [
      ['x', 'length'],
      ['y', 'width'],
    ] as const
  ).map(([at, side]) =>
    [...new Set([room[at], ...parts.flatMap((part) => [part[at], part[at] + part[side] + kerf])])].filter(
      (start) => start >= room[at] && start + size[side] <= room[at] + room[side],
    ),
  )
  return xs
    .flatMap((x) => ys.map((y) => ({ x, y })))
    .sort((a, b) => a.x + a.y - b.x - b.y)
    .slice(0, SPOTS_TRIED)
}

function withoutGaps(tree: CutTree): CutTree {
  return 'part' in tree ? tree : { direction: tree.direction, pieces: tree.pieces.map(withoutGaps) }
}

export const panelEditor: PatternEditor<PanelJob, PanelPattern> = {
  takeOff(job, pattern, piece) {
    const { parts } = placePanel(job, pattern)
    const { part, rotated, x, y } = parts[piece]
    const { x: right, y: down } = placedAt(job, part, rotated, { x: 0, y: 0 }).find((one) => one.part === part)!
    const rect = rectAround(placedAt(job, part, rotated, { x: x - right, y: y - down }))
    const others = parts.filter((other) => !overlaps(other, rect))
    const left = others.length > 0 ? patternOf(job, pattern.stock, others) : undefined
    return others.length > 0 && !left ? undefined : { part, way: Number(rotated), rect, left }
  },

  fits(job, stock, pattern, part, vacated) {
    const parts = pattern ? placePanel(job, pattern).parts : []
    const rooms = roomsOn(job, stock, parts)
    const { rotate, length, width } = job.parts[part]
    const turns = rotate && length !== width && !job.matches?.some((set) => set.parts.includes(part))
    const fits = new Map<string, Fit<PanelPattern>>()
    for (const rotated of turns ? [false, true] : [false]) {
      const size = rectAround(placedAt(job, part, rotated, { x: 0, y: 0 }))
      const land = (room: Rect, spot: { x: number; y: number }): boolean => {
        const key = `${rotated} ${spot.x} ${spot.y}`
        if (fits.has(key)) return true
        const added = placedAt(job, part, rotated, spot)
        const fuller = patternOf(job, stock, [...parts, ...added])
        if (fuller) fits.set(key, { way: Number(rotated), rect: rectAround(added), room, pattern: fuller })
        return fuller !== undefined
      }
      for (const room of rooms.filter((free) => fitsIn(size, free, false)))
        spotsIn(room, size, parts, job.kerf).some((spot) => land(room, spot))
      if (vacated && fitsIn(size, vacated, false)) land(vacated, vacated)
    }
    return [...fits.values()]
  },

  closedUp: ({ stock, count, tree }) => ({ stock, count, tree: withoutGaps(tree) }),
}
