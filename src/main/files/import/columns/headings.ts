// What one heading means, whatever its language, case, punctuation and unit.
import { parseUnit } from '../../../../shared/length-text.ts'
import type { Unit } from '../../../../shared/lengths.ts'
import { ANGLE_FIELDS, EDGE_FIELDS } from '../../../../shared/list-fields.ts'
import { fold } from '../../../../shared/search-text.ts'
import type { Cell } from '../table.ts'
import { type Meaning, VOCABULARY, WORDS } from './vocabulary.ts'

export interface Heading {
  meaning?: Meaning
  /** Among columns of one meaning the lowest is read. Negative for a raw size. */
  rank: number
  /** Only some of its words are known, so the column's contents must bear the meaning out. */
  loose?: boolean
  unit?: Unit
  /** An edge named by a side (`top`) or by the letter L, whose direction depends on the other columns. */
  edgeBy?: 'side' | 'letterL'
  /** Of sizes in one cell: `Width x Length`. */
  widthFirst?: boolean
}

const PHRASES: ReadonlyMap<string, Heading> = new Map(
  Object.entries(VOCABULARY).flatMap(([meaning, tiers]) =>
    tiers.flatMap((tier, rank) => tier.split(', ').map((phrase) => [phrase, { meaning: meaning as Meaning, rank }])),
  ),
)
const SIZES: (Meaning | undefined)[] = ['length', 'width', 'thickness', 'height', 'size', 'letterL']
/** Of the known words in a heading, the first of these speaks for it: a `Board weight` is no board. */
const TELLING: Meaning[] = [
  'figure',
  'price',
  'grain',
  'rotate',
  'thickness',
  'length',
  'width',
  'height',
  'size',
  'quantity',
  'variety',
  'unitName',
  'material',
  'other',
  'name',
]
/** That of a finished size, so that a size with an unknown qualifier is its rival. */
const LOOSE_RANK = 2
const LONGEST_HEADING = 120
const GERMAN_COMPOUND = /(?<=[a-z]{3})(la?e?nge|breite|dicke|starke|mass|masse|name|bezeichnung|gewicht|flache)\b/g

