// Which tables of a sheet hold parts, which stock, and which neither: by their captions, headings and contents.
import type { Doubt, TableSummary } from '../../../../shared/api/imports.ts'
import { minBy } from '../../../../shared/collections.ts'
import { Refusal } from '../../../../shared/errors.ts'
import { TICKS } from '../../../../shared/lengths.ts'
import type { Field, ListKind, TableRole } from '../../../../shared/list-fields.ts'
import { type Columns, mapColumns } from '../columns/mapping.ts'
import { entryOf } from '../entries.ts'
import { squeeze } from '../names.ts'
import { type Cell, filled } from '../table.ts'
import { isMeasure, lengthIn } from '../values.ts'
import { captionOf } from './captions.ts'
import { layoutOf } from './header.ts'
import type { FoundTable } from './split.ts'

export interface CastTable extends FoundTable {
  role: TableRole
  /** Whatever it is read as. */
  looksLikeStock: boolean
}

type Cells = Partial<Record<Field, Cell>>

const SAMPLE_ROWS = 50
/** No cabinet has a part this large, and no shop buys a smaller sheet or bar. In millimetres, or else in inches. */
const WHOLE = { mm: { sheet: [2400, 1200], bar: 5800 }, in: { sheet: [96, 48], bar: 192 } }
const ON_HAND = /on hand|in stock|estoque|saldo|existencias|bestand|giacenza|dispon|available/i

function isWholePiece({ length = '', width }: Cells): boolean {
  const sizes = [length, width ?? ''].map((cell) => (lengthIn(cell, 'mm', '.') ?? 0) / TICKS.mm)
  const [long, short] = [Math.max(...sizes), Math.min(...sizes)]
  if (width === undefined) return long >= WHOLE.mm.bar && long % 100 === 0
  return (
    (long >= WHOLE.mm.sheet[0] && short >= WHOLE.mm.sheet[1]) ||
    (long === WHOLE.in.sheet[0] && short === WHOLE.in.sheet[1])
  )
}

/** What a table's own rows and headings show. */
class Evidence {
  readonly table: FoundTable
  readonly columns: Columns
  readonly rows: Cells[]
  readonly isWhole: boolean
  readonly materials: Set<string>

  constructor(table: FoundTable) {
    this.table = table
    const sample = { ...table, body: table.body.slice(0, SAMPLE_ROWS) }
    this.columns = mapColumns('parts', sample).columns
    this.rows = sample.body
      .map((row) => entryOf(row, this.columns, table).cells)
      .filter(({ length = '' }) => isMeasure(length))
    this.isWhole = this.rows.length > 0 && this.rows.every(isWholePiece)
    this.materials = new Set(
      this.rows.flatMap(({ material }) => (material === undefined ? [] : squeeze(String(material)))),
    )
  }

  private names(...meanings: string[]): boolean {
    return this.table.headings.some(({ meaning }) => meanings.includes(meaning!))
  }

  /** Known headings without a size are a summary's; under unknown ones, the numbers may be sizes. */
  get isList(): boolean {
    const { namesSize, headings } = this.table
    const known = headings.filter(({ meaning }) => meaning).length
    return this.rows.length > 0 && (namesSize || known <= headings.filter(({ text }) => text).length / 2)
  }

  get fieldCount(): number {
    return this.columns.filter(Boolean).length
  }

  get hasStockColumns(): boolean {
    const named = this.columns.includes('name') && this.columns.includes('material')
    const kept =
      this.names('offcut', 'minimum', 'buyable') || this.table.headings.some(({ text }) => ON_HAND.test(text))
    return kept || (!named && this.names('price', 'location') && (this.columns.includes('material') || this.isWhole))
  }

  /** Its rows are named by what another's are made of, or are whole pieces without names beside smaller ones. */
  supplies(lists: Evidence[]): boolean {
    const others = lists.filter((other) => other !== this)
    if (!this.columns.includes('name')) return this.isWhole && others.some(({ isWhole }) => !isWhole)
    const names = this.rows.map(({ name }) => squeeze(String(name ?? '')))
    return others.some(
      ({ materials }) => materials.size > 0 && names.some((name) => materials.has(name) && !this.materials.has(name)),
    )
  }
}

function judge(list: ListKind, all: Evidence[]): { role: TableRole; sure: boolean }[] {
  const lists = all.filter(({ isList }) => isList)
  const evident = (own: Evidence): TableRole | undefined => {
    if (!own.isList) return 'other'
    return own.table.captioned ?? (own.hasStockColumns || own.supplies(lists) ? 'stock' : undefined)
  }
  const roles = new Map(all.map((own) => [own, evident(own)]))
  const open = lists.filter((own) => !roles.get(own))
  const fitness = ({ table, isWhole }: Evidence): number =>
    2 * Number(table.namesSize) + Number(isWhole === (list === 'stock'))
  const evidentMain = lists.find((own) => roles.get(own) === list) ?? minBy(open, (own) => -fitness(own))
  const main = evidentMain ?? lists.find((own) => roles.get(own) === 'other') ?? lists[0] ?? all[0]
  return all.map((own, index) => {
    if (own === main) return { role: list, sure: evidentMain !== undefined || lists.length < 2 }
    const role = roles.get(own)
    // A sheet's title may call the list itself a summary.
    const rivals = (index < all.indexOf(main) && !main.table.captioned) || own.fieldCount > main.fieldCount
    const mayBeTitled = role === 'other' && own.isList && own.table.namesSize && own.columns.includes('name') && rivals
    if (role) return { role, sure: !mayBeTitled }
    const follows = index > all.indexOf(main) && layoutOf(own.table) === layoutOf(main.table)
    const likely = own.isWhole ? 'stock' : own.table.namesSize ? list : 'other'
    return { role: likely, sure: follows && likely === list }
  })
}

export function summaryOf({ titles, row, body, role }: CastTable): TableSummary {
  const caption = titles.map(captionOf).findLast(Boolean) ?? filled(row ?? body[0]).join(', ')
  const firstRow = row && row.number > (titles.at(-1)?.number ?? 0) ? row.number : body[0].number
  return { firstRow, lastRow: body.at(-1)!.number, caption: caption.slice(0, 60), role }
}

export function castTables(
  list: ListKind,
  found: FoundTable[],
  chosen?: TableRole[],
): { tables: CastTable[]; doubt?: Doubt } {
  if (chosen && (chosen.length !== found.length || !chosen.includes(list)))
    throw new Refusal('import.badTables', { count: found.length, list })
  const all = found.map((table) => new Evidence(table))
  const judged = chosen?.map((role) => ({ role, sure: true })) ?? judge(list, all)
  const tables = all.map(({ table, hasStockColumns, isWhole, columns }, index) => ({
    ...table,
    role: judged[index].role,
    looksLikeStock: table.captioned
      ? table.captioned === 'stock'
      : hasStockColumns || (isWhole && !(columns.includes('name') && columns.includes('material'))),
  }))
  const unsure = tables.find((_, index) => !judged[index].sure)
  if (!unsure) return { tables }
  const { firstRow, lastRow } = summaryOf(unsure)
  return { tables, doubt: { choice: 'tables', code: 'import.doubt.tables', values: { firstRow, lastRow } } }
}
