// The numbered cuts of a sheet, in narrow columns: number, direction, fence setting and the part that comes off.
import type { Section } from '../../../../shared/api/plans.ts'
import { sum } from '../../../../shared/collections.ts'
import type { Direction } from '../../../../shared/cutting/job.ts'
import type { Layout } from '../../../../shared/cutting/pattern.ts'
import { type Block, FONTS, inColumns, type Press, stack } from './blocks.ts'
import { type Font, INK, type Pen } from './pen.ts'
import { numbersOf, type Step, stepsOf } from './steps.ts'

export interface CutSequence {
  /** As one block, if it fits that room. */
  beside(width: number, height: number): Block | undefined
  /** Across the page, in blocks that a page may break between. */
  below(): Block[]
}

const ROW_HEIGHT = 10
/** Before a second column is opened beside the drawing. */
const FEWEST_ROWS = 16
const [PLAIN, BOLD]: Font[] = [{ size: 7.5 }, { size: 7.5, bold: true }]
const [CELL_GAP, COLUMN_GAP] = [4, 9]
const SIGN = 6

export function cutSequence({ pen, format, width: pageWidth }: Press, { parts }: Section, layout: Layout): CutSequence {
  const { t } = format
  const steps = stepsOf(layout)
  const noteOf = ({ cut, part }: Step): string =>
    cut.stage === 0 ? t('export.trimNote') : part === undefined ? '' : `#${parts[part].mark}`
  const cells = steps.map((step) => [numbersOf(step), format.length(step.cut.fence), noteOf(step)])
  const titles = [t('export.cut'), t('export.fence'), t('common.part')]
  const widths = titles.map((title, column) =>
    cells.reduce((most, row) => Math.max(most, pen.widthOf(row[column], BOLD)), pen.widthOf(title, FONTS.columnTitle)),
  )
  const columnWidth = sum(widths, (width) => width + CELL_GAP) + SIGN + COLUMN_GAP
  const fenceEnd = widths[0] + SIGN + widths[1] + 2 * CELL_GAP

  const row = (texts: string[], fonts: Font[], rule: string, x: number, y: number): void => {
    pen.text(texts[0], x, y, fonts[0])
    pen.text(texts[1], x + fenceEnd, y, fonts[1], 'right')
    pen.text(texts[2], x + fenceEnd + CELL_GAP, y, fonts[0])
    pen.line(x, y + ROW_HEIGHT - 0.3, x + columnWidth - COLUMN_GAP, y + ROW_HEIGHT - 0.3, 0.3, rule)
  }
  const head: Block = {
    height: ROW_HEIGHT + 4,
    draw: (x, y) => row(titles, [FONTS.columnTitle, FONTS.columnTitle], INK.black, x, y + 4),
  }
  const rows = steps.map(({ cut }, index): Block => ({
    height: ROW_HEIGHT,
    draw(x, y) {
      row(cells[index], [PLAIN, BOLD], INK.rule, x, y)
      drawDirection(pen, cut.direction, x + widths[0] + CELL_GAP, y + 1.7)
    },
  }))
  const columnsIn = (width: number): number => Math.floor((width + COLUMN_GAP) / columnWidth)
  return {
    beside(width, height) {
      if (rows.length === 0) return stack([])
      const needed = Math.ceil(rows.length / Math.floor((height - head.height) / ROW_HEIGHT))
      if (needed > columnsIn(width)) return undefined
      const count = Math.min(columnsIn(width), Math.ceil(rows.length / FEWEST_ROWS))
      return stack(inColumns(head, rows, Math.max(needed, count), columnWidth))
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
