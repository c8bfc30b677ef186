// Finds the workshop's material for the rows of a list, or says which to create. What a row leaves unsaid (the name,
// the thickness) is filled in only where a single material fits; several are a doubt.
import type { Choices, Doubt, ListRow, MaterialMatch } from '../../../shared/api/imports.ts'
import type { MaterialIdentity } from '../../../shared/api/materials.ts'
import { minBy } from '../../../shared/collections.ts'
import { Refusal } from '../../../shared/errors.ts'
import type { Format } from '../../../shared/format.ts'
import { fromTicks, TICKS } from '../../../shared/lengths.ts'
import { LIMITS } from '../../../shared/limits.ts'
import { fold } from '../../../shared/search-text.ts'
import type { Reading } from './reading.ts'

export type Target = NonNullable<MaterialMatch['target']>

export interface Group<Row extends ListRow = ListRow> {
  match: MaterialMatch
  rows: Row[]
}

export const MAX_MATERIALS = 1000
/** No bar's section is wider: beyond it, a row with a bar material's name is a sheet of the same stuff. */
const WIDEST_BAR = 300 * TICKS.mm

/** 19.05 and 19 mm, or 15.875 and 16, but not sheet metal of 0.9 and 0.95. */
function differByRounding(a: number | null, b: number | null): boolean {
  return a === null || b === null ? a === b : Math.abs(a - b) <= Math.min(0.15 * TICKS.mm, Math.max(a, b) / 100)
}

/** Names are compared without case, accents or spaces, so `MDF 15mm` is `mdf 15 mm`. */
const squeeze = (name: string): string => fold(name).replaceAll(' ', '').replaceAll(',', '.')
const keyOf = ({ kind, thickness, name }: MaterialIdentity): string => `${kind}:${thickness ?? ''}:${fold(name)}`

function groupRows<Row extends ListRow>(rows: Row[], isBar: (row: Row) => boolean): Group<Row>[] {
  const bars = new Set(rows.filter(isBar))
  const sections = Map.groupBy(bars, ({ material, thickness }) => `${thickness} ${fold(material)}`)
  // Bars of different sections cannot be cut from one another, so each width is a material.
  const mixed = new Set(
    [...sections.values()].filter((alike) => new Set(alike.map((row) => row.width)).size > 1).flat(),
  )
  const writtenIn = (row: Row): MaterialIdentity => {
    const section = mixed.has(row) && row.width ? ` ${fromTicks(row.width, 'mm')} mm` : ''
    const name = (row.material.slice(0, LIMITS.nameLength - section.length) + section).trim()
    return { name, kind: bars.has(row) ? 'bars' : 'panels', thickness: row.thickness }
  }
  const groups = Map.groupBy(rows, (row) => keyOf(writtenIn(row)))
  if (groups.size > MAX_MATERIALS) throw new Refusal('import.tooManyMaterials', { limit: MAX_MATERIALS })
  return [...groups].map(([key, alike]) => ({
    rows: alike,
    match: { key, written: writtenIn(alike[0]), rows: alike.length, target: null, rounded: false },
  }))
}

/** The name, and the name with the thickness at its end, as in `MDF 15` and `MDF 15 mm`. */
function spellings({ name, thickness }: MaterialIdentity): string[] {
  const sized = squeeze(name) + fromTicks(thickness ?? 0, 'mm')
  return thickness ? [squeeze(name), sized, `${sized}mm`] : [squeeze(name)]
}

/** The materials that rows could mean: those of the workshop, and those that the import is going to create. */
class Candidates {
  private readonly byKey = new Map<string, Target>()
  private readonly bySpelling = new Map<string, Target[]>()

  constructor(known: Target[]) {
    for (const target of known) this.add(target)
  }

  add(target: Target): Target {
    this.byKey.set(keyOf(target), target)
    for (const spelling of spellings(target))
      this.bySpelling.set(spelling, [...(this.bySpelling.get(spelling) ?? []), target])
    return target
  }

