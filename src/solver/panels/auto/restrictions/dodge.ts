// Rearranges a pattern so that the defects of its sheet fall in the waste: the pieces of each split change places
// and move apart, and each still holds what it held.
import { minBy, sum } from '../../../../shared/collections.ts'
import { type Direction, extentOf, fitsIn, type PanelJob } from '../../../../shared/cutting/job.ts'
import type { CutTree, PanelPattern, Rect, Split } from '../../../../shared/cutting/pattern.ts'
import { band, sizeAcross, startAcross, usableRect } from '../../../saw.ts'
import { soundRects } from '../../layout-rests.ts'
import { placePanel, sizeOfTree } from '../../layout.ts'
import { isClear, shifted } from './rules.ts'

/** Pieces tried in a place, for one pattern: a few milliseconds. */
const MOST_TRIES = 1500
/** A large piece counts as several tries, by the length of its name. */
const LETTERS_TO_A_TRY = 500
/** A split of more pieces is only moved as a whole. */
const MOST_PIECES = 200
const WAYS: Direction[][] = [['rip'], ['cross'], ['rip', 'cross']]

/** `inHaste` takes the first way there is, though it may leave worse rests. */
export function dodged(job: PanelJob, { stock, tree: whole }: PanelPattern, inHaste: boolean): CutTree | undefined {
  const { defects = [] } = job.stock[stock]
  let tries = 0
  /** The splits of these directions keep their rest whole, by leaving it before their pieces. */
  let restFirst: Direction[] = []

  function dodge(tree: CutTree, area: Rect): CutTree | undefined {
    const size = sizeOfTree(job, tree)
    if (isClear({ ...area, ...size }, defects)) return tree
    const sound = soundRects(area, defects).find((rect) => fitsIn(size, rect, false))
    const moved = sound && shifted(tree, sound.x - area.x, sound.y - area.y)
    if ('part' in tree || tree.pieces.length > MOST_PIECES || (moved && inHaste)) return moved
    return rearrange(tree, area) ?? moved
  }

  function rearrange({ direction, pieces }: Split, area: Rect): Split | undefined {
    const sized = pieces.map((tree) => ({
      tree,
      size: sizeAcross(sizeOfTree(job, tree), direction),
      name: JSON.stringify(tree),
    }))
    const ends = defects
      .map((defect) => startAcross(defect, direction) + sizeAcross(defect, direction) - startAcross(area, direction))
      .sort((a, b) => a - b)
    const deadEnds = new Set<string>()

    function lay(left: number[], next: number, slack: number): Required<Split> | undefined {
      if (left.length === 0) return { direction, pieces: [], gaps: [] }
      const state = `${left} ${slack}`
      if (deadEnds.has(state)) return undefined
      const gaps = [0, ...ends.map((end) => end - next).filter((gap) => gap > 0 && gap < slack), slack]
      const unlike = new Map(left.toReversed().map((piece) => [sized[piece].name, piece]))
      for (const gap of new Set(restFirst.includes(direction) ? [slack, ...gaps] : gaps)) {
        for (const piece of [...unlike.values()].sort((a, b) => a - b)) {
          const [from, { tree, size, name }] = [next + gap, sized[piece]]
          if ((tries += 1 + name.length / LETTERS_TO_A_TRY) > MOST_TRIES) return undefined
          const placed = dodge(tree, band(area, direction, from, from + size))
          const others = left.filter((other) => other !== piece)
          const rest = placed && lay(others, from + size + job.kerf, slack - gap)
          if (rest) return { direction, pieces: [placed, ...rest.pieces], gaps: [gap, ...rest.gaps] }
        }
      }
      deadEnds.add(state)
      return undefined
    }

    const slack = sizeAcross(area, direction) + job.kerf - sum(sized, ({ size }) => size + job.kerf)
    return lay([...sized.keys()], 0, slack)
  }

  const sheet = usableRect(job.stock[stock])
  const first = dodge(whole, sheet)
  if (!first || first === whole || inHaste || !job.minOffcut) return first
  const others = WAYS.flatMap((directions) => {
    tries = 0
    restFirst = directions
    return dodge(whole, sheet) ?? []
  })
  // A large offcut is worth more than its area in small ones.
  const kept = (tree: CutTree): number =>
    sum(placePanel(job, { stock, count: 1, tree }).offcuts, (offcut) => extentOf(offcut) ** 1.25)
  return minBy([first, ...others], (tree) => -kept(tree))
}
