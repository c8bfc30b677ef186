// Lays blocks down the pages and numbers the pages at the end.
import { type Block, FONTS, heightOf, type Press } from './blocks.ts'
import { INK, POINTS_PER_MM } from './pen.ts'

export const MARGIN = { side: 34, top: 28, bottom: 42 }

/** Blocks that belong together, such as a table or a pattern. */
export interface Passage {
  blocks: Block[]
  /** How many of the first blocks must share a page. */
  together: number
  /** Opens each further page that the passage runs on to. */
  carried?: Block
  bookmark?: string
}

export class Pages {
  private readonly press: Press
  private readonly bottom: number
  private y = Infinity

  constructor(press: Press, paperHeightInMm: number) {
    this.press = press
    this.bottom = paperHeightInMm * POINTS_PER_MM - MARGIN.bottom
  }

  private turn(): void {
    this.press.pen.doc.addPage()
    this.y = MARGIN.top
  }

  private put(block: Block): void {
    block.draw(MARGIN.side, this.y)
    this.y += block.height
  }

  /** What is left of this page, and half of the next. */
  rooms(): number[] {
    return [this.bottom - this.y, (this.bottom - MARGIN.top) / 2]
  }

  add({ blocks, together, carried, bookmark }: Passage): void {
    const opening = heightOf(blocks.slice(0, together))
    if (this.y + opening > this.bottom && this.y > MARGIN.top) this.turn()
    if (bookmark) this.press.pen.doc.outline.addItem(bookmark)
    for (const block of blocks) {
      if (this.y + block.height > this.bottom) {
        this.turn()
        if (carried) this.put(carried)
      }
      this.put(block)
    }
  }

  sign(footer: string): void {
    const { pen, format, width } = this.press
    const pages = pen.doc.bufferedPageRange().count
    const [left, right, y] = [MARGIN.side, MARGIN.side + width, this.bottom + 8]
    for (let page = 1; page <= pages; page++) {
      pen.doc.switchToPage(page - 1)
      pen.line(left, y, right, y, 0.5, INK.rule)
      pen.text(pen.clipped(footer, 0.8 * width, FONTS.note), left, y + 3, FONTS.note)
      pen.text(format.t('export.page', { page, pages }), right, y + 3, FONTS.note, 'right')
    }
  }
}
