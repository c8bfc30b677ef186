// What the rows around a table say about it: whose table it is, and what holds for all of its rows.
import type { Field, TableRole } from '../../../../shared/list-fields.ts'
import { fold } from '../../../../shared/search-text.ts'
import { readHeading } from '../columns/headings.ts'
import { words } from '../columns/vocabulary.ts'
import { type Cell, filled, type Row } from '../table.ts'
import { isMeasure } from '../values.ts'
import { statesFacts } from './header.ts'

export type Facts = Partial<Record<Field | 'client', Cell>>

const ROLES: [TableRole, RegExp][] = [
  [
    'other',
    words(
      'summary totals statistics hardware accessories fittings shopping purchases? resumo totais ferragens acessorios compras resumen totales herrajes zusammenfassung summen beschlage recapitulatif totaux quincaillerie riepilogo totali ferramenta',
    ),
  ],
  [
    'parts',
    words(
      'parts? pieces cut(s|list|ting)? demand pecas cortes? piezas despiece teile(liste)? stuckliste zuschnitt\\w* debit pezzi taglio',
    ),
  ],
  [
    'stock',
    words(
      'stocks? inventory available offcuts remnants estoque disponive(l|is) retalhos sobras existencias inventario disponibles? lager\\w* bestand vorrat magazzino scorte disponibili',
    ),
  ],
]
/** A woodworker heads the parts to cut from each kind of wood with `Solid stock` or `3/4 stock`. */
const KIND_OF_WOOD = /^(solid|sheet|hardwood|plywood|rough|.*\d.*) stock$/
const LONGEST_CAPTION = 6
const CLIENT = /^(nome do |nombre del )?(cliente?|customer|kunde)( name)?$/
const SHARED: Facts = { material: '', variety: '', thickness: '', unitName: '' }

/** The role that a title or the name of a sheet gives to the table under it. */
export function roleNamedBy(caption: string): TableRole | undefined {
  const said = fold(caption).match(/[a-z]+/g) ?? []
  if (said.length > LONGEST_CAPTION || KIND_OF_WOOD.test(fold(caption))) return undefined
  if (/^totals? (by|per|por|par|pro) /.test(said.join(' '))) return 'other'
  return ROLES.find(([, names]) => said.some((word) => names.test(word)))?.[0]
}

export function captionOf(row: Row): string | undefined {
  const cells = filled(row)
  return cells.length === 1 && !isMeasure(cells[0]) && !statesFacts(row) ? String(cells[0]) : undefined
}

/** Of labels, each followed by its value. */
export function factsAmong(cells: Cell[]): Facts {
  const facts: Facts = {}
  for (let at = 0; at + 1 < cells.length; at++) {
    const [label, value] = [String(cells[at]).replace(/ ?:$/, ''), cells[at + 1]]
    const { meaning, loose, unit } = readHeading(label)
    const field = CLIENT.test(fold(label)) ? 'client' : !loose && meaning! in SHARED ? (meaning as Field) : undefined
    // `Sheet: 2440 x 1220` is a size, and `Sheet: 2` a page.
    const fits =
      field === 'thickness'
        ? isMeasure(value)
        : field === 'unitName' || !isMeasure(value) || /^(mat|p[er]+.?fil)/i.test(label)
    if (!field || !fits || value === '' || String(value).endsWith(':')) continue
    facts[field] = field === 'thickness' && unit && !/[a-z"]/i.test(String(value)) ? `${value} ${unit}` : value
    at++
  }
  return facts
}

/** From `Material: Oak`, in one cell or two. Without a colon, the row must hold nothing else. */
export function factsIn(row: Row): Facts {
  const cells = filled(row)
  if (cells.some((cell) => String(cell).includes(':')))
    return factsAmong(cells.flatMap((cell) => /^([^:]+:) ?(.+)$/.exec(String(cell))?.slice(1) ?? cell))
  return cells.length === 2 && !readHeading(cells[1]).meaning?.match(/^(size|length|banding)$/) ? factsAmong(cells) : {}
}
