// Gives each column its field, and raises a doubt about any that is left unread although it may matter.
import type { Doubt } from '../../../../shared/api/imports.ts'
import { minBy, range } from '../../../../shared/collections.ts'
import { Refusal } from '../../../../shared/errors.ts'
import { EDGE_FIELDS, type Field, LIST_FIELDS, type ListKind } from '../../../../shared/list-fields.ts'
import type { MessageKey, MessageValues } from '../../../../shared/messages/translate.ts'
import { answerIn } from '../cell-words.ts'
import { columnLetter } from '../table.ts'
import type { Header } from '../tables/header.ts'
import { type Content, contentsOf, tellsApart } from './contents.ts'
import { CORTE_CERTO, CORTECLOUD, guessColumns, isCorteCerto, isCortecloud } from './guess.ts'
import { type Column, judgeColumns } from './meanings.ts'
import type { Meaning } from './vocabulary.ts'

export type Columns = (Field | null)[]

export interface Mapping {
  /** While there is a doubt, the likeliest reading. */
  columns: Columns
  doubt?: Doubt
  /** The heading of a column that is taken as the material only because its words repeat. */
  guessedMaterial?: string
}

const doubt = (code: MessageKey, values?: MessageValues): Doubt => ({ choice: 'columns', code, values })
const labelOf = (all: Column[], at: number): string => all[at].text || columnLetter(at)
const isSized = (columns: Columns): boolean => columns.includes('length') || columns.includes('size')

function contentsUnder(fields: readonly Field[], all: Column[], columns: Columns): Content[] {
  return all.filter((_, at) => fields.includes(columns[at]!)).map(({ content }) => content)
}

function byMeanings(list: ListKind, all: Column[]): Mapping {
  const columns: Columns = all.map(() => null)
  const free = (meaning?: Meaning): number[] =>
    range(all.length).filter((at) => all[at].meaning === meaning && !columns[at])
  let rivalry: Doubt | undefined
  const give = (field: Field, meaning: Meaning, among = free(meaning)): void => {
    if (columns.includes(field)) return
    // An empty column yields to a filled one of the same meaning.
    const rank = (at: number): number => all[at].rank + (all[at].content.cells.length > 0 ? 0 : 10)
    const best = minBy(among, rank)
    if (best === undefined) return
    columns[best] = field
    const differs = (at: number): boolean =>
      all[at].unit === all[best].unit && all[at].content.cells.join() !== all[best].content.cells.join()
    const rival = among.find((at) => rank(at) === rank(best) && differs(at))
    if (rival !== undefined && meaning === field && ['length', 'width', 'quantity'].includes(field))
      rivalry ??= doubt('import.doubt.rivalColumns', { first: labelOf(all, best), second: labelOf(all, rival) })
  }
  for (const field of LIST_FIELDS[list]) if (field !== 'size') give(field, field)
  give('length', 'height')
  if (!columns.includes('length')) give('size', 'size')
  else give('variety', 'size')
  if (!columns.includes('size')) for (const field of ['width', 'thickness'] as const) give(field, 'height')
  if (list === 'parts') give('name', 'code')
  else give('material', 'name')

  // Under an unknown heading, words for woods and metals are the material, and words that differ by row are the name.
  const unknown = (test: (content: Content) => boolean): number[] =>
    free().filter((at) => all[at].content.full && test(all[at].content))
  const names = (): number[] => unknown(({ wordy, repeats, grain }) => wordy && !repeats && !grain)
  const materials = unknown(({ materials }) => materials)
  if (materials.length === 1) give('material', 'material', materials)
  const grouping = unknown(({ wordy, repeats, varies, grain }) => wordy && repeats && varies && !grain)
  const guesses =
    grouping.length === 1 && !columns.includes('material') && (list === 'stock' || columns.includes('name'))
  if (guesses) give('material', 'material', grouping)
  if (list === 'parts' && names().length === 1) give('name', 'name', names())
  // `Steel` is not one material where a second column gives it several profiles.
  const splits = free('material').filter(
    (at) =>
      !all[at].content.numeric && tellsApart(all[at].content, contentsUnder(['material', 'thickness'], all, columns)),
  )
  give('variety', 'material', splits)
  return { columns, doubt: rivalry, guessedMaterial: guesses ? labelOf(all, grouping[0]) : undefined }
}

