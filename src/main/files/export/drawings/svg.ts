// One user unit is one millimetre, centimetre or inch, so the drawing opens at full size.
import type { Rect } from '../../../../shared/cutting/pattern.ts'
import type { Segment } from '../../../../shared/drawing.ts'
import { BAND_WIDTH_IN_EMS, type Figure, inUnit, type Scene, type Text } from './scene.ts'

const escaped = (text: string): string => text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`)

export function writeSvg(scene: Scene): Buffer {
  const n = (ticks: number): number => inUnit(ticks, scene)
  const rect = ({ x, y, length, width }: Rect): string =>
    `<rect x="${n(x)}" y="${n(y)}" width="${n(length)}" height="${n(width)}"/>`
  const part = (shape: Figure['parts'][number]): string =>
    shape.corners ? `<polygon points="${shape.corners.map((corner) => corner.map(n).join()).join(' ')}"/>` : rect(shape)
  const line = ({ x1, y1, x2, y2 }: Segment): string =>
    `<line x1="${n(x1)}" y1="${n(y1)}" x2="${n(x2)}" y2="${n(y2)}"/>`
  const text = ({ text, x, y, size, centred, turned }: Text): string => {
    const turn = turned ? ` transform="rotate(-90 ${n(x)} ${n(y)})"` : ''
    const look = centred ? 'text-anchor="middle"' : 'font-weight="bold"'
    return `<text x="${n(x)}" y="${n(y)}" font-size="${n(size)}" ${look}${turn}>${escaped(text)}</text>`
  }
  const stroke = (colour: string, ems: number): string => `stroke="${colour}" stroke-width="${n(ems * scene.em)}"`
  const layer = (name: string, look: string, elements: string[]): string[] =>
    elements.length > 0 ? [`<g class="${name}" ${look}>`, ...elements, '</g>'] : []
  const figure = ({ sheet, parts, offcuts, defects, cuts, banding, texts }: Figure, index: number): string[] => [
    `<g id="pattern-${index + 1}">`,
    ...layer('sheet', `fill="#c8c8c8" ${stroke('#000', 0.04)}`, [rect(sheet)]),
    ...layer('parts', `fill="#fff" ${stroke('#000', 0.02)}`, parts.map(part)),
    ...layer('offcuts', `fill="#dcefdc" ${stroke('#000', 0.02)}`, offcuts.map(rect)),
    ...layer('defects', 'fill="#c00"', defects.map(rect)),
    ...layer('cuts', stroke('#c00', 0.02), cuts.map(line)),
    ...layer('banding', stroke('#04a', BAND_WIDTH_IN_EMS), banding.map(line)),
    ...layer('text', 'font-family="Roboto, Arial, sans-serif"', texts.map(text)),
    '</g>',
  ]
  const [width, height, unit] = [n(scene.width), n(scene.height), scene.unit]
  const lines = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}${unit}" height="${height}${unit}" viewBox="0 0 ${width} ${height}">`,
    `<title>${escaped(scene.title)}</title>`,
    ...scene.figures.flatMap(figure),
    '</svg>\n',
  ]
  return Buffer.from(lines.join('\n'))
}
