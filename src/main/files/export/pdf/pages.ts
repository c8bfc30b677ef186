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
  /** It starts a page of its own, with the paper turned sideways. */
  sideways?: boolean
}

export class Pages {
  private readonly press: Press
  private readonly paper: [width: number, height: number]
  private sideways = false
  private y = Infinity

  constructor(press: Press, paperHeightInMm: number) {
    this.press = press
    this.paper = [press.width + 2 * MARGIN.side, paperHeightInMm * POINTS_PER_MM]
  }

  private get bottom(): number {
    return this.paper[this.sideways ? 0 : 1] - MARGIN.bottom
  }

  /** What a page holds when it is turned sideways. */
  sidewaysRoom(): { width: number; height: number } {
    return { width: this.paper[1] - 2 * MARGIN.side, height: this.paper[0] - MARGIN.top - MARGIN.bottom }
  }

  private turn(): void {
    this.press.pen.doc.addPage({ size: this.sideways ? this.paper.toReversed() : this.paper, margin: 0 })
    this.y = MARGIN.top
  }

  private put(block: Block): void {
    block.draw(MARGIN.side, this.y)
    this.y += block.height
  }

  /** The heights that would save paper, best first: what is left of this page, and half of the next. */
  rooms(): number[] {
    return [this.bottom - this.y, (this.bottom - MARGIN.top) / 2]
  }

  add({ blocks, together, carried, bookmark, sideways = false }: Passage): void {
    if (sideways || this.sideways) this.y = Infinity
    this.sideways = sideways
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
    const { pen, format } = this.press
    const { start, count: pages } = pen.doc.bufferedPageRange()
    for (let page = 1; page <= pages; page++) {
      pen.doc.switchToPage(start + page - 1)
      const [left, right, y] = [MARGIN.side, pen.doc.page.width - MARGIN.side, pen.doc.page.height - MARGIN.bottom + 8]
      pen.line(left, y, right, y, 0.5, INK.rule)
      pen.text(pen.clipped(footer, 0.8 * (right - left), FONTS.note), left, y + 3, FONTS.note)
      pen.text(format.t('export.page', { page, pages }), right, y + 3, FONTS.note, 'right')
    }
  }
}
