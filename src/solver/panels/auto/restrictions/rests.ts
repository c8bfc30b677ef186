// Puts blanks that have no place yet into the rests of a plan's patterns.
import { extentOf, fitsIn } from '../../../../shared/cutting/job.ts'
import type { CutTree, PanelPattern, Rect } from '../../../../shared/cutting/pattern.ts'
import { usableRect } from '../../../saw.ts'
import { soundRects } from '../../layout-rests.ts'
import { placePanel } from '../../layout.ts'
import { boxOf } from '../../sequence/boxes.ts'
import { type Cell, treeOf } from '../../tree-of.ts'
import { type Blank, posesOf } from './blanks.ts'
import type { Rules } from './rules.ts'

/** Parts laid out in the patterns that are tried, for one plan: some tenths of a second. */
const MOST_WORK = 30_000
/** To see whether so many blanks fit a rest takes as long as to lay out a part. */
const BLANKS_TO_A_PART = 200

/** Counts what it places off `wanted`, which is by blank. */
export function withRestsFilled(rules: Rules, blanks: Blank[], plan: PanelPattern[], wanted: number[]): PanelPattern[] {
  const { job } = rules
  const missing = [...wanted.keys()]
    .filter((blank) => wanted[blank] > 0)
    .sort((a, b) => extentOf(blanks[b]) - extentOf(blanks[a]))
  if (missing.length === 0) return plan
  let work = 0

  function withOneMore(pattern: PanelPattern): { blank: number; tree: CutTree } | undefined {
    const { parts, offcuts, scraps } = placePanel(job, pattern)
    const sheet = job.stock[pattern.stock]
    const { x, y } = usableRect(sheet)
    const cellOf = (rect: Rect, tree: CutTree): Cell => ({ ...boxOf(rect, job.kerf), tree })
    const cells = parts.map((at) => cellOf(at, { part: at.part, rotated: at.rotated }))
    const rests = [...scraps, ...offcuts].flatMap((rest) => soundRects(rest, sheet.defects))
    const first = 'part' in pattern.tree ? 'rip' : pattern.tree.direction
    for (const rest of rests.sort((a, b) => extentOf(a) - extentOf(b))) {
      work += missing.length / BLANKS_TO_A_PART
      for (const blank of missing) {
        if (wanted[blank] === 0 || !fitsIn(blanks[blank], rest, blanks[blank].rotate)) continue
        for (const { length, width, tree: own } of posesOf(blanks[blank])) {
          if (!fitsIn({ length, width }, rest, false)) continue
          if ((work += cells.length) > MOST_WORK) return undefined
          const tree = treeOf([...cells, cellOf({ ...rest, length, width }, own)], [x, y], first)
          if (tree && rules.allow({ ...pattern, tree })) return { blank, tree }
        }
      }
    }
    return undefined
  }

  const [waiting, done]: PanelPattern[][] = [plan.toReversed(), []]
  for (let pattern = waiting.pop(); pattern; pattern = waiting.pop()) {
    const more = work <= MOST_WORK && missing.some((blank) => wanted[blank] > 0) ? withOneMore(pattern) : undefined
    if (!more) {
      done.push(pattern)
      continue
    }
    const count = Math.min(pattern.count, wanted[more.blank])
    wanted[more.blank] -= count
    if (count < pattern.count) waiting.push({ ...pattern, count: pattern.count - count })
    waiting.push({ ...pattern, count, tree: more.tree })
  }
  return done
}
