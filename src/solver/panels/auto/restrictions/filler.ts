// Fills one piece of stock with an eye on where things lie. A blank that is drawn at random opens a strip, and so on
// within the strip, stepping over the defects. Each try keeps the first strips of the best one and fills in the rest.
import { range, sum } from '../../../../shared/collections.ts'
import type { Direction } from '../../../../shared/cutting/job.ts'
import type { CutTree, PanelPattern, Rect, Split } from '../../../../shared/cutting/pattern.ts'
import { band, opposite, sizeAcross, startAcross, usableRect } from '../../../saw.ts'
import type { Budget } from '../../../search/budget.ts'
import type { Random } from '../../../search/random.ts'
import { type Blank, type Pose, posesOf } from './blanks.ts'
import { isClear, type Rules, shifted, tooLongOn } from './rules.ts'

const MOST_STAGES = 4
/** Of a longer list of blanks, a sample is used. */
const MOST_BLANKS = 80
/** Poses looked at in about a millisecond. */
const WORK_PER_LOOK = 30_000
/** For each blank of a pattern that is checked. */
const WORK_TO_CHECK = 200
/** How often a row leaves the room before a defect empty, and how often it takes the same pose again. */
const SKIPS = 0.1
const REPEATS = 0.5

interface Choice extends Pose {
  blank: number
}

/** A pose, and how far across its strip it must lie to be clear of the defects. */
interface Lead {
  pose: Pose
  offset: number
}

/** What lies between two cuts of a row, or several for a matched set whose members each open a strip. */
interface Strip {
  from: number
  to: number
  trees: CutTree[]
  blanks: number[]
}

export interface Filling {
  pattern: PanelPattern
  blanks: number[]
  value: number
}

export class Filler {
  private readonly rules: Rules
  private readonly blanks: Blank[]
  private readonly random: Random
  private readonly stages: number
  private readonly poses: Choice[][]
  private choices: Choice[] = []
  private defects: Rect[] = []
  private values: number[] = []
  private wanted: number[] = []
  /** The blanks of the try in hand, which are off `wanted` meanwhile. */
  private taken: number[] = []
  private noise = 1
  private work = 0

  constructor(rules: Rules, blanks: Blank[], random: Random) {
    this.rules = rules
    this.blanks = blanks
    this.random = random
    this.stages = Math.min(MOST_STAGES, rules.job.stages ?? Infinity)
    this.poses = blanks.map((own, blank) => posesOf(own).map((pose) => ({ ...pose, blank })))
  }

  /** `wanted` and `values` are by blank. One try is made whatever the budget. Undefined if nothing wanted fits. */
  fill(stock: number, wanted: number[], values: number[], tries: number, budget: Budget): Filling | undefined {
    const { rules, random } = this
    const sheet = rules.job.stock[stock]
    let best: Filling | undefined
    const sample: number[] = []
    const start = random.below(wanted.length)
    for (let turn = 0; turn < wanted.length; turn++) {
      const blank = (start + turn) % wanted.length
      const pattern = wanted[blank] > 0 ? rules.alone(this.blanks[blank], stock) : undefined
      if (pattern && (!best || values[blank] > best.value)) best = { pattern, blanks: [blank], value: values[blank] }
      if (pattern && sample.push(blank) === MOST_BLANKS) break
    }
    if (!best) return undefined
    Object.assign(this, { wanted, values, defects: sheet.defects ?? [] })
    this.choices = sample.flatMap((blank) => this.poses[blank])
    const all = sum(sample, (blank) => wanted[blank] * values[blank]) * (1 - 1e-12)
    const barred = tooLongOn(rules.job, sheet)
    const { firstCut } = rules.job
    const directions: Direction[] = barred ? [opposite(barred)] : firstCut ? [firstCut] : ['rip', 'cross']
    const leaders = directions.map((direction) => ({ direction, strips: [] as Strip[], value: 0 }))
    for (let tried = 0; tried < tries && best.value < all; tried++) {
      const leader = leaders[tried % leaders.length]
      const { direction } = leader
      const kept = leader.strips.slice(0, random.below(leader.strips.length))
      this.noise = 0.3 + 2 * random.next()
      for (const blank of kept.flatMap((strip) => strip.blanks)) this.take(blank)
      const strips = this.fillRow(usableRect(sheet), direction, firstCut && firstCut !== direction ? 2 : 1, kept)
      const blanks = this.taken.splice(0)
      for (const blank of blanks) wanted[blank]++
      const value = sum(blanks, (blank) => values[blank])
      if (value > leader.value) {
        const pattern = { stock, count: 1, tree: this.splitOf(direction, strips) }
        this.work += WORK_TO_CHECK * blanks.length
        if (rules.allow(pattern)) Object.assign(leader, { strips, value })
        if (leader.value > best.value) best = { pattern, blanks, value }
      }
      if (this.work < WORK_PER_LOOK) continue
      this.work = 0
      if (budget.spent()) break
    }
    return best
  }

  private take(blank: number): void {
    this.wanted[blank]--
    this.taken.push(blank)
  }

  private splitOf(direction: Direction, strips: Strip[]): Split {
    const startOf = (index: number): number => (index === 0 ? 0 : strips[index - 1].to + this.rules.job.kerf)
    const gaps = strips.flatMap(({ from, trees }, index) => trees.map((_, at) => (at ? 0 : from - startOf(index))))
    return { direction, pieces: strips.flatMap(({ trees }) => trees), ...(gaps.some(Boolean) && { gaps }) }
  }

