// Reads exported files with libraries that share no code with the writers.
import { DOMParser } from '@xmldom/xmldom'
import DxfParser from 'dxf-parser'
import jsQR from 'jsqr'
import readExcelFile from 'read-excel-file/node'
import { getDocumentProxy } from 'unpdf'

const MM_PER_POINT = 25.4 / 72
/** As coarse as a thermal printer. */
const DOTS_PER_MM = 8

export async function exported(shop, operation, input) {
  const { name, base64 } = await shop.call(operation, input)
  return Object.assign(Buffer.from(base64, 'base64'), { name })
}

/** Places are millimetres from the page's top left corner to the start of the text's baseline. */
export async function readPdf(bytes) {
  const pdf = await getDocumentProxy(new Uint8Array(bytes))
  const pages = []
  for (let number = 1; number <= pdf.numPages; number++) {
    const page = await pdf.getPage(number)
    const [, , width, height] = page.view.map((points) => points * MM_PER_POINT)
    const items = (await page.getTextContent()).items
      .filter(({ str }) => str.trim())
      .map(({ str, transform: [a, b, , , x, y], width }) => ({
        text: str,
        x: x * MM_PER_POINT,
        y: height - y * MM_PER_POINT,
        width: width * MM_PER_POINT,
        points: Math.hypot(a, b),
        level: Math.abs(b) < 1e-3,
      }))
    pages.push({
      width,
      height,
      items,
      text: items
        .map(({ text }) => text)
        .join(' ')
        .replace(/\s+/g, ' '),
    })
  }
  return { pages, text: pages.map(({ text }) => text).join(' ') }
}

/** Renders a page, and gives the pixels in each of the boxes (millimetres). */
export async function pixelsIn(bytes, pageNumber, boxes) {
  const canvas = await import('@napi-rs/canvas')
  const page = await (await getDocumentProxy(new Uint8Array(bytes))).getPage(pageNumber)
  const viewport = page.getViewport({ scale: DOTS_PER_MM * MM_PER_POINT })
  const context = canvas.createCanvas(Math.ceil(viewport.width), Math.ceil(viewport.height)).getContext('2d')
  Object.assign(globalThis, { Path2D: canvas.Path2D, DOMMatrix: canvas.DOMMatrix })
  await page.render({ canvasContext: context, viewport }).promise
  return boxes.map((box) => context.getImageData(...box.map((mm) => Math.floor(mm * DOTS_PER_MM))))
}

/** The QR code's text in each of the boxes, or null. */
export async function scan(bytes, pageNumber, boxes) {
  return (await pixelsIn(bytes, pageNumber, boxes)).map(
    ({ data, width, height }) => jsQR(data, width, height, { inversionAttempts: 'dontInvert' })?.data ?? null,
  )
}

/** By sheet name, the rows as objects keyed by the header. */
export async function readWorkbook(bytes) {
  const sheets = await readExcelFile(bytes)
  return Object.fromEntries(
    sheets.map(({ sheet, data: [head, ...rows] }) => [
      sheet,
      rows.map((row) => Object.fromEntries(head.map((title, column) => [title, row[column]]))),
    ]),
  )
}

export function readSvg(bytes) {
  const onError = (_, message) => {
    throw new Error(message)
  }
  const svg = new DOMParser({ onError }).parseFromString(String(bytes), 'image/svg+xml').documentElement
  const all = (tag) => [...svg.getElementsByTagName(tag)]
  const layer = (name) => all('*').filter((element) => element.parentNode.getAttribute('class') === name)
  return { svg, all, layer }
}

export function readDxf(bytes) {
  const dxf = new DxfParser().parseSync(String(bytes))
  return { ...dxf, layer: (name) => dxf.entities.filter(({ layer }) => layer === name) }
}
