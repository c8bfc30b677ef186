// A printed table. Columns take the width that their cells need; where that is too much, the widest texts wrap.
import { sum } from '../../../../shared/collections.ts'
import type { MessageKey } from '../../../../shared/messages/translate.ts'
import { type Block, FONTS, heading, paragraph, type Press, space, stack } from './blocks.ts'
import type { Passage } from './pages.ts'
import { type Font, INK, lineHeight } from './pen.ts'

export interface GridColumn<Row> {
  title: MessageKey
  /** A column with nothing in it is left out. */
  cell: (row: Row) => string | false | undefined
  /** Text wraps; the others never do. A key is a code or a size, and a figure is set to the right. */
  kind: 'text' | 'key' | 'figure'
  bold?: boolean
}

export interface Grid {
  head: Block
  rows: Block[]
}

const PADDING = { across: 4, down: 1.5 }
const TICK_BOX = { size: 7, column: 14 }

/** Lowers the widest of the columns that may wrap to one level, at which all fit. */
function fitWidths(natural: number[], wraps: boolean[], room: number): number[] {
  const flexible = natural.filter((_, column) => wraps[column]).sort((a, b) => a - b)
  let left = room - sum(natural, (width) => width) + sum(flexible, (width) => width)
  while (flexible.length > 0 && flexible[0] * flexible.length <= left) left -= flexible.shift()!
  if (flexible.length === 0 && left >= 0) return natural.map((width) => width + left / natural.length)
  const level = left / flexible.length
  // Where that would leave no room to write in, every column wraps.
  if (level < room / 10 && wraps.includes(false))
    return fitWidths(
      natural,
      wraps.map(() => true),
      room,
    )
  return natural.map((width, column) => (wraps[column] ? Math.min(width, level) : width))
}

/** With `ticks`, each row starts with a box to tick. */
export function grid<Row>(press: Press, rows: Row[], declared: GridColumn<Row>[], ticks = false): Grid {
  const { pen, format, width } = press
  const indent = ticks ? TICK_BOX.column : 0
  const columns = declared
    .map((column) => ({ ...column, title: format.t(column.title), texts: rows.map((row) => column.cell(row) || '') }))
    .filter(({ texts }) => texts.some(Boolean))
    .map((column) => ({ ...column, font: column.bold ? FONTS.strong : FONTS.body }))
  const natural = columns.map(({ title, texts, font }) => {
    const widest = texts.reduce((most, text) => Math.max(most, pen.widthOf(text, font)), 0)
    return Math.max(widest, pen.widthOf(title, FONTS.columnTitle)) + 2 * PADDING.across
  })
  const widths = fitWidths(
    natural,
    columns.map(({ kind }) => kind === 'text'),
    width - indent,
  )

  function line(texts: string[], fontOf: (column: number) => Font, rule: string): Block {
    const cells = texts.map((text, column) => pen.wrap(text, widths[column] - 2 * PADDING.across, fontOf(column)))
    const height = Math.max(0, ...cells.map((lines, at) => lines.length * lineHeight(fontOf(at)))) + 2 * PADDING.down
    const draw = (x: number, y: number): void => {
      let left = x + indent
      cells.forEach((lines, column) => {
        const [font, figure] = [fontOf(column), columns[column].kind === 'figure']
        const at = figure ? left + widths[column] - PADDING.across : left + PADDING.across
        lines.forEach((text, index) =>
          pen.text(text, at, y + PADDING.down + index * lineHeight(font), font, figure ? 'right' : 'left'),
        )
        left += widths[column]
      })
      pen.line(x, y + height, x + width, y + height, rule === INK.black ? 0.6 : 0.3, rule)
    }
    return { height, draw }
  }

  const box: Block = {
    height: 0,
    draw: (x, y) => pen.frame({ x: x + 3, y: y + 3.3, width: TICK_BOX.size, height: TICK_BOX.size }),
  }
  return {
    head: line(
      columns.map(({ title }) => title),
      () => FONTS.columnTitle,
      INK.black,
    ),
    rows: rows.map((_, row) => {
      const cells = line(
        columns.map(({ texts }) => texts[row]),
        (column) => columns[column].font,
        INK.rule,
      )
      return ticks ? stack([box, cells]) : cells
    }),
  }
}

/** A table between its heading and its notes; nothing if it has no rows. */
export function titled(
  press: Press,
  title: MessageKey,
  { head, rows }: Grid,
  notes: (string | false)[] = [],
): Passage[] {
  if (rows.length === 0) return []
  const { t } = press.format
  const remarks = notes.flatMap((note) => (note ? paragraph(press, note, FONTS.note) : []))
  return [
    {
      blocks: [heading(press, t(title)), head, ...rows, space(2), ...remarks],
      together: 5,
      carried: stack([heading(press, t('export.continued', { title: t(title) })), head]),
      bookmark: t(title),
    },
  ]
}
