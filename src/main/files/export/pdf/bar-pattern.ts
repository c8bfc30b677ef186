// A bar to scale and its cuts. A long bar with short parts runs on over several lines, like text.
import type { Section } from '../../../../shared/api/plans.ts'
import { range } from '../../../../shared/collections.ts'
import type { Layout, PlacedPart } from '../../../../shared/cutting/pattern.ts'
import { cornersOf, defectsOf, shapesOf } from '../../../../shared/drawing.ts'
import { joinedSteps, numberedSteps } from '../sawing-order.ts'
import { barCuts } from './bar-cuts.ts'
import type { Block, Press } from './blocks.ts'
import { captionWaste, decisiveSize, writeCaptions } from './captions.ts'
import { numberCuts } from './cut-numbers.ts'
import { Painter } from './painter.ts'
import { type Box, INK } from './pen.ts'
import type { Point } from './places.ts'

const BAR_HEIGHT = 22
/** Above each line of the bar, for the numbers of the cuts: in one row, or in three where cuts lie close. */
const HEADROOM = { usual: 11, crowded: 29 }
/** Below it, where short parts need tags. */
const TAG_ROOM = 13
/** So many can step aside in one row. */
const CLOSE_CUTS = 12
/** A number may stand this far past its cut, to clear the one before. The last is where a leader ends. */
const NUDGES = [0, 3, 6, 9, 0]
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
  const steps = joinedSteps(numberedSteps(section, pattern).map((step) => ({ ...step, freed: step.freed.slice(0, 1) })))
  const close = layout.cuts.filter(
    ({ blade }, index) => index > 0 && (blade.x - layout.cuts[index - 1].blade.x) * scale < READABLE,
  )
  const headroom = close.length > CLOSE_CUTS ? HEADROOM.crowded : HEADROOM.usual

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
      for (const { shape, from, to } of seen)
        if (shape.runs) painter.mitredPart(cornersOf(shape, boxOf(from, to)))
        else painter.shape(boxOf(from, to), shape.role)
      for (const { x, length: long } of defectsOf(section, pattern)) painter.defect(boxOf(xOf(x), xOf(x + long)))
      pen.frame(boxOf(xOf(0), xOf(length)), 0.9)
    })
    // A shape is named on the line that holds its middle.
    const named = seen
      .filter(({ from, to }) => (from + to) / 2 >= left && (from + to) / 2 < right)
      .map(({ shape, from, to }) => ({ shape, box: boxOf(Math.max(from, left), Math.min(to, right)) }))
    const bounds = { ...strip, y: strip.y + BAR_HEIGHT, height: footroom }
    writeCaptions(painter, named, { section, format, scale, bounds })
    const pointsOn = (number: number): Point[] => {
      const { blade } = layout.cuts[number - 1]
      const x = xOf(blade.x + blade.length / 2)
      return x >= left && (x < right || line === lines - 1) ? NUDGES.map((nudge) => [x + nudge, strip.y - 4.5]) : []
    }
    const above = { x: left - 12, y: strip.y - headroom, width: width + 24, height: headroom }
    numberCuts(painter, steps, { pointsOn, scale, bounds: above })
    // Beside a mitre, waste has no one length.
    if (!shapes.some(({ runs }) => runs)) captionWaste(painter, named)
  }
  const step = headroom + BAR_HEIGHT + footroom
  return {
    height: lines * step + 1,
    draw: (x, y) =>
      range(lines).forEach((line) => drawLine(line, { x, y: y + line * step + headroom, width, height: BAR_HEIGHT })),
  }
}

export function barPattern(press: Press, section: Section, pattern: number, severalOrders: boolean): Block[] {
  return [drawing(press, section, pattern), ...barCuts(press, section, pattern, severalOrders)]
}
