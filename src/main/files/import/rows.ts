// Makes a part or a piece of stock of an entry.
import type { ListRow, PartRow, StockRow } from '../../../shared/api/imports.ts'
import { LIMITS } from '../../../shared/limits.ts'
import { EDGE_FIELDS } from '../../../shared/list-fields.ts'
import { fold } from '../../../shared/search-text.ts'
import type { CellReader } from './cell-reader.ts'
import { answerIn } from './values.ts'

const BAR = /^(dimensional|bars?|barras?|profile|perfil|linear|tubo|tube)$/
const OFFCUT = /^(offcut|remnant|leftover|retalho|sobra|retazo|retal|sobrante)s?$/
const GRAIN_ALONG = /^(length(wise)?|along|long|comp(rimento)?\.?|c|largo|longitudinal|vertical)$/
const GRAIN_ACROSS = /^(width(wise)?|across|cross|w|larg(ura)?\.?|ancho|transversal)$/
const AS_MATERIAL = /^(2|same as material|material|auto)$/

const word = (text?: string): string => text?.toLowerCase() ?? ''

/** `MDF` with the colour `Branco` is another material than `MDF` with the colour `Carvalho`. */
function materialName(cells: CellReader): string {
  const [name, variety] = [cells.text('material') ?? '', cells.text('variety') ?? '']
  if (!variety || variety.startsWith('#') || fold(name).includes(fold(variety))) return name
  const joined = `${name} ${variety}`.trim()
  return joined.length > LIMITS.nameLength ? cells.refuse('import.row.tooLong', 'material', LIMITS.nameLength) : joined
}

function listRow(cells: CellReader): ListRow {
  // Rows that are not enabled were left out before; this refuses an answer that is neither.
  cells.answer('enabled')
  const zeroOrEmpty = cells.entry.cells.length === undefined ? 'import.row.missing' : 'import.row.notSize'
  return {
    row: cells.entry.row,
    material: materialName(cells),
    thickness: cells.size('thickness'),
    length: cells.size('length') ?? cells.refuse(zeroOrEmpty, 'length'),
    width: cells.size('width'),
    quantity:
      cells.count('quantity') ?? (cells.hasColumn('quantity') ? cells.refuse('import.row.missing', 'quantity') : 1),
    bar: BAR.test(word(cells.text('type'))),
  }
}

/** A cell holds a banding's name or a tick. A lone column for a direction may hold 2, for both of its edges. */
function edgesOf(cells: CellReader): PartRow['edges'] {
  return EDGE_FIELDS.map((field, index) => {
    const first = EDGE_FIELDS[index - (index % 2)]
    if (cells.text(first) === '2' && !cells.hasColumn(EDGE_FIELDS[index | 1])) return ''
    const text = cells.text(field)
    const ticked = text === undefined ? false : answerIn(text)
    return ticked === undefined ? text! : ticked ? '' : null
  })
}

function mayRotate(cells: CellReader): boolean | null {
  const grain = word(cells.text('grain'))
  if (GRAIN_ALONG.test(grain) || GRAIN_ACROSS.test(grain) || cells.answer('grain')) return false
  const rotate = AS_MATERIAL.test(word(cells.text('rotate'))) ? undefined : cells.answer('rotate')
  return rotate ?? (grain ? true : null)
}

export function partRow(cells: CellReader): PartRow {
  const part = Object.assign(listRow(cells), {
    name: cells.text('name') ?? '',
    extra: cells.count('extra') ?? 0,
    rotate: mayRotate(cells),
    edges: edgesOf(cells),
  })
  if (part.width === null || !GRAIN_ACROSS.test(word(cells.text('grain')))) return part
  // A part's length is its size along the grain.
  return { ...part, length: part.width, width: part.length, edges: [...part.edges.slice(2), ...part.edges.slice(0, 2)] }
}

/** `offcut` holds for a list with no column that tells. */
export function stockRow(cells: CellReader, offcut: boolean): StockRow {
  const saysOffcut = (field: 'offcut' | 'type'): boolean => OFFCUT.test(word(cells.text(field)))
  return Object.assign(listRow(cells), {
    offcut:
      saysOffcut('offcut') ||
      (cells.answer('offcut') ??
        (saysOffcut('type') || (offcut && !cells.hasColumn('offcut') && !cells.hasColumn('type')))),
    price: cells.cents('price'),
    location: cells.text('location'),
    code: cells.text('code'),
    minimum: cells.count('minimum'),
    buyable: cells.answer('buyable'),
    grain: GRAIN_ALONG.test(word(cells.text('grain'))) || cells.answer('grain'),
  })
}