  identical(identity: MaterialIdentity): Target | undefined {
    return this.byKey.get(keyOf(identity))
  }

  /** Of its kind and name. An empty name fits any. */
  named(identity: MaterialIdentity): Target[] {
    const namesakes = identity.name
      ? spellings(identity).flatMap((spelling) => this.bySpelling.get(spelling) ?? [])
      : this.byKey.values()
    return [...new Set(namesakes)].filter(({ kind }) => kind === identity.kind)
  }
}

/** `alone`: the list has this name in no other thickness. */
function fitting(written: MaterialIdentity, candidates: Candidates, alone: boolean): Target[] {
  const named = candidates.named(written)
  const { thickness } = written
  if (thickness === null) return named
  const near = named.filter((target) => differByRounding(target.thickness, thickness))
  if (near.length === 0) return alone && named.length === 1 && named[0].thickness === null ? named : []
  return written.name ? [minBy(near, (target) => Math.abs(target.thickness! - thickness))!] : near
}

function doubtAbout({ match: { written }, rows }: Group, among: Target[], format: Format): Doubt {
  const materials =
    among
      .slice(0, 6)
      .map((target) => format.material(target))
      .join('; ') + (among.length > 6 ? '; …' : '')
  const values = { row: rows[0].row, name: written.name, materials }
  return written.name
    ? { choice: 'thickness', code: 'import.doubt.thickness', values }
    : { choice: 'material', code: 'import.doubt.material', values }
}

/** `known` are the workshop's materials in use. */
export function matchMaterials<Row extends ListRow>(
  { rows, exported }: Pick<Reading, 'exported'> & { rows: Row[] },
  known: Target[],
  chosen: Choices['materials'] = {},
  format: Format,
): { groups: Group<Row>[]; doubts: Doubt[] } {
  const byName = Map.groupBy(known, ({ name }) => squeeze(name))
  const isKnownAsBars = ({ material, thickness, width }: Row): boolean => {
    const namesakes = exported || width! > WIDEST_BAR ? [] : (byName.get(squeeze(material)) ?? [])
    const agrees = (target: Target): boolean =>
      !target.thickness || !thickness || differByRounding(target.thickness, thickness)
    return namesakes.every(({ kind }) => kind === 'bars') && namesakes.some(agrees)
  }
  const groups = groupRows(rows, (row) => row.width === null || row.bar || isKnownAsBars(row))
  const thicknesses = Map.groupBy(groups, ({ match: { written } }) => written.thickness && squeeze(written.name))
  const candidates = new Candidates(known)
  const doubts: Doubt[] = []
  // Rows that say most go first, so that those that say less can join them; among equals, the commonest thickness leads.
  const said = ({ match: { written } }: Group): number =>
    2 * Number(written.name !== '') + Number(written.thickness !== null)
  for (const group of groups.toSorted((a, b) => said(b) - said(a) || b.rows.length - a.rows.length)) {
    const { match } = group
    const { written } = match
    const own = { ...written, name: written.name || format.t(`import.unnamed.${written.kind}`) }
    const choice = chosen[match.key]
    const picked = known.find(({ id, kind }) => id === choice && (kind === written.kind || kind === 'bars'))
    const identical = written.name ? candidates.identical(written) : undefined
    const alone = thicknesses.get(squeeze(written.name))?.length === 1
    const fits = choice === 'asWritten' || exported ? [] : fitting(written, candidates, alone)
    if (picked || identical || fits.length === 1) match.target = picked ?? identical ?? fits[0]
    else if (fits.length === 0) match.target = candidates.identical(own) ?? candidates.add(own)
    else doubts.push(doubtAbout(group, fits, format))
    const thickness = match.target?.thickness ?? null
    match.rounded = thickness !== written.thickness && differByRounding(thickness, written.thickness)
  }
  return { groups, doubts }
}
