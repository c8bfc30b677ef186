// Patterns of strips by two knapsacks (Morabito III, after Gilmore and Gomory): one fills a strip of each width with
// parts, the other fills the sheet with strips.
//
//    exact            trimmed          stacked
//    +---+--+--+      +---+--+--+      +---+--+--+
//    | A |B |B |      | A |C |C |      | A |C |C |
//    |   |  |  |      |   +--+--+      |   +--+--+
//    |   |  |  |      |   |     |      |   |C |C |
//    +---+--+--+      +---+-----+      +---+--+--+
import type { Direction } from '../../../shared/cutting/job.ts'
import { Knapsack } from '../../knapsack.ts'
import type { Budget } from '../../search/budget.ts'
import { opposite } from '../../saw.ts'
import {
  across,
  along,
  bestOf,
  type Filling,
  firstCuts,
  type PatternGenerator,
  repeated,
  type Request,
  type SawRules,
  type Shape,
  split,
} from './shapes.ts'

export type StripStyle = 'exact' | 'trimmed' | 'stacked'

/** The best strips of one width. They hold only until the next width is asked for. */
export interface Strips {
  width: number
  knapsack: Knapsack
  within(length: number): Filling
}

/** How strips of two stages may be filled. With a third stage at hand, trimming is always allowed. */
export function twoStageStyle({ exact, stages = 2 }: SawRules): StripStyle {
  return exact && stages === 2 ? 'exact' : 'trimmed'
}

/** For the width of each shape, narrowest first. */
export function* stripsOf(shapes: Shape[], direction: Direction, length: number, style: StripStyle): Generator<Strips> {
  const sorted = shapes.toSorted((a, b) => across(a, direction) - across(b, direction))
  let knapsack = new Knapsack(length, sorted.length)
  for (let first = 0, end = 0; first < sorted.length; first = end) {
    const width = across(sorted[first], direction)
    while (end < sorted.length && across(sorted[end], direction) === width) end++
    const height = (shape: Shape): number =>
      style === 'stacked' ? Math.min(shape.most, Math.floor(width / across(shape, direction))) : 1
    // A trimmed strip holds all that a narrower one does, so one knapsack grows through all widths.
    if (style !== 'trimmed') knapsack = new Knapsack(length, sorted.length)
    for (let id = style === 'stacked' ? 0 : first; id < end; id++) {
      const shape = sorted[id]
      const most = Math.floor(shape.most / height(shape))
      knapsack.add({ id, most, size: along(shape, direction), value: shape.value * height(shape) })
    }
    const within = (room: number): Filling => {
      const widestFirst = knapsack.idsWithin(room).reverse()
      const stacks = widestFirst.map((id) => split(direction, repeated(sorted[id].leaf, height(sorted[id]))))
      return { value: knapsack.valueWithin(room), tree: split(opposite(direction), stacks) }
    }
    yield { width, knapsack, within }
  }
}

function sheetOfStrips(
  { sheet, shapes, rules }: Request,
  style: StripStyle,
  budget: Budget,
): Filling & { exact: boolean } {
  let exact = true
  const fillings = firstCuts(rules).map((direction) => {
    const [length, width] = [along(sheet, direction), across(sheet, direction)]
    const stack = new Knapsack(width, shapes.length)
    const strips: Filling[] = []
    for (const { width: size, knapsack, within } of stripsOf(shapes, direction, length, style)) {
      const id = strips.push(within(length)) - 1
      stack.add({ id, size, value: strips[id].value, most: Infinity })
      exact &&= knapsack.exact && stack.exact
      if (strips.length % 16 === 0 && budget.spent()) {
        exact = false
        break
      }
    }
    const chosen = stack.idsWithin(width).map((id) => strips[id].tree)
    return { value: stack.valueWithin(width), tree: split(direction, chosen.reverse()) }
  })
  return { ...bestOf(fillings), exact: exact && rules.stages === 2 }
}

export const twoStage: PatternGenerator = (request, budget) =>
  sheetOfStrips(request, twoStageStyle(request.rules), budget)

/** The third stage only parts stacks of equal parts. */
export const threeStage: PatternGenerator = (request, budget) =>
  request.rules.stages === 2 ? twoStage(request, budget) : sheetOfStrips(request, 'stacked', budget)
