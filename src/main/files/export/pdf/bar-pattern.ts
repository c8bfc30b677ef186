// A bar to scale and its cuts. A long bar with short parts runs on over several lines, like text.
import { trimsOf } from '../../../../shared/cutting/job.ts'
import type { Section } from '../../../../shared/api/plans.ts'
import { range } from '../../../../shared/collections.ts'
import type { Layout, PlacedPart } from '../../../../shared/cutting/pattern.ts'
import { partLabel, shapesOf } from '../../../../shared/drawing.ts'
import { offcutsOf } from '../plan-lists.ts'
import { dotted } from '../style.ts'
import { type Block, GUTTER, inColumns, type Press } from './blocks.ts'
import { decisiveSize, writeCaptions } from './captions.ts'
import { grid } from './grid.ts'
import { Painter } from './painter.ts'
import { type Box, INK } from './pen.ts'
import { numbersOf } from './steps.ts'

const BAR_HEIGHT = 22
/** Above each line of the bar, for the numbers of the cuts. */
const HEADROOM = 11
/** Below it, where short parts need tags. */
const TAG_ROOM = 13
const MOST_LINES = 6
/** A run of equal parts needs this many points for its caption. */
const READABLE = 10

/** Equal parts that follow one another. */
function runsOf({ parts }: Layout): PlacedPart[][] {
  const runs: PlacedPart[][] = []
  for (const placed of parts) {
    if (runs.at(-1)?.[0].part === placed.part) runs.at(-1)!.push(placed)
    else runs.push([placed])
  }
  return runs
}

function drawing(press: Press, section: Section, pattern: number): Block {
  const { pen, format, width } = press
  const layout = section.plan.patterns[pattern]
  const { length } = section.job.stock[layout.stock]
  const runs = runsOf(layout).map((run) => run.length * run[0].length)
  const lines = Math.min(MOST_LINES, Math.ceil((READABLE * length) / decisiveSize(runs) / width))
  const scale = (lines * width) / length
  const tagged = [...runs, ...layout.offcuts.map((offcut) => offcut.length)].some((run) => run * scale < READABLE)
  const footroom = tagged ? TAG_ROOM : 2
  const shapes = shapesOf(section, pattern, format)

  function drawLine(line: number, strip: Box): void {
    const painter = new Painter(pen)
    const xOf = (ticks: number): number => strip.x + ticks * scale - line * width
    const boxOf = (from: number, to: number): Box => ({ ...strip, x: from, width: to - from })
    const [left, right] = [strip.x, strip.x + width]
    const seen = shapes
      .map((shape) => ({ shape, from: xOf(shape.x), to: xOf(shape.x + shape.length) }))
      .filter(({ from, to }) => to > left && from < right)
    // What runs past the end of a line is left open there.
    pen.within({ x: left - 0.5, y: strip.y - 1, width: width + 1, height: BAR_HEIGHT + 2 }, () => {
      pen.fill(strip, INK.waste)
      for (const { shape, from, to } of seen) painter.shape(boxOf(from, to), shape.role)
      pen.frame(boxOf(xOf(0), xOf(length)), 0.9)
    })
    // A shape is named on the line that holds its middle.
    const named = seen
      .filter(({ from, to }) => (from + to) / 2 >= left && (from + to) / 2 < right)
      .map(({ shape, from, to }) => ({ shape, box: boxOf(Math.max(from, left), Math.min(to, right)) }))
    const bounds = { ...strip, y: strip.y + BAR_HEIGHT, height: footroom }
    writeCaptions(painter, named, { section, format, scale, bounds })
    layout.cuts.forEach(({ blade }, index) => {
      const x = xOf(blade.x + blade.length / 2)
      if (x >= left && x <= right) painter.badge(String(index + 1), [[x, strip.y - 4.5]])
    })
  }
  const step = HEADROOM + BAR_HEIGHT + footroom
  return {
    height: lines * step + 1,
    draw: (x, y) =>
      range(lines).forEach((line) => drawLine(line, { x, y: y + line * step + HEADROOM, width, height: BAR_HEIGHT })),
  }
}

interface Row {
  cuts?: string
  fence?: string
  each?: number
  name: string
}

function rowsOf({ format }: Press, section: Section, pattern: number, severalOrders: boolean): Row[] {
  const { t } = format
  const layout = section.plan.patterns[pattern]
  const trims = layout.cuts.filter(({ stage }) => stage === 0).length
  const trim = [...new Set(trimsOf(section.job.stock[layout.stock]).slice(0, 2))]
    .map((end) => format.length(end))
    .join(' + ')
  const rows: Row[] =
    trims > 0 ? [{ cuts: numbersOf({ first: 1, last: trims }), name: t('export.trimEnds', { trim }) }] : []
  let first = trims + 1
  for (const run of runsOf(layout)) {
    const info = section.parts[run[0].part]
    // A part that ends flush with the bar needs no cut.
    const last = Math.min(first + run.length - 1, layout.cuts.length)
    rows.push({
      cuts: last >= first ? numbersOf({ first, last }) : '–',
      fence: format.length(run[0].length),
      each: run.length,
      name: dotted(partLabel(info), severalOrders && info.order),
    })
    first += run.length
  }
  const offcuts = offcutsOf(section, pattern)
  return [
    ...rows,
    ...offcuts.map(({ code, size }) => ({ name: dotted(`${t('common.offcut')} ${code}`, format.size(size)) })),
  ]
}

export function barPattern(press: Press, section: Section, pattern: number, severalOrders: boolean): Block[] {
  const width = (press.width - GUTTER) / 2
  const { head, rows } = grid({ ...press, width }, rowsOf(press, section, pattern, severalOrders), [
    { title: 'export.cut', kind: 'key', cell: ({ cuts }) => cuts },
    { title: 'export.stop', kind: 'figure', bold: true, cell: ({ fence }) => fence },
    {
      title: 'export.perBar',
      kind: 'figure',
      cell: ({ each }) => each !== undefined && `${press.format.number(each)} ×`,
    },
    { title: 'common.part', kind: 'text', cell: ({ name }) => name },
  ])
  return [drawing(press, section, pattern), ...inColumns(head, rows, 2, width + GUTTER)]
}
