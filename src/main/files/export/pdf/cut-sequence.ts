// The numbered cuts of a sheet, in narrow columns: number, the piece to take up, turn and direction, fence setting, and
// what comes off.
import type { Section } from '../../../../shared/api/plans.ts'
import { sum } from '../../../../shared/collections.ts'
import type { Direction } from '../../../../shared/cutting/job.ts'
import { joinedSteps, marksOf, numberedSteps, numbersOf } from '../sawing-order.ts'
import { type Block, beside, chunks, FONTS, inColumns, type Press, stack } from './blocks.ts'
import { type Font, INK, type Pen } from './pen.ts'

export interface CutSequence {
  /** As one block, if it fits that room. */
  beside(width: number, height: number): Block | undefined
  /** Across the page, in blocks that a page may break between. */
  below(): Block[]
}

const ROW_HEIGHT = 10
/** Before a second column is opened beside the drawing. */
const FEWEST_ROWS = 16
const [PLAIN, BOLD, SOFT]: Font[] = [{ size: 7.5 }, { size: 7.5, bold: true }, { size: 7.5, ink: INK.soft }]
const [CELL_GAP, COLUMN_GAP] = [4, 9]
const SIGN = 6
const SIGNS = 2 * SIGN + 2

export function cutSequence({ pen, format, width: pageWidth }: Press, section: Section, pattern: number): CutSequence {
  const { t } = format
  const steps = joinedSteps(numberedSteps(section, pattern))
  const lines = steps.map((step) => {
    const { cut, takesUp, freed } = step
    const note = marksOf(section, pattern, freed) || (cut.stage === 0 ? t('export.trimNote') : '')
    return {
      texts: [
        numbersOf(step),
        takesUp ? format.size(cut.piece) : '',
        cut.squares ? t('saw.noFence') : format.length(cut.fence),
        note,
      ],
      fonts: [PLAIN, SOFT, cut.squares ? SOFT : BOLD, PLAIN],
    }
  })
  const titles = {
    texts: [
      t('export.cut'),
      steps.some(({ takesUp }) => takesUp) ? t('export.take') : '',
      t('export.fence'),
      t('export.comesOff'),
    ],
    fonts: Array<Font>(4).fill(FONTS.columnTitle),
  }
  const widths = titles.texts.map((_, column) =>
    [titles, ...lines].reduce((most, { texts, fonts }) => Math.max(most, pen.widthOf(texts[column], fonts[column])), 0),
  )
  const columnWidth = sum(widths, (width) => width + CELL_GAP) + SIGNS + COLUMN_GAP
  const signsAt = widths[0] + widths[1] + 2 * CELL_GAP
  const fenceEnd = signsAt + SIGNS + CELL_GAP + widths[2]

  const row = ({ texts, fonts }: typeof titles, rule: string, x: number, y: number): void => {
    pen.text(texts[0], x, y, fonts[0])
    pen.text(texts[1], x + widths[0] + CELL_GAP, y, fonts[1])
    pen.text(texts[2], x + fenceEnd, y, fonts[2], 'right')
    pen.text(texts[3], x + fenceEnd + CELL_GAP, y, fonts[3])
    pen.line(x, y + ROW_HEIGHT - 0.3, x + columnWidth - COLUMN_GAP, y + ROW_HEIGHT - 0.3, 0.3, rule)
  }
  const head: Block = { height: ROW_HEIGHT + 4, draw: (x, y) => row(titles, INK.black, x, y + 4) }
  const rows = steps.map(({ cut }, index): Block => ({
    height: ROW_HEIGHT,
    draw(x, y) {
      row(lines[index], INK.rule, x, y)
      if (cut.turned) drawTurn(pen, x + signsAt, y + 1.7)
      drawDirection(pen, cut.direction, x + signsAt + SIGNS - SIGN, y + 1.7)
    },
  }))
  const columnsIn = (width: number): number => Math.floor((width + COLUMN_GAP) / columnWidth)
  return {
    beside(width, height) {
      if (rows.length === 0) return stack([])
      const needed = Math.ceil(rows.length / Math.max(1, Math.floor((height - head.height) / ROW_HEIGHT)))
      if (needed > columnsIn(width)) return undefined
      const count = Math.max(needed, Math.min(columnsIn(width), Math.ceil(rows.length / FEWEST_ROWS)))
      return beside(
        chunks(rows, Math.ceil(rows.length / count)).map((column) => stack([head, ...column])),
        columnWidth,
      )
    },
    below() {
      const count = columnsIn(pageWidth)
      return inColumns(head, rows, count, (pageWidth + COLUMN_GAP) / count)
    },
  }
}

/** A little sheet with the cut through it, lying as in the drawing. */
export function drawDirection(pen: Pen, direction: Direction, x: number, y: number): void {
  const half = SIGN / 2
  pen.frame({ x, y, width: SIGN, height: SIGN }, 0.2)
  if (direction === 'rip') pen.line(x, y + half, x + SIGN, y + half, 1.1)
  else pen.line(x + half, y, x + half, y + SIGN, 1.1)
}

/** An arrow round a quarter of a circle. */
export function drawTurn({ doc }: Pen, x: number, y: number): void {
  doc
    .moveTo(x, y + 0.7)
    .quadraticCurveTo(x + 4, y + 0.7, x + 4, y + 3.5)
    .lineWidth(0.7)
    .stroke(INK.black)
  doc.polygon([x + 2.3, y + 3.3], [x + 5.7, y + 3.3], [x + 4, y + SIGN]).fill(INK.black)
}