function wordsOf(text: string): string[] {
  const spaced = text
    .replace(/(\p{Ll})(\p{Lu}\p{Ll})/gu, '$1 $2')
    .replace(/(?<=n)[º°]|#/gi, (sign) => (sign === '#' ? ' no ' : 'o'))
  const words = fold(spaced)
    .replaceAll('ß', 'ss')
    .replace(GERMAN_COMPOUND, ' $1')
    .match(/[a-z]+|\d+|["″]/g)
  return (words ?? []).filter((word) => !WORDS.linking.test(word))
}

/** A phrase as it is listed, or its plural. */
function known(words: string[]): Heading | undefined {
  const phrase = words.join(' ')
  return (
    PHRASES.get(phrase) ??
    (phrase.length > 3 ? PHRASES.get(phrase.replace(/(?<=t)ies$/, 'y').replace(/s$/, '')) : undefined)
  )
}

/** The unit in a heading or a title: `Comp. (cm)`, `Medidas em cm`, `Length in mm`. */
export function unitInText(text: string): Unit | undefined {
  const units = wordsOf(text).flatMap((word) => parseUnit(word) ?? [])
  return units.findLast((unit) => unit !== 'in') ?? units[0]
}

/** `Edge Length 1`, `Largura da Borda 2`, `Fita C1`, `Top band`, or just `W2`. */
function edgeHeading(words: string[]): Heading | undefined {
  const rest = words.filter((word) => !WORDS.edge.test(word))
  if (rest.length === words.length && !/^[clwab] [12]$/.test(words.join(' '))) return undefined
  const number = rest.find((word) => /^\d$/.test(word))
  const [direction, ...more] = rest.filter((word) => word !== number)
  const edge = (index: number, edgeBy?: Heading['edgeBy']): Heading => ({
    meaning: (more.length === 0 && EDGE_FIELDS[index]) || 'banding',
    rank: 0,
    edgeBy,
  })
  const second = Number(number === '2')
  if (direction === undefined) return edge(Number(number) - 1)
  if (direction === 'l') return edge(second, 'letterL')
  if (WORDS.alongLength.test(direction)) return edge(second)
  if (WORDS.alongWidth.test(direction)) return edge(2 + second)
  return edge(
    WORDS.sides.findIndex((side) => side.test(direction)),
    'side',
  )
}

/** The edge that `Top` or `Length 2` is, over a column of ticks. */
export function edgeNamedBy(text: string): Heading | undefined {
  const heading = edgeHeading(['edge', ...wordsOf(text)])
  return heading?.meaning === 'banding' ? undefined : heading
}

/** `Angle 1`, `Left mitre`, `Ângulos`; and loosely `End 2` or `Corte esq.`. */
function angleHeading(words: string[]): Heading | undefined {
  const named = words.some((word) => WORDS.angle.test(word))
  const rest = words.filter((word) => !WORDS.angle.test(word))
  const ends = rest.length > 1 ? rest.filter((word) => !WORDS.end.test(word)) : rest
  const [start, end] = WORDS.ends.map((side) => ends.some((word) => side.test(word)))
  if (!named && !(ends.length === 1 && rest.length === 2 && (start || end))) return undefined
  return { meaning: start === end ? 'angles' : ANGLE_FIELDS[Number(end)], rank: 0, loose: true }
}

/** `Comp. x Larg.` or `Size (W x L)`. */
function pairHeading(words: string[]): Heading | undefined {
  const sizes = words
    .flatMap((word) => (/^[lwhtcab](x[lwhtcabe]){1,2}$/.test(word) ? [...word] : word))
    .filter((word, at, all) => word !== 'x' && (all[at - 1] === 'x' || all[at + 1] === 'x'))
    .map((word) => PHRASES.get(word)?.meaning)
  const [first, second] = sizes.filter((size) => size !== 'thickness')
  if (!SIZES.includes(first) || !SIZES.includes(second)) return undefined
  return { meaning: 'size', rank: 0, widthFirst: first === 'width' || second === 'length' }
}

function lookUp(words: string[]): Heading | undefined {
  const plain = words.filter((word) => !WORDS.subject.test(word))
  const subject = known(words.filter((word) => !WORDS.numbered.test(word)))
  const direct = known(words) ?? edgeHeading(words)
  if (direct) return direct
  if (subject?.meaning === 'name') return { meaning: 'code', rank: 1 }
  if (subject?.meaning === 'material' || subject?.meaning === 'unitName') return { ...subject, rank: 3, loose: true }
  const qualified = known(plain)
  const ofSupply = SIZES.includes(qualified?.meaning) && words.some((word) => WORDS.supply.test(word))
  if (qualified) return ofSupply ? { ...qualified, rank: LOOSE_RANK } : qualified
  const size = known(plain.filter((word) => !WORDS.raw.test(word) && !WORDS.finished.test(word)))
  if (size && SIZES.includes(size.meaning))
    return { ...size, rank: size.rank + (plain.some((word) => WORDS.raw.test(word)) ? -2 : 2) }
  const counted = known(
    plain.filter((word) => !/^(total|pecas|piezas|pieces|parts|chapas|barras|required)$/.test(word)),
  )
  return counted?.meaning === 'quantity' ? counted : undefined
}

/** By the most telling of its words: `Qty needed`, `Overall length`, `Material used`. A sentence is no heading. */
function looseHeading(words: string[]): Heading | undefined {
  const meanings = words.length > 5 ? [] : words.map((word) => (word.length > 1 ? known([word])?.meaning : undefined))
  const meaning = TELLING.find((telling) => meanings.includes(telling))
  return meaning && { meaning, rank: LOOSE_RANK, loose: true }
}

export function readHeading(cell: Cell): Heading {
  const text = String(cell).slice(0, LONGEST_HEADING)
  const withoutUnit = (some: string): string[] =>
    wordsOf(some.replace(/\p{L}{0,2}\p{Sc}/gu, '')).filter((word) => !parseUnit(word) && !/^e[mn]$/.test(word))
  const bare = withoutUnit(text)
  const heading =
    lookUp(wordsOf(text)) ??
    lookUp(bare) ??
    pairHeading(bare) ??
    lookUp(withoutUnit(text.replace(/[([].*/, ''))) ??
    angleHeading(bare) ??
    (/\b(m|ft|cm|mm)[²³23]|%/i.test(text) ? { meaning: 'figure' as const, rank: 0 } : looseHeading(bare))
  const unit = unitInText(text)
  // A price by the metre or the kilogram, or of the whole row, is not the price of a piece.
  if (heading?.meaning === 'price' && (unit || /kg|total|sq/i.test(text))) return { meaning: 'figure', rank: 0 }
  return { rank: 0, ...heading, unit }
}

export function namesLength({ meaning }: Heading): boolean {
  return SIZES.includes(meaning) && meaning !== 'thickness'
}

const NOT_READ: (Meaning | undefined)[] = [undefined, 'other', 'figure', 'banding']

export function headingsIn(cells: Cell[]): Heading[] {
  return cells.slice(0, 64).flatMap((cell) => (/\p{L}/u.test(String(cell)) ? readHeading(cell) : []))
}

/** How many different fields a row names, if it is taken for the header. Loose headings count beside a sure one. */
export function countKnownHeadings(cells: Cell[]): number {
  const read = headingsIn(cells).filter(({ meaning }) => !NOT_READ.includes(meaning))
  const count = new Set(read.map(({ meaning }) => meaning)).size
  return count > 2 || read.some(({ loose }) => !loose) ? count : 0
}
