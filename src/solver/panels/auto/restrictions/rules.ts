// Whether a pattern can be cut from its piece of stock, on the job's saw.
import { type Direction, fitsIn, type PanelJob, type PanelStock } from '../../../../shared/cutting/job.ts'
import { type CutTree, overlaps, type PanelPattern, type Rect } from '../../../../shared/cutting/pattern.ts'
import { opposite, usableRect } from '../../../saw.ts'
import { soundRects } from '../../layout-rests.ts'
import { layOutPanel, placePanel } from '../../layout.ts'
import { boxOf, firstStageOf } from '../../sequence/boxes.ts'
import { isWithinLimits } from '../../sequence/limits.ts'
import { type Blank, posesOf } from './blanks.ts'

/** The way that the saw cannot cut this piece from edge to edge, if there is one. */
export function tooLongOn({ saw }: PanelJob, { length, width }: PanelStock): Direction | undefined {
  const { longestCut = Infinity } = saw ?? {}
  if (length > longestCut) return 'rip'
  return width > longestCut ? 'cross' : undefined
}

/** Whether the saw's limits can stand in the way of any pattern. A narrow rest is never kept, so it is in nobody's. */
export function limitsBind(job: PanelJob): boolean {
  const { narrowestStrip = 0 } = job.saw ?? {}
  return (
    job.stock.some((stock) => stock.quantity !== 0 && tooLongOn(job, stock)) ||
    job.parts.some(({ length, width, maxQuantity }) => maxQuantity > 0 && Math.min(length, width) < narrowestStrip)
  )
}

export function isClear(rect: Rect, defects: Rect[] = []): boolean {
  return !defects.some((defect) => overlaps(rect, defect))
}

/** The tree, moved from the corner of its piece. */
export function shifted(tree: CutTree, x: number, y: number): CutTree {
  const along: CutTree = x > 0 ? { direction: 'cross', pieces: [tree], gaps: [x] } : tree
  return y > 0 ? { direction: 'rip', pieces: [along], gaps: [y] } : along
}

export class Rules {
  readonly job: PanelJob
  readonly limitsBind: boolean
  /** For each matched part, the members of its set. */
  readonly setOf: Map<number, number[]>
  private readonly soundOf: Rect[][] = []

  constructor(job: PanelJob) {
    this.job = job
    this.limitsBind = limitsBind(job)
    this.setOf = new Map(job.matches?.flatMap(({ parts }) => parts.map((part) => [part, parts])))
  }

  /** The largest rectangles of a piece of stock that are clear of its trims and defects. */
  soundRectsOf(stock: number): Rect[] {
    const sheet = this.job.stock[stock]
    return (this.soundOf[stock] ??= soundRects(usableRect(sheet), sheet.defects))
  }

  allow(pattern: PanelPattern): boolean {
    const { job } = this
    const { parts, cuts } = this.limitsBind ? layOutPanel(job, pattern) : { ...placePanel(job, pattern), cuts: [] }
    const boxes = parts.map((part) => boxOf(part, job.kerf, true))
    return (
      parts.every((part) => isClear(part, job.stock[pattern.stock].defects)) &&
      cuts.every((cut) => isWithinLimits(cut, job.saw!)) &&
      firstStageOf(job, boxes, 0) !== undefined
    )
  }

  /** A pattern of the blank alone, if that stock can yield it. */
  alone(blank: Blank, stock: number): PanelPattern | undefined {
    const sheet = this.job.stock[stock]
    const corner = usableRect(sheet)
    const direction = opposite(tooLongOn(this.job, sheet) ?? 'cross')
    const longest = Math.max(Math.min(sheet.length, sheet.width), blank.length, blank.width)
    const isPlain = 'part' in blank.tree && longest <= (this.job.saw?.longestCut ?? Infinity)
    for (const pose of posesOf(blank)) {
      for (const sound of this.soundRectsOf(stock)) {
        if (!fitsIn(pose, sound, false)) continue
        const [x, y] = [sound.x - corner.x, sound.y - corner.y]
        const within = direction === 'rip' ? shifted(pose.tree, x, 0) : shifted(pose.tree, 0, y)
        const pattern = { stock, count: 1, tree: { direction, pieces: [within], gaps: [direction === 'rip' ? y : x] } }
        if (isPlain || this.allow(pattern)) return pattern
      }
    }
    return undefined
  }

  fitsSomeStock(blank: Blank): boolean {
    return this.job.stock.some(({ quantity }, stock) => quantity !== 0 && this.alone(blank, stock))
  }
}
