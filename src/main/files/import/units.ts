// The unit of the numbers that name none. In order: the user's choice, the heading, the heading of the other size,
// a title, the cells that do name one, and last the usual unit, if the sizes are believable in it.
import type { Choices, Doubt } from '../../../shared/api/imports.ts'
import { parseUnit, unitNamedIn } from '../../../shared/length-text.ts'
import { TICKS, type Unit } from '../../../shared/lengths.ts'
import type { Field } from '../../../shared/list-fields.ts'
import { fold } from '../../../shared/search-text.ts'
import type { Columns } from './columns/mapping.ts'
import type { Entry } from './entries.ts'
import type { Header } from './tables/header.ts'
import { unitInText } from './columns/headings.ts'
import type { Cell } from './table.ts'
import { lengthIn } from './values.ts'

export type SizeField = 'length' | 'width' | 'thickness'
export type Units = Record<SizeField, Unit>

/** The longest size of a list is at least this, in millimetres. Below it, the numbers are in some larger unit. */
const SHORTEST_LIST = 100
/** In millimetres. Beyond these, a list taken in centimetres or inches is probably in millimetres. */
const LONGEST = { panel: 6000, bar: 13_000 }

/** A row may say its own unit in a column. */
export function unitOf({ cells }: Entry, field: SizeField, units: Units): Unit {
  return (field !== 'thickness' && cells.unit !== undefined && parseUnit(String(cells.unit))) || units[field]
}

const namedIn = (cell: Cell): Unit | undefined => (typeof cell === 'number' ? undefined : unitNamedIn(cell))

/** The unit that a row's length is written in. */
export function writtenUnit(entry: Entry, units: Units): Unit {
  return namedIn(entry.cells.length ?? '') ?? unitOf(entry, 'length', units)
}

/** The largest of the numbers that name no unit, reading `1.200` as the larger of its two values; 0 if all name one. */
function largestBare(cells: Cell[]): number {
  const value = (cell: Cell): number => lengthIn(cell, 'mm', String(cell).at(-4) === '.' ? ',' : '.') ?? 0
  return cells.reduce<number>((most, cell) => (namedIn(cell) ? most : Math.max(most, value(cell) / TICKS.mm)), 0)
}

/** `Medidas em cm` or `Unit: inches`, but not the `18 mm` of `Kitchen in MDF 18 mm`. */
function titleUnit({ titles }: Header): Unit | undefined {
  const aboutUnits =
    /\b(?:medidas?|dimens\w+|sizes|measurements|units?|unidades?|ma(?:ss|ß)e|einheit|cotes|unites?|misure)\b(\D{0,30})/
  return titles
    .map(({ cells }) => aboutUnits.exec(fold(cells.join(' ')))?.[1].replace(/\bin (?=\w)/, '') ?? '')
    .map(unitInText)
    .find(Boolean)
}

function unitFromCells(entries: Entry[], usual: Unit): { unit: Unit; assumed?: boolean; doubt?: Doubt } {
  const sizes = entries
    .filter(({ cells }) => cells.unit === undefined || !parseUnit(String(cells.unit)))
    .flatMap(({ cells }) => [cells.length, cells.width].filter((cell) => cell !== undefined))
  const named = new Set(sizes.map((cell) => namedIn(cell) ?? (/\d\/\d|[¼-¾⅐-⅞]/.test(String(cell)) ? 'in' : undefined)))
  const largest = largestBare(sizes)
  const longest = entries.some(({ cells }) => cells.width !== undefined) ? LONGEST.panel : LONGEST.bar
  const fits = (unit: Unit): boolean => {
    const millimetres = (largest * TICKS[unit]) / TICKS.mm
    return unit === 'mm' ? millimetres >= SHORTEST_LIST : millimetres <= longest
  }
  const imperial = named.has('in') || named.has('ft')
  const unit = imperial ? 'in' : named.has('mm') ? 'mm' : usual
  const rival = named.has('cm') && unit !== 'cm' && fits('cm')
  const assumed = largest > 0 && !imperial && !named.has('mm')
  if (largest === 0 || (!rival && (fits(unit) || (named.has('mm') && !imperial)))) return { unit, assumed }
  return { unit, doubt: { choice: 'unit', code: 'import.doubt.unit', values: { largest } } }
}

/** Lists in centimetres or inches often give the thickness in millimetres all the same. */
function thicknessUnit(entries: Entry[], unit: Unit): { unit: Unit; doubt?: Doubt } {
  const largest = largestBare(entries.flatMap(({ cells }) => cells.thickness ?? []))
  if (unit === 'mm' || unit === 'm' || largest >= 6) return { unit: 'mm' }
  const own = unit === 'ft' ? 'in' : unit
  if (largest < 3) return { unit: own }
  return { unit: own, doubt: { choice: 'thicknessUnit', code: 'import.doubt.thicknessUnit', values: { largest } } }
}

export function findUnits(
  header: Header,
  columns: Columns,
  entries: Entry[],
  choices: Choices,
  usual: Unit,
): { units: Units; assumed: boolean; doubts: Doubt[] } {
  const headed = (field: Field): Unit | undefined => header.headings[columns.indexOf(field)]?.unit
  const stated =
    choices.unit ??
    headed('length') ??
    headed('size') ??
    headed('width') ??
    (columns.includes('inches') ? 'ft' : titleUnit(header))
  const length: ReturnType<typeof unitFromCells> = stated ? { unit: stated } : unitFromCells(entries, usual)
  const statedThickness = choices.thicknessUnit ?? headed('thickness')
  const thickness = statedThickness ? { unit: statedThickness } : thicknessUnit(entries, length.unit)
  const width = choices.unit ?? headed('width') ?? (columns.includes('inches') ? 'in' : length.unit)
  return {
    units: { length: length.unit, width, thickness: thickness.unit },
    assumed: length.assumed ?? false,
    doubts: [length.doubt ?? [], thickness.doubt ?? []].flat(),
  }
}
