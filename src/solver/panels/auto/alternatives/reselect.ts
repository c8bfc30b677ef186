// Annealing on the numbers alone, which is far quicker than on the cuts: each load picks its pattern from a list, and
// sheets move from load to load, until the order is met as nearly as can be. Loads and sheets stay as many as they are.
import type { Remainder } from '../model/model.ts'
import { type Run, shapesIn } from '../model/runs.ts'
import type { SearchContext } from '../context.ts'

/** Shapes visited in all: a few milliseconds. */
const WORK = 600_000
/** The temperature starts at this share of a stack and ends at this share of a sheet. */
const HOT = 0.15
const COLD = 0.05

export function reselect(
  { model, random }: SearchContext,
  remainder: Remainder,
  loads: Run[],
  patterns: Run[],
  height: number,
): Run[] {
  const width = model.shapes.length
  const choices = [...loads, ...patterns]
  const yields = new Int32Array(choices.length * width)
  choices.forEach(({ block }, choice) => shapesIn(block).forEach((shape) => yields[choice * width + shape]++))
  const areas = Float64Array.from(model.shapes, ({ area }) => area)
  const [least, most] = [Int32Array.from(remainder.least), Int32Array.from(remainder.most)]
  const picks = Int32Array.from(loads.keys())
  const counts = Int32Array.from(loads, ({ count }) => count)
  const made = new Int32Array(width)
  for (const { block, count } of loads) for (const shape of shapesIn(block)) made[shape] += count

  /** The area missing or in excess, were `sheets` cut by one pattern instead of another. */
  function misfitAfter(sheets: number, from: number, to: number): number {
    let misfit = 0
    for (let shape = 0; shape < width; shape++) {
      const pieces = made[shape] + sheets * (yields[to * width + shape] - yields[from * width + shape])
      misfit += areas[shape] * Math.max(0, least[shape] - pieces, pieces - most[shape])
    }
    return misfit
  }

  let misfit = misfitAfter(0, 0, 0)
  let best = { misfit, picks: picks.slice(), counts: counts.slice() }
  const moves = Math.ceil(WORK / (width + 8))
  let temperature = Math.max(COLD, HOT * Math.max(...counts))
  const cooling = (COLD / temperature) ** (1 / moves)
  for (let move = 0; move < moves && best.misfit > 0; move++, temperature *= cooling) {
    const load = random.below(loads.length)
    const repicks = move % 2 === 0
    const other = random.below(repicks ? choices.length : loads.length)
    const sheets = repicks ? counts[load] : Math.min(move % 8 === 1 ? 3 : 1, counts[load], height - counts[other])
    const from = picks[load]
    const to = repicks ? other : picks[other]
    if (sheets === 0 || choices[from].sheet !== choices[to].sheet) continue
    const newMisfit = misfitAfter(sheets, from, to)
    if (newMisfit > misfit && random.next() > Math.exp((misfit - newMisfit) / temperature)) continue
    for (let shape = 0; shape < width; shape++)
      made[shape] += sheets * (yields[to * width + shape] - yields[from * width + shape])
    if (repicks) picks[load] = to
    else {
      counts[load] -= sheets
      counts[other] += sheets
    }
    misfit = newMisfit
    if (misfit < best.misfit) best = { misfit, picks: picks.slice(), counts: counts.slice() }
  }
  return loads.flatMap((_, load) =>
    best.counts[load] > 0 ? [{ ...choices[best.picks[load]], count: best.counts[load] }] : [],
  )
}
