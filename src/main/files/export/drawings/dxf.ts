// AutoCAD 2007 DXF, which is UTF-8. Layer names are the same in every language, since machines are set up by them.
import { Colors, DxfWriter, LWPolylineFlags, TextHorizontalAlignment, Units, type vec3_t } from '@tarikjabiri/dxf'
import type { Segment } from '../../../../shared/drawing.ts'
import { type Figure, inUnit, type Scene, type Text } from './scene.ts'

const LAYERS = {
  SHEET: Colors.White,
  PARTS: Colors.Blue,
  OFFCUTS: Colors.Green,
  CUTS: Colors.Red,
  BANDING: Colors.Magenta,
  TEXT: Colors.White,
  DEFECTS: Colors.Yellow,
}
type Layer = keyof typeof LAYERS

const UNITS = { mm: Units.Millimeters, cm: Units.Centimeters, in: Units.Inches }

/** DXF measures text by its capitals. */
const CAPITAL_HEIGHT = 0.65

/** To a CAD program `%%c` is a diameter sign, `%<` opens a field, `^J` is a line break and `\U+00E9` a letter. */
function literal(text: string): string {
  return text
    .replaceAll('\\', '\\U+005C')
    .replaceAll('^', '^ ')
    .replace(/%{2,}/g, (run) => '%%%'.repeat(run.length))
    .replaceAll('%<', '%\\U+003C')
}

export function writeDxf(scene: Scene): Buffer {
  const dxf = new DxfWriter()
  dxf.setUnits(UNITS[scene.unit])
  // Some readers settle on UTF-8 only once they have seen both the version and a code page.
  dxf.setVariable('$DWGCODEPAGE', { 3: 'ANSI_1252' })
  dxf.setVariable('$MEASUREMENT', { 70: scene.unit === 'in' ? 0 : 1 })
  // The default font has no accents.
  dxf.document.styleStandard.fontFileName = 'arial.ttf'
  const damaged = scene.figures.some(({ defects }) => defects.length > 0)
  for (const [name, colour] of Object.entries(LAYERS))
    if (damaged || name !== 'DEFECTS') dxf.addLayer(name, colour, 'Continuous')

  // In DXF y runs upwards.
  const point = (x: number, y: number): vec3_t => ({ x: inUnit(x, scene), y: inUnit(scene.height - y, scene), z: 0 })
  const outline = ({ x, y, length, width, corners: slanted }: Figure['parts'][number], layerName: Layer): void => {
    const corners = slanted?.toReversed().map((corner) => point(...corner)) ?? [
      point(x, y + width),
      point(x + length, y + width),
      point(x + length, y),
      point(x, y),
    ]
    dxf.addLWPolyline(
      corners.map((corner) => ({ point: corner })),
      { layerName, flags: LWPolylineFlags.Closed },
    )
  }
  const line = ({ x1, y1, x2, y2 }: Segment, layerName: Layer): void => {
    dxf.addLine(point(x1, y1), point(x2, y2), { layerName })
  }
  const write = ({ text, x, y, size, centred, turned }: Text): void => {
    dxf.addText(point(x, y), inUnit(size * CAPITAL_HEIGHT, scene), literal(text), {
      layerName: 'TEXT',
      rotation: turned ? 90 : 0,
      ...(centred && { horizontalAlignment: TextHorizontalAlignment.Center, secondAlignmentPoint: point(x, y) }),
    })
  }
  for (const { sheet, parts, offcuts, defects, cuts, banding, texts } of scene.figures) {
    outline(sheet, 'SHEET')
    for (const part of parts) outline(part, 'PARTS')
    for (const offcut of offcuts) outline(offcut, 'OFFCUTS')
    for (const defect of defects) outline(defect, 'DEFECTS')
    for (const cut of cuts) line(cut, 'CUTS')
    for (const band of banding) line(band, 'BANDING')
    texts.forEach(write)
  }
  return Buffer.from(`${dxf.stringify()}\n`)
}
