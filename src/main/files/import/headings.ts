// What one heading means, whatever its language, case, punctuation and unit.
import { parseUnit } from '../../../shared/length-text.ts'
import type { Unit } from '../../../shared/lengths.ts'
import { EDGE_FIELDS } from '../../../shared/list-fields.ts'
import { fold } from '../../../shared/search-text.ts'
import type { Cell } from './table.ts'
import { type Meaning, VOCABULARY, WORDS } from './vocabulary.ts'

export interface Heading {
  meaning?: Meaning
  /** Among columns of one meaning the lowest is read. Negative for a raw size. */
  rank: number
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
const LONGEST_HEADING = 120

function wordsOf(text: string): string[] {
  const words = fold(text.replace(/(\p{Ll})(\p{Lu}\p{Ll})/gu, '$1 $2').replace(/[º°]/g, 'o')).match(/[a-z]+|\d+|["″]/g)
  return (words ?? []).filter((word) => !WORDS.linking.test(word))
}

/** The unit in a heading or a title: `Comp. (cm)`, `Medidas em cm`, `Length in mm`. */
export function unitInText(text: string): Unit | undefined {
  const units = wordsOf(text).flatMap((word) => parseUnit(word) ?? [])
  return units.findLast((unit) => unit !== 'in') ?? units[0]
}

/** `Edge Length 1`, `Largura da Borda 2`, `Fita C1`, `Top band`, or just `W2`. */
function edgeHeading(words: string[]): Heading | undefined {
  const rest = words.filter((word) => !WORDS.edge.test(word))
  if (rest.length === words.length && !/^[clwa] [12]$/.test(words.join(' '))) return undefined
  const number = rest.find((word) => /^\d$/.test(word))
  const [direction, ...more] = rest.filter((word) => word !== number)
  const edge = (index: number, edgeBy?: Heading['edgeBy']): Heading => ({
    meaning: (more.length === 0 && EDGE_FIELDS[index]) || 'other',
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

/** `Comp. x Larg.` or `Size (W x L)`. */
function pairHeading(words: string[]): Heading | undefined {
  const times = words.indexOf('x')
  const [first, second] = [words[times - 1], words[times + 1]].map((word) => PHRASES.get(word)?.meaning)
  if (!SIZES.includes(first) || !SIZES.includes(second)) return undefined
  return { meaning: 'size', rank: 0, widthFirst: first === 'width' || second === 'length' }
}

function lookUp(words: string[]): Heading | undefined {
  const known = (some: string[]): Heading | undefined => PHRASES.get(some.join(' '))
  const plain = words.filter((word) => !WORDS.subject.test(word))
  const direct = known(words) ?? edgeHeading(words) ?? known(plain)
  if (direct) return direct
  const size = known(plain.filter((word) => !WORDS.raw.test(word) && !WORDS.finished.test(word)))
  if (size && SIZES.includes(size.meaning))
    return { ...size, rank: size.rank + (plain.some((word) => WORDS.raw.test(word)) ? -2 : 2) }
  const counted = known(
    plain.filter((word) => !/^(total|pecas|piezas|pieces|parts|chapas|barras|required)$/.test(word)),
  )
  return counted?.meaning === 'quantity' ? counted : undefined
}

export function readHeading(cell: Cell): Heading {
  const text = String(cell).slice(0, LONGEST_HEADING)
  if (text === '#') return { meaning: 'other', rank: 0 }
  const withoutUnit = (some: string): string[] =>
    wordsOf(some.replace(/\p{L}{0,2}\p{Sc}/gu, '')).filter((word) => !parseUnit(word) && !/^e[mn]$/.test(word))
  const bare = withoutUnit(text)
  const heading =
    lookUp(wordsOf(text)) ?? lookUp(bare) ?? pairHeading(bare) ?? lookUp(withoutUnit(text.replace(/[([].*/, '')))
  const unit = unitInText(text)
  // A price by the metre or the kilogram, or of the whole row, is not the price of a piece.
  if (heading?.meaning === 'price' && (unit || /kg|total|sq/i.test(text))) return { meaning: 'other', rank: 0 }
  return { rank: 0, ...heading, unit }
}

export function namesLength({ meaning }: Heading): boolean {
  return SIZES.includes(meaning) && meaning !== 'thickness'
}

/** How many different fields a row names, if it is taken for the header. */
export function countKnownHeadings(cells: Cell[]): number {
  const meanings = cells
    .slice(0, 64)
    .map((cell) => (/\p{L}/u.test(String(cell)) ? readHeading(cell).meaning : undefined))
  return new Set(meanings.filter((meaning) => meaning && meaning !== 'other')).size
}
