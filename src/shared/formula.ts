// Arithmetic in sizes (`800-30`) and products' formulas (`W/2 - 12`). jsep parses the text, and its tree is walked
// here: nothing is run as code, and only the operators, functions and parameters listed can be reached.
import jsep from 'jsep'
import type { Formula, Parameter } from './api/orders.ts'
import { Refusal } from './errors.ts'
import { parseLength, parseNumber, plainSigns } from './length-text.ts'
import { TICKS } from './lengths.ts'
import { LIMITS } from './limits.ts'

type Operation = (...values: number[]) => number

/** Clears the error of binary fractions, which would make ceil(3.0000000000000004) a 4. */
const tidy = (value: number): number => Number(value.toFixed(9))

const OPERATORS = new Map<string, Operation>([
  ['+', (a, b) => a + b],
  ['-', (a, b) => a - b],
  ['*', (a, b) => a * b],
  ['/', (a, b) => a / b],
  ['<', (a, b) => Number(tidy(a) < tidy(b))],
  ['<=', (a, b) => Number(tidy(a) <= tidy(b))],
  ['>', (a, b) => Number(tidy(a) > tidy(b))],
  ['>=', (a, b) => Number(tidy(a) >= tidy(b))],
  ['==', (a, b) => Number(tidy(a) === tidy(b))],
])
const OF_ONE = new Map<string, Operation>([
  ['round', Math.round],
  ['floor', Math.floor],
  ['ceil', Math.ceil],
  ['sqrt', Math.sqrt],
])
const OF_SEVERAL = new Map<string, Operation>([
  ['min', Math.min],
  ['max', Math.max],
])

const NAME = String.raw`\p{L}[\p{L}\d_]*`
const NUMBER = String.raw`(?:\d+(?:[.,]\d+)*|[.,]\d+)`
const UNIT = String.raw`\s*(?:"|''|(?:mm|cm|m|in|pol)(?![\p{L}\d_]))`
const FEET = String.raw`\s*(?:'(?!')|ft(?![\p{L}_]))`
// The hyphen of `23-1/2` joins, but that of `W/2-1/8` subtracts.
const MIXED = String.raw`(?:\d+\s+|(?<![*/]\s*\d*)\d+-)\d+/\d+`
// As drawings write it, `8' - 3"` is one size.
const BEFORE_INCHES = String.raw`\s*-\s*(?=(?:1[01]|\d)(?:[.,]\d+|\s+\d+/\d+)?\s*(?:"|''|in\b|$))`
const TOKEN = new RegExp(
  [
    NAME,
    String.raw`${NUMBER}${FEET}(?:(?:\s*|-|${BEFORE_INCHES})(?:${MIXED}|\d+/\d+|${NUMBER})(?:${UNIT})?)?`,
    `${MIXED}(?:${UNIT}|${FEET})?`,
    String.raw`(?:\d+/\d+|${NUMBER})(?:${UNIT}|${FEET})`,
    NUMBER,
  ].join('|'),
  'giu',
)

/** The text with each size in it turned into a plain number of the formula's unit, which jsep can read. */
function withPlainNumbers({ text, unit, decimal }: Formula): string {
  const typed = plainSigns(text).replace(/^\s*=/, '').replaceAll('−', '-').replaceAll('÷', '/')
  const commasSeparate = decimal === '.' && /(min|max)\s*\(/i.test(typed)
  return typed.replace(commasSeparate ? /[,;]/g : /;|(?<![\s(*/+-]|^|\d),|,(?!\d)/g, ' , ').replace(TOKEN, (token) => {
    if (/^\p{L}/u.test(token)) return ` ${token.toLowerCase()} `
    const ticks = parseLength(token, unit, decimal)
    // What only looked like a mixed number, as `800-30/2` does, is arithmetic.
    if (ticks === undefined) return /^\d+-\d+\/\d+$/.test(token) ? token : '#'
    // A factor such as 0.70711 is finer than a tick.
    return String(/^\d*[.,]\d{4,}$/.test(token) ? parseNumber(token, decimal) : ticks / TICKS[unit])
  })
}

function valueOf(tree: jsep.Expression, names: Map<string, number>): number {
  const node = tree as jsep.CoreExpression
  const of = (branch: jsep.Expression): number => valueOf(branch, names)
  switch (node.type) {
    case 'Literal':
      return typeof node.value === 'number' ? node.value : NaN
    case 'Identifier':
      if (!names.has(node.name)) throw new Refusal('formula.unknownName', { name: node.name.toUpperCase() })
      return names.get(node.name)!
    case 'UnaryExpression':
      return node.operator === '-' ? -of(node.argument) : NaN
    case 'BinaryExpression':
      return OPERATORS.get(node.operator)?.(of(node.left), of(node.right)) ?? NaN
    case 'ConditionalExpression': {
      const [test, yes, no] = [node.test, node.consequent, node.alternate].map(of)
      return Number.isNaN(test) ? NaN : test ? yes : no
    }
    case 'CallExpression': {
      const functions = node.arguments.length === 1 ? OF_ONE : OF_SEVERAL
      return functions.get(node.callee.name as string)?.(...node.arguments.map(of).map(tidy)) ?? NaN
    }
    default:
      return NaN
  }
}

function parse(formula: Formula): jsep.Expression | undefined {
  try {
    return formula.text.length > LIMITS.nameLength ? undefined : jsep(withPlainNumbers(formula))
  } catch {
    return undefined
  }
}

/** A number of the formula's unit, or a count. Throws a `Refusal` that says what is wrong with the formula. */
export function evaluate(formula: Formula, parameters: Parameter[] = []): number {
  const names = new Map(
    parameters.map(({ name, kind, value }) => [
      name.toLowerCase(),
      kind === 'length' ? value / TICKS[formula.unit] : value,
    ]),
  )
  const tree = parse(formula)
  const value = tree ? valueOf(tree, names) : NaN
  if (!Number.isFinite(value)) throw new Refusal('formula.invalid', { text: formula.text })
  return tidy(value)
}

const EXACT_STEPS = [TICKS.mm / 100, TICKS.in / 1000, TICKS.in / 64]

/** In ticks. A result that no tape shows, such as a third of 1000, goes to the nearest 0.1 mm or 1/64 in. */
export function evaluateLength(formula: Formula, parameters?: Parameter[]): number {
  const ticks = evaluate(formula, parameters) * TICKS[formula.unit]
  const nearest = (step: number): number => Math.round(ticks / step) * step
  const exact = EXACT_STEPS.map(nearest).find((length) => Math.abs(length - ticks) < 0.01)
  return exact ?? nearest(formula.unit === 'in' ? TICKS.in / 64 : TICKS.mm / 10)
}

/** In ticks: a size, or arithmetic on sizes. Undefined if it is neither. */
export function readLength(typed: Formula): number | undefined {
  // `23-1/2` is one size, and `24 - 1/2` a subtraction.
  const subtracts = /\s-|-\s/.test(typed.text)
  const size = subtracts ? undefined : parseLength(typed.text, typed.unit, typed.decimal)
  try {
    return size ?? evaluateLength(typed)
  } catch {
    return undefined
  }
}
