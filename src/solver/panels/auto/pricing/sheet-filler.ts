// A valuable pattern for one sheet that holds no more of each shape than is wanted.
//
// The knapsack keeps one strip for each width, and the best strips tend to claim the same parts. So one strip is
// fixed at a time, and the rest of the sheet is solved again with the parts that are left.
import { minBy, range } from '../../../../shared/collections.ts'
import type { Budget } from '../../../search/budget.ts'
import type { Random } from '../../../search/random.ts'
import { holdsPose, type Model } from '../model/model.ts'
import { MOST_CELLS } from './row-table.ts'
import { type Block, type Row, shapesIn } from '../model/runs.ts'
import { type Question, StagedKnapsack } from './knapsack.ts'

/** A favoured shape of a sample is the best of this many. */
const FAVOURED_DRAWS = 8
/** How often the strip to fix is taken from the best sheet that ignores the clashes between its strips. */
const OPTIMISM = 0.9

export interface Filling {
  block: Row
  value: number
}

export interface Effort {
  cells: number
  stages: number
  /** Of a longer list, a sample is used. */
  shapes: number
  /** Whether both directions of the first cut are tried, or one at random. */
  bothWays: boolean
  /** In sheets: the fill that is given up to save a cut. Absent: none. */
  cutValue?: number
}

export const QUICK: Effort = { cells: 128, stages: 3, shapes: 150, bothWays: false }
export const BRISK: Effort = { ...QUICK, cells: 160, stages: 4 }
export const USUAL: Effort = { ...BRISK, bothWays: true }
export const THOROUGH: Effort = { ...USUAL, cells: 600, stages: Infinity }
export const FINEST: Effort = { ...THOROUGH, cells: MOST_CELLS }

export class SheetFiller {
  private readonly model: Model
  private readonly random: Random
  private readonly knapsack: StagedKnapsack
  private readonly caps: Float64Array
  private readonly leastSize: number

  constructor(model: Model, random: Random) {
    this.model = model
    this.random = random
    this.knapsack = new StagedKnapsack(model)
    this.leastSize = model.sizes.reduce((a, b) => Math.min(a, b))
    this.caps = new Float64Array(model.shapes.length)
  }

  /** Undefined if nothing of value fits, or if the budget ran out first. */
  fill(
    sheet: number,
    values: ArrayLike<number>,
    wanted: number[],
    effort: Effort,
    budget: Budget,
  ): Filling | undefined {
    const { model, caps, random } = this
    const { size } = model.sheets[sheet]
    const { cutValue } = effort
    const stages = Math.min(effort.stages, model.stages)
    // Cells of another size lose other rows, and a row stops growing if a part is shorter than a cell.
    const enough = Math.min(THOROUGH.cells, Math.max(...size) / this.leastSize)
    const cells = Math.min(MOST_CELLS, Math.ceil(Math.max(enough, effort.cells * (1 + 0.2 * random.next()))))
    const axes = effort.bothWays ? model.firstAxes : [random.pick(model.firstAxes)]
    const fillings = axes.flatMap((firstAxis) => {
      this.setCaps(sheet, values, wanted, effort.shapes)
      return this.fillStripByStrip({ values, caps, size: [...size], firstAxis, stages, cells, cutValue }, budget) ?? []
    })
    return minBy(fillings, ({ value }) => -value)
  }

  /** Of a list longer than `most`, a sample: a third of it favours the shapes that are worth most for their area. */
  private setCaps(sheet: number, values: ArrayLike<number>, wanted: number[], most: number): void {
    const { caps, model, random } = this
    caps.set(wanted)
    if (caps.length <= most) return
    const fits = (pose: number): boolean => holdsPose(model, model.sheets[sheet], pose)
    const density = (shape: number): number => values[shape] / model.shapes[shape].area
    const others: number[] = []
    for (let shape = 0; shape < caps.length; shape++)
      if (caps[shape] > 0 && values[shape] > 0 && model.shapes[shape].poses.some(fits)) others.push(shape)
    for (let taken = 0; taken < most && others.length > 0; taken++) {
      const draws = range(taken < most / 3 ? FAVOURED_DRAWS : 1).map(() => random.below(others.length))
      others[minBy(draws, (place) => -density(others[place]))!] = others.at(-1)!
      others.pop()
    }
    for (const shape of others) caps[shape] = 0
  }

  /** The question's size and caps shrink as strips are fixed. */
  private fillStripByStrip(question: Question, budget: Budget): Filling | undefined {
    const { knapsack, caps, random } = this
    const { store, table } = knapsack
    const { size, firstAxis: axis } = question
    const fixed: Block[] = []
    let fixedValue = 0
    let best: Filling | undefined
    while (knapsack.buildStrips(question, budget)) {
      knapsack.joinStrips(question, false)
      const hoped = table.bestValue
      const hopedStrips = store.piecesOf(table.bestEnd)
      if (fixedValue + hoped <= (best?.value ?? 0) + 1e-9) break
      if (store.words > 0) knapsack.joinStrips(question, true)
      const strips = store.piecesOf(table.bestEnd)
      if (fixedValue + table.bestValue > (best?.value ?? 0)) {
        const pieces = [...fixed, ...strips.map((strip) => store.unfold(strip, axis ^ 1))]
        best = { block: { axis, pieces }, value: fixedValue + table.bestValue }
      }
      if (table.bestValue >= hoped - 1e-9) break
      const from = random.next() < OPTIMISM ? hopedStrips : strips
      const strip = minBy(from, (piece) => -store.values[piece])!
      const block = store.unfold(strip, axis ^ 1)
      const shapes = shapesIn(block)
      for (let copies = from.filter((piece) => piece === strip).length; copies > 0; copies--) {
        for (const shape of shapes) caps[shape]--
        if (shapes.some((shape) => caps[shape] < 0)) {
          for (const shape of shapes) caps[shape]++
          break
        }
        fixed.push(block)
        fixedValue += store.values[strip]
        size[axis] -= store.sizes[2 * strip + axis]
      }
      if (size[axis] <= 0) break
    }
    return best
  }
}
