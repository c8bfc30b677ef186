// Prints labels on sheets or a roll, in pure black for thermal printers.
//
//   +==========================+  a bar along each side that stands for a banded edge
//   | #3 Name of the    +----+ |
//   | part              | QR | |
//   | 720 × 560 mm      +----+ |
//   | material, order   sketch |
//   +--------------------------+
import { encode } from 'uqr'
import { runOfEnd } from '../../../../shared/cutting/job.ts'
import { cornersOf } from '../../../../shared/drawing.ts'
import { LABEL_LAYOUTS, type LabelLayout } from '../../../../shared/media.ts'
import { chunks } from '../pdf/blocks.ts'
import { type Box, type Font, INK, lineHeight, Pen, POINTS_PER_MM } from '../pdf/pen.ts'
import { EDGES } from '../plan-lists.ts'
import type { Style } from '../style.ts'
import type { Label } from './contents.ts'

/** Printers feed a sheet a millimetre or two off. */
const PADDING = 2.6 * POINTS_PER_MM
/** Clear space between the QR code and anything else, in modules. */
const QUIET_ZONE = 3
/** Length over width: a part past these is drawn at them, so that its edges and grain can still be seen. */
const SKETCH = { narrowest: 0.65, longest: 3.5 }
/** The bars for banded edges, in points: their weight, and the room that they take from the text. */
const BAR = { weight: 3.4, room: 5.2 }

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

/** Solid bars inside the sides of a box that stand for banded edges: top, bottom, left and right. */
function drawBars(pen: Pen, banded: boolean[], box: Box, weight: number): void {
  const { x, y, width, height } = box
  const bars = [
    { ...box, height: weight },
    { ...box, y: y + height - weight, height: weight },
    { ...box, width: weight },
    { ...box, x: x + width - weight, width: weight },
  ]
  for (const bar of bars.filter((_, edge) => banded[edge])) pen.fill(bar, INK.black)
}

function drawSketch(pen: Pen, { proportion, banded, grain, ends }: NonNullable<Label['sketch']>, room: Box): void {
  const drawn = Math.min(Math.max(proportion, SKETCH.narrowest), SKETCH.longest)
  const width = Math.min(room.width, room.height * drawn)
  const box = { x: room.x + (room.width - width) / 2, y: room.y, width, height: width / drawn }
  const [start, end] = (ends ?? [0, 0]).map((angle) =>
    Math.max(-0.45 * width, Math.min(0.45 * width, runOfEnd(box.height, angle))),
  )
  pen.doc
    .polygon(...cornersOf({ length: width, runs: [start, end] }, box))
    .lineWidth(0.5)
    .stroke(INK.black)
  drawBars(pen, banded, box, Math.min(BAR.weight, box.height / 5, box.width / 6))
  if (grain) pen.arrow(box.x + 0.18 * width, box.y + box.height / 2, 0.64 * width)
}

function drawTexts(pen: Pen, { title, size, belongs, details }: Label, { x, y, width, height }: Box): void {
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
  const forTitle =
    height - lineHeight(sizeFont) - Math.min(details.length + Number(Boolean(belongs)), 3) * lineHeight(detailFont)
  write(pen.wrap(title, width, titleFont, Math.min(3, Math.max(1, linesIn(forTitle, titleFont)))), titleFont)
  write([size], sizeFont)
  const strong = { ...detailFont, bold: true }
  if (belongs) write(pen.wrap(belongs, width, strong, linesIn(bottom - y, strong) > 4 ? 2 : 1), strong)
  details.forEach((detail, index) => {
    const left = linesIn(bottom - y, detailFont)
    const toCome = details.length - index - 1
    if (left > 0) write(pen.wrap(detail, width, detailFont, Math.min(2, Math.max(1, left - toCome))), detailFont)
  })
}

function drawLabel(pen: Pen, label: Label, qr: QrCode, whole: Box): void {
  const banded = label.sketch?.banded ?? []
  drawBars(pen, banded, whole, BAR.weight)
  const [above, below, before, after] = EDGES.map((edge) => (banded[edge] ? BAR.room : 0))
  const place = {
    x: whole.x + before,
    y: whole.y + above,
    width: whole.width - before - after,
    height: whole.height - above - below,
  }
  const side = Math.min(0.62 * place.height, 0.3 * place.width)
  const clear = (QUIET_ZONE * side) / qr.modules
  const fromBar = Math.max(0, clear - BAR.room + BAR.weight)
  const left = place.x + place.width - side - (after && fromBar)
  const qrTop = place.y + (above && fromBar)
  pen.doc
    .save()
    .translate(left, qrTop)
    .scale(side / qr.modules)
    .fillColor(INK.black)
  pen.doc.addContent(qr.path).fill().restore()
  const top = qrTop + side + clear
  const height = Math.min(side, place.y + place.height - top)
  if (label.sketch && height > 0) drawSketch(pen, label.sketch, { x: left + 1, y: top, width: side - 2, height })
  drawTexts(pen, label, { ...place, y: place.y - 1, width: left - clear - place.x })
}

export function writeLabels(labels: Label[], title: string, style: Style): Promise<Buffer> {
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
  }
  return pen.finish()
}
