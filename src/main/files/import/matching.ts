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
import { byMaterialName, squeeze } from './names.ts'
import type { Reading } from './reading.ts'

export type Target = NonNullable<MaterialMatch['target']>

export interface Group<Row extends ListRow = ListRow> {
  match: MaterialMatch
  rows: Row[]
}

const MAX_MATERIALS = 1000
/** No bar's section is wider: a list that goes beyond it under a bar's name means sheets of the same stuff. */
const WIDEST_BAR = 300 * TICKS.mm

/** 19.05 and 19 mm, or 15.875 and 16, but not sheet metal of 0.9 and 0.95. */
function differByRounding(a: number | null, b: number | null): boolean {
  return a === null || b === null ? a === b : Math.abs(a - b) <= Math.min(0.15 * TICKS.mm, Math.max(a, b) / 100)
}

const keyOf = ({ kind, thickness, name }: MaterialIdentity): string => `${kind}:${thickness ?? ''}:${fold(name)}`

/** Divides the rows of one name by kind and thickness. `namesakes` are the workshop's materials of that name. */
function groupRows<Row extends ListRow>(rows: Row[], namesakes: Target[]): Group<Row>[] {
  const onlyBars = namesakes.every(({ kind }) => kind === 'bars') && rows.every(({ width }) => width! <= WIDEST_BAR)
  const isKnownAsBar = (row: Row): boolean =>
    onlyBars &&
    namesakes.some(({ thickness }) => !thickness || !row.thickness || differByRounding(thickness, row.thickness))
  const isBar = (row: Row): boolean => row.width === null || row.bar || isKnownAsBar(row)
  return [...Map.groupBy(rows, (row) => `${isBar(row)} ${row.thickness}`).values()].flatMap((alike) => {
    const kind = isBar(alike[0]) ? 'bars' : 'panels'
    // Bars of different sections cannot be cut from one another, so each width is a material.
    const sections = Map.groupBy(alike, ({ width }) => (kind === 'bars' ? width : null))
    return [...sections].map(([width, own]) => {
      const suffix = width && sections.size > 1 ? ` ${fromTicks(width, 'mm')} mm` : ''
      const name = (own[0].material.slice(0, LIMITS.nameLength - suffix.length) + suffix).trim()
      const written: MaterialIdentity = { name, kind, thickness: own[0].thickness }
      const match = { key: keyOf(written), written, rows: own.length, target: null, rounded: false, sectioned: !!width }
      return { rows: own, match }
    })
  })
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
  const named = exported ? Map.groupBy(rows, ({ material }) => fold(material)) : byMaterialName(rows)
  const groups = [...named]
    .flatMap(([name, alike]) => groupRows(alike, (!exported && byName.get(name)) || []))
    .sort((a, b) => a.rows[0].row - b.rows[0].row)
  if (groups.length > MAX_MATERIALS) throw new Refusal('import.tooManyMaterials', { limit: MAX_MATERIALS })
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
