// Promob's XML listing, as tables of parts and of the sheets that they name. The layout is known from exports, not from
// a specification. Items nest to any depth; one with a MATERIAL among its own REFERENCES is a part.
import type { Choices, Doubt } from '../../../../shared/api/imports.ts'
import { Refusal } from '../../../../shared/errors.ts'
import { parseNumber, parseUnit } from '../../../../shared/length-text.ts'
import { TICKS, type Unit } from '../../../../shared/lengths.ts'
import { LIMITS } from '../../../../shared/limits.ts'
import { EDGE_FIELDS, type Field } from '../../../../shared/list-fields.ts'
import type { Source } from '../source.ts'
import { type Cell, cleanText, tooManyRows } from '../table.ts'
import type { FoundTable } from '../tables/split.ts'
import { visitXml } from './xml.ts'

interface Item {
  /** Its attributes and the values of its references, by name. */
  values: Record<string, string>
  parent?: Item
  holdsParts: boolean
}

const ATTRIBUTES = ['DESCRIPTION', 'WIDTH', 'DEPTH', 'HEIGHT', 'REPETITION', 'PLATECUTTINGROTATE']
const REFERENCES = /^(MATERIAL|MODEL_DESCRIPTION(_FITA)?|MAX(WIDTH|DEPTH)|FITA_BORDA_[1-4])$/
const GRAIN: Record<string, string> = { NONE: 'none', N: 'length', Y: 'width' }
const DEEPEST = 200

function readListing(xml: string): { items: Item[]; unit?: string; client?: string } {
  const listing: ReturnType<typeof readListing> = { items: [] }
  const path: string[] = []
  let item: Item | undefined
  visitXml(xml, {
    open(tag, attribute) {
      const text = (name: string): string => cleanText(attribute(name) ?? '')
      if (path.length === 0 && tag !== 'LISTING') throw new Refusal('import.unknownFormat')
      if (path.length === 0) listing.unit = text('UNIT')
      if (tag === 'ITEM' && path.at(-1) === 'ITEMS' && path[1] === 'AMBIENTS') {
        item = {
          values: Object.fromEntries(ATTRIBUTES.map((name) => [name, text(name)])),
          parent: item,
          holdsParts: false,
        }
        // Hardware and cabinets are items too.
        if (listing.items.push(item) > 10 * LIMITS.rows) throw tooManyRows()
      } else if (item && path.at(-1) === 'REFERENCES' && path.at(-2) === 'ITEM' && REFERENCES.test(tag))
        item.values[tag] = text('REFERENCE')
      else if (tag === 'DATA' && path.at(-1) === 'CUSTOMERSDATA' && attribute('ID') === 'nomecliente')
        listing.client = text('VALUE')
      if (path.push(tag) > DEEPEST) throw new Refusal('import.xmlTooDeep', { limit: DEEPEST })
    },
    close(tag) {
      path.pop()
      if (tag === 'ITEM' && path.at(-1) === 'ITEMS') item = item?.parent
    },
  })
  if (path.length > 0) throw new Refusal('import.damagedXml')
  return listing
}

const ancestorsOf = ({ parent }: Item): Item[] => (parent ? [...ancestorsOf(parent), parent] : [])
const numberIn = (text = ''): number | undefined => parseNumber(text.replace(',', '.'), '.')
const timesOf = ({ values }: Item): number => numberIn(values.REPETITION) ?? 1

/** Sizes carry noise such as 700.0002, so they are rounded to a hundredth of a millimetre. What is no number stays text. */
function sizeIn(text: string, unit: Unit): Cell {
  const steps = (100 * TICKS[unit]) / TICKS.mm
  const size = numberIn(text)
  return size === undefined ? text : Math.round(size * steps) / steps
}

function tableOf(captioned: 'parts' | 'stock', columns: [Field, string][], rows: Cell[][], unit: Unit): FoundTable {
  return {
    captioned,
    titles: [],
    row: { number: 0, cells: columns.map(([, text]) => text) },
    headings: columns.map(([meaning, text]) => ({ meaning, text, rank: 0, unit, stated: true })),
    namesSize: true,
    body: rows.map((cells, index) => ({ number: index + 1, cells })),
  }
}

