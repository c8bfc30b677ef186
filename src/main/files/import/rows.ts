// Makes a part or a piece of stock of an entry.
import type { ListRow, PartRow, StockRow } from '../../../shared/api/imports.ts'
import { LIMITS } from '../../../shared/limits.ts'
import { ANGLE_FIELDS, EDGE_FIELDS } from '../../../shared/list-fields.ts'
import { fold } from '../../../shared/search-text.ts'
import { anglesIn, endsOf, writtenEnds } from './angles.ts'
import type { CellReader } from './cell-reader.ts'
import { answerIn, grainIn, turningIn } from './cell-words.ts'
import { writtenUnit } from './units.ts'

const BAR = /^(dimensional|bars?|barras?|profile|perfil|linear|tubo|tube)$/
const OFFCUT = /^(offcut|remnant|leftover|retalho|sobra|retazo|retal|sobrante)s?$/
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
  return {
    row: cells.entry.row,
    material: materialName(cells),
    thickness: cells.size('thickness'),
    length: cells.length(),
    width: cells.size('width'),
    quantity:
      cells.count('quantity') ?? (cells.hasColumn('quantity') ? cells.refuse('import.row.missing', 'quantity') : 1),
    bar: BAR.test(word(cells.text('type'))),
    unit: writtenUnit(cells.entry, cells.notation.units),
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

/** Where the grain runs, from a word or from a yes or a no. */
function grainOf(cells: CellReader): ReturnType<typeof grainIn> {
  const text = cells.text('grain')
  if (text === undefined) return undefined
  const letterL = /^c(omp|$)/i.test(cells.notation.labels.length ?? '') ? 'across' : 'along'
  return (answerIn(text) === undefined && grainIn(text, letterL)) || (cells.answer('grain') ? 'along' : 'free')
}

function mayRotate(cells: CellReader, grain: ReturnType<typeof grainIn>): boolean | null {
  if (grain === 'along' || grain === 'across') return false
  const text = word(cells.text('rotate'))
  const rotate = AS_MATERIAL.test(text) ? undefined : (turningIn(text) ?? cells.answer('rotate'))
  return rotate ?? (grain ? true : null)
}

function mitresOf(cells: CellReader): PartRow['ends'] {
  for (const field of [...ANGLE_FIELDS, 'angles'] as const) {
    const cell = cells.entry.cells[field]
    const count = cell === undefined ? 1 : anglesIn(cell)?.length
    if (!count || (count > 1 && field !== 'angles')) cells.refuse('import.row.notAngle', field)
  }
  return endsOf(writtenEnds(cells.entry), cells.notation.angles)
}

export function partRow(cells: CellReader): PartRow {
  const row = listRow(cells)
  const grain = grainOf(cells)
  const set = cells.text('match')
  const part: PartRow = Object.assign(row, {
    name: cells.text('name') ?? '',
    extra: cells.count('extra') ?? 0,
    rotate: mayRotate(cells, grain),
    edges: edgesOf(cells),
    ends: mitresOf(cells),
    unitName: cells.text('unitName') ?? '',
    // The side is settled once the whole set is read.
    match: set && !/^(0|no|n[aã]o|none|false)$/i.test(set) ? { set, along: 'length' as const } : null,
  })
  if (part.width === null || grain !== 'across') return part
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
    grain: grainOf(cells) && grainOf(cells) !== 'free',
  })
}