  /** Goes on from the strips given, up to `end`. */
  private fillRow(area: Rect, direction: Direction, stage: number, strips: Strip[], end = Infinity): Strip[] {
    const { kerf } = this.rules.job
    const room = Math.min(end, sizeAcross(area, direction))
    let last: Choice | undefined
    for (let from = (strips.at(-1)?.to ?? -kerf) + kerf; from < room;) {
      const free = band(area, direction, from, room)
      const ends = this.defects
        .filter((defect) => !isClear(free, [defect]))
        .map((defect) => startAcross(defect, direction) + sizeAcross(defect, direction) - startAcross(area, direction))
      const lead = ends.length > 0 && this.random.next() < SKIPS ? undefined : this.choose(free, direction, stage, last)
      if (!lead) {
        from = Math.min(...ends)
        continue
      }
      const [first, to] = [this.taken.length, from + sizeAcross(lead.pose, direction)]
      this.take((last = lead.pose).blank)
      const trees = this.openStrip(band(area, direction, from, to), direction, stage, lead)
      strips.push({ from, to, trees, blanks: this.taken.slice(first) })
      from = to + kerf
    }
    return strips
  }

  private openStrip(strip: Rect, direction: Direction, stage: number, lead: Lead & { pose: Choice }): CutTree[] {
    const { pose, offset } = lead
    const { job } = this.rules
    const along = opposite(direction)
    const moved = direction === 'rip' ? shifted(pose.tree, offset, 0) : shifted(pose.tree, 0, offset)
    if (stage === this.stages) return [moved]
    if (pose.partedBy !== direction || stage + 1 !== job.stages) return [this.around(strip, along, stage + 1, lead)]
    // The last stage cannot part this set, so each member opens a strip, with those of further copies beside it.
    const { members } = this.blanks[pose.blank]
    const sizes = members.map((part) => sizeAcross(job.parts[part], direction) + job.kerf)
    const step = sizeAcross(job.parts[members[0]], along) + job.kerf
    if (sum(sizes, (size) => size) * step !== (pose.length + job.kerf) * (pose.width + job.kerf)) return [moved]
    const spanOf = (copies: number): Rect => band(strip, along, offset, offset + copies * step - job.kerf)
    const holds = (copies: number): boolean =>
      offset + copies * step - job.kerf <= sizeAcross(strip, along) && isClear(spanOf(copies), this.defects)
    let copies = 1
    for (; this.wanted[pose.blank] > 0 && holds(copies + 1); copies++) this.take(pose.blank)
    let from = 0
    return members.map((part, place) => {
      const own = band(strip, direction, from, (from += sizes[place]) - job.kerf)
      const tree = { direction: along, pieces: range(copies).map(() => ({ part, rotated: false })) }
      return this.around(own, along, stage + 1, { pose: { ...spanOf(copies), tree }, offset })
    })
  }

  /** A row with the lead in its place, and whatever fits before and after it. */
  private around(area: Rect, direction: Direction, stage: number, { pose, offset }: Lead): Split {
    const strips = this.fillRow(area, direction, stage, [], offset - this.rules.job.kerf)
    strips.push({ from: offset, to: offset + sizeAcross(pose, direction), trees: [pose.tree], blanks: [] })
    return this.splitOf(direction, this.fillRow(area, direction, stage, strips))
  }

  /** Valuable poses are favoured, and within a strip those that fill its width. */
  private choose(
    free: Rect,
    direction: Direction,
    stage: number,
    last?: Choice,
  ): (Lead & { pose: Choice }) | undefined {
    const { random, rules } = this
    const along = opposite(direction)
    const [span, isLast] = [sizeAcross(free, along), stage === rules.job.stages]
    let [chosen, highest]: [(Lead & { pose: Choice }) | undefined, number] = [undefined, 0]
    const repeats = random.next() < REPEATS
    this.work += this.choices.length + 50
    for (const pose of this.choices) {
      if (pose.length > free.length || pose.width > free.width || this.wanted[pose.blank] === 0) continue
      const share = sizeAcross(pose, along) / span
      if (isLast && (pose.partedBy === along || (rules.job.exact && share < 1))) continue
      const favour = this.values[pose.blank] * (stage > 1 ? share * share : 1)
      const score = repeats && pose === last ? Infinity : favour * Math.exp(2 * this.noise * random.next())
      const offset = score > highest ? this.offsetOf(pose, free, along) : undefined
      if (offset !== undefined) [chosen, highest] = [{ pose, offset }, score]
    }
    return chosen
  }

  private offsetOf({ length, width }: Pose, free: Rect, along: Direction): number | undefined {
    const [start, size] = [startAcross(free, along), sizeAcross({ length, width }, along)]
    for (let offset = 0; offset + size <= sizeAcross(free, along);) {
      const rect = band({ x: free.x, y: free.y, length, width }, along, offset, offset + size)
      const hit = this.defects.find((defect) => !isClear(rect, [defect]))
      if (!hit) return offset
      offset = startAcross(hit, along) + sizeAcross(hit, along) - start
    }
    return undefined
  }
}