const MATERIAL_COLUMNS: [Field, string][] = [
  ['material', 'MATERIAL'],
  ['variety', 'MODEL_DESCRIPTION'],
  ['thickness', 'HEIGHT'],
]
const SHEET_COLUMNS: [Field, string][] = [...MATERIAL_COLUMNS, ['length', 'MAXWIDTH'], ['width', 'MAXDEPTH']]
const PART_COLUMNS: [Field, string][] = [
  ['name', 'DESCRIPTION'],
  ...MATERIAL_COLUMNS,
  ['length', 'WIDTH'],
  ['width', 'DEPTH'],
  ['quantity', 'REPETITION'],
  ['grain', 'PLATECUTTINGROTATE'],
  ...EDGE_FIELDS.map((field, index): [Field, string] => [field, `FITA_BORDA_${index + 1}`]),
  ['unitName', 'ITEM'],
]

function cellOf(part: Item, [field, name]: [Field, string], unit: Unit, multiplies: boolean): Cell {
  const text = part.values[name] ?? ''
  if (field === 'length' || field === 'width' || field === 'thickness') return sizeIn(text, unit)
  if (field === 'grain') return GRAIN[text] ?? text
  if (field === 'unitName') return ancestorsOf(part)[0]?.values.DESCRIPTION ?? ''
  if (field === 'quantity' && numberIn(text) !== undefined)
    return [...(multiplies ? ancestorsOf(part) : []), part].reduce((count, item) => count * timesOf(item), 1)
  if (!field.startsWith('edge')) return text
  const thickness = numberIn(text)
  return thickness ? `${part.values.MODEL_DESCRIPTION_FITA ?? ''} ${thickness} mm`.trim() : thickness === 0 ? '' : text
}

function repetitionDoubt(parts: Item[]): Doubt | undefined {
  const repeated = parts.flatMap(ancestorsOf).find((item) => timesOf(item) > 1)
  const values = repeated && { name: repeated.values.DESCRIPTION, count: timesOf(repeated) }
  return values && { choice: 'repetition', code: 'import.doubt.repetition', values }
}

export function readPromob(xml: string, { repetition }: Choices): Omit<Source, 'sheets'> {
  if (/<!ENTITY/i.test(xml)) throw new Refusal('import.xmlEntities')
  let listing
  try {
    listing = readListing(xml)
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal('import.damagedXml')
  }
  const unit = parseUnit(listing.unit || 'mm')
  if (!unit) throw new Refusal('import.xmlUnit', { unit: listing.unit! })
  const parts = listing.items.filter(({ values }) => values.MATERIAL)
  if (parts.length > LIMITS.rows) throw tooManyRows()
  for (const part of parts) for (const item of [part, ...ancestorsOf(part)]) item.holdsParts = true
  const rowsOf = (items: Item[], columns: [Field, string][]): Cell[][] =>
    items.map((item) => columns.map((column) => cellOf(item, column, unit, repetition === 'multiply')))
  const sized = parts.filter(({ values }) => numberIn(values.MAXWIDTH) && numberIn(values.MAXDEPTH))
  const sheets = new Map(rowsOf(sized, SHEET_COLUMNS).map((cells) => [cells.join('\n'), cells]))
  const tables = [
    tableOf('parts', PART_COLUMNS, rowsOf(parts, PART_COLUMNS), unit),
    tableOf('stock', SHEET_COLUMNS, [...sheets.values()], unit),
  ]
  const doubt = repetitionDoubt(parts)
  return {
    tables: tables.filter(({ body }) => body.length > 0),
    promob: {
      client: listing.client,
      uncut: listing.items.filter(({ holdsParts }) => !holdsParts).length,
      repeats: doubt !== undefined,
    },
    doubt: repetition ? undefined : doubt,
  }
}
