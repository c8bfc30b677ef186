// A product's lines at the sizes of one unit.
import type { Formula, LineFields, Parameter, ProductUnit } from './api/orders.ts'
import { Refusal } from './errors.ts'
import { evaluate, evaluateLength } from './formula.ts'
import { MAX_LENGTH } from './lengths.ts'
import { LIMITS } from './limits.ts'

const FIGURES = ['quantity', 'length', 'width'] as const
export type Figure = (typeof FIGURES)[number]

/** Ticks, or a quantity, which may be 0. Throws a `Refusal` if the result is neither. */
export function figureOf(figure: Figure, formula: Formula, parameters: Parameter[]): number {
  const { text } = formula
  if (figure !== 'quantity') {
    const length = evaluateLength(formula, parameters)
    if (length <= 0 || length > MAX_LENGTH) throw new Refusal('formula.noSize', { text })
    return length
  }
  const count = evaluate(formula, parameters)
  if (!Number.isInteger(count) || count < 0 || count > LIMITS.quantity)
    throw new Refusal('formula.noQuantity', { text, count })
  return count
}

/** With figures in place of its formulas. Undefined where a unit of this size has no such part. */
export function workedOut<Given extends LineFields>(line: Given, parameters: Parameter[]): Given | undefined {
  const result = { ...line, formulas: {} }
  for (const figure of FIGURES) {
    const formula = line.formulas[figure]
    if (formula) result[figure] = figureOf(figure, formula, parameters)
    if (result.quantity === 0) return undefined
  }
  return result
}

/** A product's line, showing what its formulas give. One that gives nothing of use leaves the figure as it was. */
export function withUsualFigures<Given extends LineFields>(line: Given, parameters: Parameter[]): Given {
  const result = { ...line }
  for (const figure of FIGURES) {
    const formula = line.formulas[figure]
    try {
      if (formula) result[figure] = Math.max(1, figureOf(figure, formula, parameters))
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
    }
  }
  return result
}

export function parametersOf(usual: Parameter[], { values }: ProductUnit): Parameter[] {
  const given = new Map(Object.entries(values))
  const stray = [...given.keys()].find((key) => !usual.some(({ name }) => name === key))
  if (stray !== undefined) throw new Refusal('formula.unknownName', { name: stray })
  return usual.map((parameter) => ({ ...parameter, value: given.get(parameter.name) ?? parameter.value }))
}
