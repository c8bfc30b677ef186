// Edits of a plan's patterns by hand. A move changes one copy of a pattern, which then becomes a pattern of its own.
import type { Place, Source, Target } from '../../shared/api/layouts.ts'
import { range, sum } from '../../shared/collections.ts'
import { extentOf, type Job } from '../../shared/cutting/job.ts'
import { type Pattern, partsOf, type Rect, type RestChoice } from '../../shared/cutting/pattern.ts'
import { Refusal } from '../../shared/errors.ts'
import { LIMITS } from '../../shared/limits.ts'
import { holdsPart } from '../plan.ts'
import { layOutPattern } from '../quality/measures.ts'
import { barEditor } from './bars.ts'
import { canBeSawn, type Fit, type PatternEditor } from './editor.ts'
import { panelEditor } from './panels.ts'

export interface Edit {
  patterns: Pattern[]
  /** Those of them that the edit made. */
  changed: Pattern[]
}

/** Of the rack, the smallest that hold the part are offered. */
const OFFCUTS_OFFERED = 8

function editorOf(job: Job): PatternEditor<Job, Pattern> {
  return job.kind === 'bars' ? barEditor : panelEditor
}

function isEditable(pattern: Pattern): boolean {
  return partsOf(pattern).length <= LIMITS.editedParts
}

function patternAt(patterns: Pattern[], index: number): Pattern {
  if (!patterns[index]) throw new Refusal('layout.outdated')
  if (!isEditable(patterns[index])) throw new Refusal('layout.tooManyParts', { limit: LIMITS.editedParts })
  return patterns[index]
}

/** A part that has been picked up, and where it can go. */
export class Move {
  readonly part: number
  /** How and where it lay; absent for a part from the tray. */
  readonly from?: { pattern: number; way: number; rect: Rect; left?: Pattern }
  private readonly job: Job
  private readonly patterns: Pattern[]

  constructor(job: Job, patterns: Pattern[], source: Source) {
    this.job = job
    this.patterns = patterns
    if ('part' in source) {
      const made = sum(
        patterns,
        (pattern) => pattern.count * partsOf(pattern).filter((part) => part === source.part).length,
      )
      if (!(made < job.parts[source.part]?.maxQuantity)) throw new Refusal('layout.outdated')
      this.part = source.part
      return
    }
    const pattern = patternAt(patterns, source.pattern)
    if (source.piece >= partsOf(pattern).length) throw new Refusal('layout.outdated')
    const taken = editorOf(job).takeOff(job, pattern, source.piece)
    if (!taken) throw new Refusal('layout.neededThere')
    this.part = taken.part
    this.from = { ...taken, pattern: source.pattern }
  }

  /** On these patterns, and on stock that is still whole. */
  places(among: number[]): Place[] {
    const targets: Target[] = [
      ...among.map((pattern) => ({ pattern })),
      ...this.spareStock().map((stock) => ({ stock })),
    ]
    return targets.flatMap((target) => this.fitsOn(target).map(({ way, rect, room }) => ({ target, way, rect, room })))
  }

  /** With no place, the part goes to the tray. */
  to(place?: { target: Target; way: number; x: number; y: number }): Edit {
    const { from } = this
    const changes = new Map(from ? [[from.pattern, from.left]] : [])
    if (place) {
      const { target, way, x, y } = place
      const fit = this.fitsOn(target).find((one) => one.way === way && one.rect.x === x && one.rect.y === y)
      if (!fit) throw new Refusal('layout.noRoom')
      changes.set('pattern' in target ? target.pattern : this.patterns.length, fit.pattern)
    }
    const patterns = range(this.patterns.length + 1).flatMap((index) => {
      const [old, changed] = [this.patterns[index], changes.get(index)]
      const count = (old?.count ?? 0) - Number(changes.has(index))
      return [...(count > 0 ? [{ ...old, count }] : []), ...(changed ? [changed] : [])]
    })
    return { patterns, changed: [...changes.values()].filter((pattern) => pattern !== undefined) }
  }

  private fitsOn(target: Target): Fit<Pattern>[] {
    const { job, from, part } = this
    const editor = editorOf(job)
    if ('stock' in target) return this.hasSpare(target.stock) ? editor.fits(job, target.stock, undefined, part) : []
    const pattern = this.patterns[target.pattern]
    if (!pattern || !isEditable(pattern)) return []
    return from?.pattern === target.pattern
      ? editor.fits(job, pattern.stock, from.left, part, from.rect)
      : editor.fits(job, pattern.stock, pattern, part)
  }

  private hasSpare(stock: number): boolean {
    const row = this.job.stock[stock]
    if (!row || !holdsPart(row, this.job.parts[this.part])) return false
    const taken = sum(this.patterns, (pattern) => (pattern.stock === stock ? pattern.count : 0))
    return taken < (row.quantity ?? Infinity)
  }

  private spareStock(): number[] {
    const { stock } = this.job
    const spare = range(stock.length).filter((row) => this.hasSpare(row))
    const { rack = [], standard = [] } = Object.groupBy(spare, (row) => (stock[row].offcut ? 'rack' : 'standard'))
    return [...rack.sort((a, b) => extentOf(stock[a]) - extentOf(stock[b])).slice(0, OFFCUTS_OFFERED), ...standard]
  }
}

function withEveryCopy(job: Job, patterns: Pattern[], index: number, changed: Pattern): Edit {
  if (!canBeSawn(job, changed)) throw new Refusal('layout.cannotBeSawn')
  return { patterns: patterns.with(index, changed), changed: [changed] }
}

export function chooseRest(job: Job, patterns: Pattern[], index: number, choice: RestChoice): Edit {
  const { rests = [], ...plain } = patternAt(patterns, index)
  const isIt = ({ x, y }: { x: number; y: number }): boolean => x === choice.x && y === choice.y
  const isAsChosen = (pattern: Pattern): boolean =>
    layOutPattern(job, pattern)[choice.keep ? 'offcuts' : 'scraps'].some(isIt)
  const others = rests.filter((other) => !isIt(other))
  const changed = [
    others.length > 0 ? { ...plain, rests: others } : plain,
    { ...plain, rests: [...others, choice] },
  ].find((pattern) => canBeSawn(job, pattern) && isAsChosen(pattern))
  if (!changed) throw new Refusal('layout.cannotKeep')
  return withEveryCopy(job, patterns, index, changed)
}

export function closeGaps(job: Job, patterns: Pattern[], index: number): Edit {
  return withEveryCopy(job, patterns, index, editorOf(job).closedUp(patternAt(patterns, index)))
}
