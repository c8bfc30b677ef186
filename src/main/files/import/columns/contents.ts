// What the cells of a column look like, whatever its heading says.
import { sum } from '../../../../shared/collections.ts'
import { parseUnit } from '../../../../shared/length-text.ts'
import { TICKS } from '../../../../shared/lengths.ts'
import { anglesIn } from '../angles.ts'
import { answerIn, grainIn, namesMaterial } from '../cell-words.ts'
import { type Cell, filled, isDash, type Row } from '../table.ts'
import type { Header } from '../tables/header.ts'
import { countIn, isMeasure, lengthIn, sizesIn } from '../values.ts'

export interface Content {
  /** Of each sampled row, empty ones too. */
  values: string[]
  /** The filled ones. */
  cells: Cell[]
  /** Most rows have a value. */
  full: boolean
  /** Not every row has the same. */
  varies: boolean
  /** Some value comes twice. */
  repeats: boolean
  numeric: boolean
  whole: boolean
  /** Of the numbers, as millimetres where they name no unit. */
  mean: number
  /** Words, as against numbers, ticks and codes such as `B-12`. */
  wordy: boolean
  /** Numbers the rows: it rises from 0 or 1, or by ones. */
  counter: boolean
  /** Yes, no, and the 2 of both edges. */
  ticks: boolean
  sizes: boolean
  units: boolean
  angles: boolean
  /** The angles of both ends, as in `45/90`, which nothing else looks like. */
  mitres: boolean
  grain: boolean
  materials: boolean
}

const SAMPLE_ROWS = 300

function isCounter(cells: Cell[]): boolean {
  const steps = cells.slice(1).map((cell, at) => Number(cell) - Number(cells[at]))
  return Number(cells[0]) <= 1 ? steps.every((step) => step > 0) : steps.length > 1 && steps.every((step) => step === 1)
}

function contentOf(sample: Row[], column: number): Content {
  const all = sample.map(({ cells }) => (isDash(cells[column]) ? '' : (cells[column] ?? '')))
  const cells = all.filter((cell) => cell !== '')
  const most = (test: (cell: Cell) => unknown): boolean => cells.filter(test).length > cells.length / 2
  const every = (test: (cell: Cell) => unknown): boolean => cells.length > 0 && cells.every(test)
  const values = all.map((cell) => String(cell).toLowerCase())
  const numeric = most(isMeasure)
  const ticks = every((cell) => answerIn(cell) !== undefined || Number(cell) === 2)
  return {
    values,
    cells,
    full: cells.length > all.length / 2,
    varies: new Set(values).size > 1,
    repeats: new Set(values.filter(Boolean)).size < cells.length,
    numeric,
    whole: most((cell) => Number.isInteger(countIn(cell, '.'))),
    mean: sum(cells, (cell) => lengthIn(cell, 'mm', '.') ?? 0) / (cells.length || 1) / TICKS.mm,
    wordy: !numeric && !ticks && most((cell) => /\p{Ll}{2}|\p{L}{3}(?![\w.-]*\d)|\p{Lo}/u.test(String(cell))),
    counter: isCounter(cells),
    ticks,
    sizes: most(sizesIn),
    units: every((cell) => parseUnit(String(cell))),
    angles: most(anglesIn),
    mitres: most((cell) => /^(-?45|90|0)\W+(45|90|0)\W?$/.test(String(cell)) && anglesIn(cell)?.length === 2),
    grain: !numeric && !ticks && every((cell) => String(cell).length < 25 && grainIn(cell)),
    materials: !numeric && most(namesMaterial),
  }
}

/** Of rows from all over the table. Totals and notes, which have few cells, would blur the picture. */
export function contentsOf({ headings, body, row: headerRow }: Header): Content[] {
  const step = Math.ceil(body.length / SAMPLE_ROWS)
  const spread = body.filter((row, at) => at % step === 0 && row.cells.join() !== headerRow?.cells.join())
  const listed = spread.filter(
    (row) => filled(row).length > 1 && row.cells.some((cell) => isMeasure(cell) && Number(cell) !== 0),
  )
  const usual = listed.map((row) => filled(row).length).toSorted((a, b) => a - b)[listed.length >> 1]
  const sample = listed.length > 0 ? listed.filter((row) => filled(row).length > usual / 2) : spread
  return headings.map((_, column) => contentOf(sample, column))
}

/** Rows that agree in all of `others` differ in `content`. */
export function tellsApart(content: Content, others: Content[]): boolean {
  const alike = Map.groupBy(content.values, (_, row) => others.map(({ values }) => values[row]).join('\n'))
  return [...alike.values()].some((values) => new Set(values).size > 1)
}