/** Why a column that is not read may matter all the same. `offer` is the field that its contents suggest. */
function concern(
  list: ListKind,
  all: Column[],
  columns: Columns,
  at: number,
  offer: Field | null,
): MessageKey | undefined {
  const { meaning, content } = all[at]
  const read = all.filter((_, other) => columns[other]).map((column) => column.content)
  if (content.cells.length === 0) return undefined
  if (meaning === undefined && (offer === 'quantity' || offer === 'width')) return 'import.doubt.unknownColumn'
  if (read.some(({ values }) => values.join() === content.values.join())) return undefined
  const banded = list === 'parts' && content.cells.some((cell) => answerIn(cell) !== false)
  const hasEdges = EDGE_FIELDS.some((field) => columns.includes(field))
  if (banded && (meaning === 'banding' ? !hasEdges : EDGE_FIELDS.some((field) => field === (meaning ?? offer))))
    return 'import.doubt.unreadBanding'
  if (meaning === 'material' || meaning === 'variety') {
    const splits =
      !content.numeric && tellsApart(content, contentsUnder(['material', 'variety', 'thickness'], all, columns))
    return splits ? 'import.doubt.unreadColumn' : undefined
  }
  if (meaning !== undefined) return undefined
  if (offer && offer !== 'name') return 'import.doubt.unreadColumn'
  // Codes that no two rows share tell them apart as their numbers do, and decimals are worked out from the sizes.
  const isCode =
    content.counter || (content.full && !content.wordy && !content.numeric && !content.ticks && !content.repeats)
  const isFigure = content.numeric && !content.whole && !tellsApart(content, read)
  return content.varies && !isCode && !isFigure ? 'import.doubt.unreadColumn' : undefined
}

function byHeadings(list: ListKind, all: Column[]): Mapping {
  const { columns, doubt: rivalry, guessedMaterial } = byMeanings(list, all)
  const open = range(all.length).filter((at) => all[at].meaning === undefined)
  const offered = guessColumns(
    list,
    all.map(({ content }) => content),
    columns,
    open,
  )
  if (!isSized(columns)) return { columns: offered, doubt: doubt('import.doubt.noLength') }
  if (rivalry) return { columns: offered, doubt: rivalry }
  const concerns = range(all.length).flatMap((at) => {
    const code = !columns[at] && concern(list, all, columns, at, offered[at])
    return code ? { code, label: labelOf(all, at) } : []
  })
  if (concerns.length === 0) return { columns, guessedMaterial }
  const { code } = concerns[0]
  const labels = concerns
    .filter((other) => other.code === code)
    .map(({ label }) => label.slice(0, 40))
    .slice(0, 6)
  return { columns: offered, doubt: doubt(code, { column: labels.join('”, “'), count: labels.length }) }
}

function chosenColumns(list: ListKind, chosen: Columns, count: number): Columns {
  const fields = chosen.filter((field) => field !== null)
  const stray = fields.find(
    (field, at) => fields.indexOf(field) < at || !LIST_FIELDS[list].some((own) => own === field),
  )
  if (stray) throw new Refusal('import.badColumn', { column: stray, options: LIST_FIELDS[list].join(', ') })
  return range(count).map((column) => chosen[column] ?? null)
}

export function mapColumns(list: ListKind, header: Header, chosen?: Columns): Mapping {
  const { headings } = header
  if (chosen) {
    const columns = chosenColumns(list, chosen, headings.length)
    return { columns, doubt: isSized(columns) ? undefined : doubt('import.doubt.noLength') }
  }
  if (headings.every(({ stated }) => stated)) return { columns: headings.map(({ meaning }) => meaning as Field) }
  const contents = contentsOf(header)
  if (headings.some(({ meaning, unit }) => meaning ?? unit === 'ft'))
    return byHeadings(list, judgeColumns(headings, contents))
  if (list === 'parts' && !header.row && isCorteCerto(contents)) return { columns: CORTE_CERTO }
  if (list === 'parts' && !header.row && isCortecloud(contents))
    return { columns: contents.map((_, at) => CORTECLOUD[at] ?? null), doubt: doubt('import.doubt.noHeader') }
  const columns = guessColumns(
    list,
    contents,
    headings.map(() => null),
    range(headings.length),
  )
  return { columns, doubt: doubt('import.doubt.noHeader') }
}
