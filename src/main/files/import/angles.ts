// The mitres of a bar. Shops write a square end as 90 or as 0, and give each end's angle as seen from that end, so that
// 45/45 is the side of a frame. A line holds degrees off square as seen from above, where that side is [45, -45].
import type { Doubt } from '../../../shared/api/imports.ts'
import type { Ends } from '../../../shared/cutting/job.ts'
import type { AngleStyle } from '../../../shared/list-fields.ts'
import type { Entry } from './entries.ts'
import type { Cell } from './table.ts'

const ANGLE = /^([+-]?\d{1,3}(?:[.,]\d+)?) ?(?:[°º]|deg|graus)?$/i
const SQUARE = /^(square|sq|straight|ret[oa]|recto|gerade|droit|dritto)$/i

/** The one or two angles of a cell, as written: `45`, `22,5°`, `45/90`, `45 x 45`. A square end in words is NaN. */
export function anglesIn(cell: Cell): number[] | undefined {
  const texts = String(cell)
    .replace('−', '-')
    .split(/ ?[/|;x×\\] ?|, |(?<=[\d°º]) ?- (?=\d)|(?<=[\d°º])-(?=\d)|(?<=[\d°º]) (?=-?\d)/i)
  const angles = texts.map((text) =>
    SQUARE.test(text) ? NaN : Number(ANGLE.exec(text)?.[1].replace(',', '.') ?? Infinity),
  )
  return angles.length <= 2 && angles.every((angle) => !(Math.abs(angle) > 180)) ? angles : undefined
}

/** A lone angle in the column for both ends holds for both. */
export function writtenEnds({ cells }: Entry): number[] {
  const both = (cells.angles !== undefined && anglesIn(cells.angles)) || [NaN]
  return [cells.angle1, cells.angle2].map((cell, end) =>
    cell === undefined ? both.at(-end)! : (anglesIn(cell)?.[0] ?? NaN),
  )
}

const isMitre = (angle: number): boolean => Math.abs(angle) % 90 > 0

export function findAngleStyle(entries: Entry[]): { style: AngleStyle; doubt?: Doubt } {
  const rows = entries
    .map((entry) => ({ row: entry.row, ends: writtenEnds(entry) }))
    .filter(({ ends }) => ends.some((angle) => !Number.isNaN(angle)))
  const some = (test: (angle: number) => boolean): (typeof rows)[0] | undefined =>
    rows.find(({ ends }) => ends.some(test))
  const doubtAt = (found?: (typeof rows)[0]): Doubt | undefined =>
    found && {
      choice: 'angles',
      code: 'import.doubt.angles',
      values: { row: found.row, text: found.ends.filter((angle) => !Number.isNaN(angle)).join('/') },
    }
  const mitred = rows.filter(({ ends }) => ends.every(isMitre))
  const opposed = mitred.find(({ ends }) => ends[0] * ends[1] < 0)
  const [has90, has0] = [some((angle) => angle >= 90), some((angle) => angle === 0)]
  // At 45 the two ways of measuring agree.
  const telling = some((angle) => isMitre(angle) && Math.abs(angle) % 90 !== 45)
  const likely = has90 || (!has0 && some((angle) => Math.abs(angle) > 45)) ? 'square-90' : 'square-0'
  if (opposed && mitred.some(({ ends }) => ends[0] * ends[1] > 0)) return { style: likely, doubt: doubtAt(opposed) }
  if (opposed && !(has90 && telling)) return { style: 'signed' }
  return { style: likely, doubt: !has90 === !has0 ? doubtAt(telling) : undefined }
}

/** Null for two square ends. */
export function endsOf(written: number[], style: AngleStyle): Ends | null {
  const [start, end] = written.map((angle) => {
    if (!isMitre(angle)) return 0
    const size = Math.abs(angle)
    return Number((Math.sign(angle) * (style === 'square-90' || size > 90 ? 90 - size : size)).toFixed(3))
  })
  return start === 0 && end === 0 ? null : [start, style === 'signed' ? end : 0 - end]
}
