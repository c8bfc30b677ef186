// A PDF document with the embedded font. All measures are points, y downwards, and text is placed by its top.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { buffer } from 'node:stream/consumers'
import PDFDocument from 'pdfkit'
import { INSTALLATION } from '../../../installation.ts'
import { oneLine, type Style } from '../style.ts'

export const POINTS_PER_MM = 72 / 25.4

/** Greys that survive a photocopy. */
export const INK = { black: '#000', soft: '#444', rule: '#aaa', waste: '#c4c4c4', band: '#ececec', paper: '#fff' }

export interface Font {
  size: number
  bold?: boolean
  ink?: string
}

export interface Box {
  x: number
  y: number
  width: number
  height: number
}

export type Align = 'left' | 'centre' | 'right'

const SHIFT: Record<Align, number> = { left: 0, centre: 0.5, right: 1 }
const BASELINE = 0.97

export const lineHeight = ({ size }: Font): number => 1.25 * size

export class Pen {
  readonly doc: PDFKit.PDFDocument
  private readonly bytes: Promise<Buffer>

  constructor(title: string, page: { width: number; height: number }, { format, workshopName }: Style) {
    this.doc = new PDFDocument({
      size: [page.width * POINTS_PER_MM, page.height * POINTS_PER_MM],
      margin: 0,
      font: '',
      autoFirstPage: false,
      bufferPages: true,
      lang: format.language,
      displayTitle: true,
      info: { Title: title, Author: oneLine(workshopName), Creator: 'Retalho' },
    })
    for (const weight of ['Regular', 'Bold'])
      this.doc.registerFont(weight, readFileSync(join(INSTALLATION.resources, 'fonts', `Roboto-${weight}.ttf`)))
    this.bytes = buffer(this.doc)
  }

  private use({ size, bold }: Font): PDFKit.PDFDocument {
    return this.doc.font(bold ? 'Bold' : 'Regular', size)
  }

  widthOf(text: string, font: Font): number {
    return this.use(font).widthOfString(oneLine(text))
  }

  /** One line; `x` is its left end, middle or right end. */
  text(text: string, x: number, y: number, font: Font, align: Align = 'left'): void {
    if (text === '') return
    const left = align === 'left' ? x : x - SHIFT[align] * this.widthOf(text, font)
    this.use(font)
      .fillColor(font.ink ?? INK.black)
      .text(oneLine(text), left, y + BASELINE * font.size, { lineBreak: false, baseline: 'alphabetic' })
  }

  /** How many of the first `letters` fit the width; at least one. */
  private fitting(letters: string[], width: number, font: Font): number {
    let used = 0
    const tooFar = letters.findIndex((letter) => (used += this.widthOf(letter, font)) > width)
    return tooFar < 0 ? letters.length : Math.max(1, tooFar)
  }

  /** Breaks at spaces, or inside a word that is too long. What `maxLines` cannot hold ends in an ellipsis. */
  wrap(text: string, width: number, font: Font, maxLines = Infinity): string[] {
    const lines: string[] = []
    let rest = oneLine(text).trim()
    while (this.widthOf(rest, font) > width + 0.01) {
      const letters = [...rest]
      if (lines.length + 1 >= maxLines) {
        const kept = letters.slice(0, this.fitting(letters, width - this.widthOf('…', font), font))
        return [...lines, `${kept.join('').trimEnd()}…`]
      }
      const fits = this.fitting(letters, width, font)
      const space = letters.lastIndexOf(' ', fits)
      const end = space > 0 ? space : fits
      lines.push(letters.slice(0, end).join(''))
      rest = letters.slice(end).join('').trimStart()
      if (rest === '') return lines
    }
    return [...lines, rest]
  }

  clipped(text: string, width: number, font: Font): string {
    return this.wrap(text, width, font, 1)[0]
  }

  /** The font, made smaller if the text needs that to fit the width. */
  shrunk(text: string, width: number, font: Font): Font {
    return { ...font, size: font.size * Math.min(1, width / this.widthOf(text, font)) }
  }

  line(x1: number, y1: number, x2: number, y2: number, weight = 0.5, ink = INK.black): void {
    this.doc.moveTo(x1, y1).lineTo(x2, y2).lineWidth(weight).stroke(ink)
  }

  fill({ x, y, width, height }: Box, ink: string): void {
    this.doc.rect(x, y, width, height).fill(ink)
  }

  frame({ x, y, width, height }: Box, weight = 0.5): void {
    this.doc.rect(x, y, width, height).lineWidth(weight).stroke(INK.black)
  }

  /** Runs `draw` with all that falls outside the box cut off. */
  within({ x, y, width, height }: Box, draw: () => void): void {
    this.doc.save().rect(x, y, width, height).clip()
    draw()
    this.doc.restore()
  }

  /** Runs `draw` a quarter turned about a point, so that its text reads upwards. */
  turned(x: number, y: number, draw: () => void): void {
    this.doc.save().rotate(-90, { origin: [x, y] })
    draw()
    this.doc.restore()
  }

  /** Level, with a head at each end: the sign for grain. */
  arrow(x: number, y: number, length: number): void {
    const head = Math.min(3.5, length / 4)
    this.line(x + head, y, x + length - head, y, 0.7)
    for (const [tip, base] of [
      [x, x + head],
      [x + length, x + length - head],
    ])
      this.doc.polygon([tip, y], [base, y - head / 2], [base, y + head / 2]).fill(INK.black)
  }

  finish(): Promise<Buffer> {
    this.doc.end()
    return this.bytes
  }
}
