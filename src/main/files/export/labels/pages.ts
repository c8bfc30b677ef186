// Prints labels on sheets or a roll, in pure black for thermal printers.
//
//   +--------------------------+
//   | #3 Name of the    +----+ |
//   | part              | QR | |
//   | 720 × 560 mm      +----+ |
//   | material, order   sketch |
//   +--------------------------+
import { setImmediate } from 'node:timers/promises'
import { encode } from 'uqr'
import { LABEL_LAYOUTS, type LabelLayout } from '../../../../shared/media.ts'
import { chunks } from '../pdf/blocks.ts'
import { type Box, type Font, INK, lineHeight, Pen, POINTS_PER_MM } from '../pdf/pen.ts'
import type { Style } from '../style.ts'
import type { Label } from './contents.ts'

/** Printers feed a sheet a millimetre or two off. */
const PADDING = 2.6 * POINTS_PER_MM
/** Clear space between the QR code and anything else, in modules. */
const QUIET_ZONE = 3
/** Length over width: a part past these is drawn at them, so that its edges and grain can still be seen. */
const SKETCH = { narrowest: 0.65, longest: 3.5 }

/** The printable part of each label on a page, row by row. */
function placesOn({ page, label, columns, rows, columnGap }: LabelLayout): Box[] {
  const left = (page.width - columns * label.width - (columns - 1) * columnGap) / 2
  const top = (page.height - rows * label.height) / 2
  return Array.from({ length: columns * rows }, (_, index) => ({
    x: (left + (index % columns) * (label.width + columnGap)) * POINTS_PER_MM + PADDING,
    y: (top + Math.floor(index / columns) * label.height) * POINTS_PER_MM + PADDING,
    width: label.width * POINTS_PER_MM - 2 * PADDING,
    height: label.height * POINTS_PER_MM - 2 * PADDING,
  }))
}

interface QrCode {
  modules: number
  /** PDF operators that outline the dark modules, each one unit square. */
  path: string
}

function qrCodeOf(text: string): QrCode {
  const { size, data } = encode(text, { ecc: 'M', boostEcc: true, border: 0 })
  const runs = data.flatMap((row, y) =>
    [...row.map(Number).join('').matchAll(/1+/g)].map((run) => `${run.index} ${y} ${run[0].length} 1 re`),
  )
  return { modules: size, path: runs.join('\n') }
}

function drawSketch(pen: Pen, { proportion, banded, grain }: NonNullable<Label['sketch']>, room: Box): void {
  const drawn = Math.min(Math.max(proportion, SKETCH.narrowest), SKETCH.longest)
  const width = Math.min(room.width, room.height * drawn)
  const box = { x: room.x + (room.width - width) / 2, y: room.y, width, height: width / drawn }
  const [left, top, right, bottom] = [box.x, box.y, box.x + box.width, box.y + box.height]
  const sides = [
    [left, top, right, top],
    [left, bottom, right, bottom],
    [left, top, left, bottom],
    [right, top, right, bottom],
  ]
  pen.frame(box, 0.4)
  sides.forEach(([x1, y1, x2, y2], edge) => banded[edge] && pen.line(x1, y1, x2, y2, 2.2))
  if (grain) pen.arrow(left + 0.15 * box.width, top + box.height / 2, 0.7 * box.width)
}

function drawTexts(pen: Pen, { title, size, details }: Label, { x, y, width, height }: Box): void {
  const base = Math.min(Math.max(height / 12, 6), 11)
  const [titleFont, detailFont]: Font[] = [{ size: 1.3 * base, bold: true }, { size: base }]
  const sizeFont = pen.shrunk(size, width, { size: 1.7 * base, bold: true })
  const linesIn = (room: number, font: Font): number => Math.floor(room / lineHeight(font))
  const bottom = y + height + 1
  const write = (lines: string[], font: Font): void => {
    for (const line of lines) {
      pen.text(line, x, y, font)
      y += lineHeight(font)
    }
  }
  const forTitle = height - lineHeight(sizeFont) - Math.min(details.length, 3) * lineHeight(detailFont)
  write(pen.wrap(title, width, titleFont, Math.min(3, Math.max(1, linesIn(forTitle, titleFont)))), titleFont)
  write([size], sizeFont)
  details.forEach((detail, index) => {
    const left = linesIn(bottom - y, detailFont)
    const toCome = details.length - index - 1
    if (left > 0) write(pen.wrap(detail, width, detailFont, Math.min(2, Math.max(1, left - toCome))), detailFont)
  })
}

function drawLabel(pen: Pen, label: Label, qr: QrCode, place: Box): void {
  const side = Math.min(0.66 * place.height, 0.3 * place.width)
  const left = place.x + place.width - side
  const clear = (QUIET_ZONE * side) / qr.modules
  pen.doc
    .save()
    .translate(left, place.y)
    .scale(side / qr.modules)
    .fillColor(INK.black)
  pen.doc.addContent(qr.path).fill().restore()
  const top = place.y + side + clear
  const height = Math.min(side, place.y + place.height - top)
  if (label.sketch) drawSketch(pen, label.sketch, { x: left + 1, y: top, width: side - 2, height })
  drawTexts(pen, label, { ...place, y: place.y - 1, width: place.width - side - clear })
}

export async function writeLabels(labels: Label[], title: string, style: Style): Promise<Buffer> {
  const layout = LABEL_LAYOUTS[style.labelFormat]
  const places = placesOn(layout)
  const pen = new Pen(title, layout.page, style)
  const codes = new Map<string, QrCode>()
  for (const page of chunks(labels, places.length)) {
    pen.doc.addPage()
    page.forEach((label, index) => {
      if (!codes.has(label.code)) codes.set(label.code, qrCodeOf(label.code))
      drawLabel(pen, label, codes.get(label.code)!, places[index])
    })
    pen.doc.flushPages()
    await setImmediate()
  }
  return pen.finish()
}
