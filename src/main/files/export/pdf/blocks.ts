// A page is a stack of blocks. Each knows its height before it is drawn, so that page breaks can be planned.
import { range, sum } from '../../../../shared/collections.ts'
import type { Format } from '../../../../shared/format.ts'
import { type Font, INK, lineHeight, type Pen } from './pen.ts'

export interface Block {
  height: number
  draw(x: number, y: number): void
}

/** What blocks are made with. */
export interface Press {
  pen: Pen
  format: Format
  /** Between the margins. */
  width: number
}

export const FONTS = {
  title: { size: 20, bold: true },
  heading: { size: 11.5, bold: true },
  subheading: { size: 10, bold: true },
  body: { size: 8.5 },
  strong: { size: 8.5, bold: true },
  note: { size: 7.5, ink: INK.soft },
  columnTitle: { size: 7, bold: true, ink: INK.soft },
} satisfies Record<string, Font>

export const GUTTER = 12
const TALLEST_COLUMN = 240

export const heightOf = (blocks: Block[]): number => sum(blocks, ({ height }) => height)

export const space = (height: number): Block => ({ height, draw: () => {} })

export function stack(blocks: Block[]): Block {
  return {
    height: heightOf(blocks),
    draw(x, y) {
      for (const block of blocks) {
        block.draw(x, y)
        y += block.height
      }
    },
  }
}

/** Side by side, each `step` to the right of the one before. */
export function beside(blocks: Block[], step: number): Block {
  return {
    height: Math.max(0, ...blocks.map(({ height }) => height)),
    draw: (x, y) => blocks.forEach((block, index) => block.draw(x + index * step, y)),
  }
}

/** A block for each line. */
export function paragraph({ pen, width }: Press, text: string, font: Font): Block[] {
  return pen
    .wrap(text, width, font)
    .map((line) => ({ height: lineHeight(font) + 1, draw: (x, y) => pen.text(line, x, y, font) }))
}

export function heading(press: Press, text: string): Block {
  return stack([space(12), ...paragraph(press, text, FONTS.heading), space(2)])
}

export function chunks<Item>(items: Item[], size: number): Item[][] {
  return range(Math.ceil(items.length / size)).map((index) => items.slice(index * size, (index + 1) * size))
}

/** The rows under `count` copies of the head, read down each column in turn. A long list makes several blocks. */
export function inColumns(head: Block, rows: Block[], count: number, step: number): Block[] {
  const tallest = rows.reduce((most, { height }) => Math.max(most, height), 0)
  return chunks(rows, count * Math.ceil(TALLEST_COLUMN / tallest)).map((chunk) => {
    const columns = chunks(chunk, Math.ceil(chunk.length / count))
    return beside(
      columns.map((column) => stack([head, ...column])),
      step,
    )
  })
}
