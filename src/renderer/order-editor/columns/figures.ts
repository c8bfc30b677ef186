// The columns of sizes and quantities. In a product they also take formulas.
import type { Formula, Line, Parameter } from '../../../shared/api/orders.ts'
import { cutSizeOf } from '../../../shared/cut-size.ts'
import { problemOf } from '../../../shared/errors.ts'
import type { Format } from '../../../shared/format.ts'
import { LIMITS } from '../../../shared/limits.ts'
import { lineFault } from '../../../shared/line-fault.ts'
import { type Figure, figureOf } from '../../../shared/products.ts'
import { codecOf } from '../../codecs.ts'
import type { Column, ColumnContext } from './column.ts'

/** Follows a formula that was typed in another unit than its material has now: `W - 12 [mm]`. */
const UNIT_TAG = /\s*\[(mm|cm|in)]$/

function typedFormula(text: string, { plainUnit, decimalMark }: Format): Formula {
  const unit = (UNIT_TAG.exec(text)?.[1] as Formula['unit'] | undefined) ?? plainUnit
  return { text: text.replace(UNIT_TAG, '').slice(0, LIMITS.nameLength + 1), unit, decimal: decimalMark }
}

/** The formula's figure, or what is wrong with it. */
function resultOf(figure: Figure, formula: Formula, parameters: Parameter[], { t }: Format): number | string {
  try {
    return figureOf(figure, formula, parameters)
  } catch (error) {
    const { code, values } = problemOf(error)
    return t(code, values)
  }
}

function figureColumn(context: ColumnContext, key: Figure): Omit<Column, 'label' | 'track'> {
  const { parameters, mixedUnits, material } = context
  const isSize = key !== 'quantity'
  const formatOf = (line: Line): Format => context.format.of(material(line.materialId))
  const show = (line: Line, value: number): string =>
    isSize ? formatOf(line)[mixedUnits ? 'sizeWithUnit' : 'size']({ length: value }) : String(value)
  const result = (line: Line, formula = line.formulas[key]): number | string | undefined =>
    formula && resultOf(key, formula, parameters ?? [], context.format)
  return {
    key,
    align: 'end',
    text(line) {
      const formula = line.formulas[key]
      if (!formula) return line[key] ? show(line, line[key]) : ''
      return formula.unit === formatOf(line).plainUnit ? formula.text : `${formula.text} [${formula.unit}]`
    },
    note(line) {
      const value = result(line)
      return typeof value === 'number' ? `= ${show(line, value)}` : undefined
    },
    read(text, line) {
      const codec = codecOf(isSize ? 'length' : 'quantity', formatOf(line))
      const formulas = Object.fromEntries(Object.entries(line.formulas).filter(([figure]) => figure !== key))
      const plain = text === '' ? (isSize ? null : 1) : codec.read(text)
      if (plain !== undefined) return { [key]: plain, formulas }
      if (!parameters || !/\p{L}/u.test(text)) return codec.hint
      const formula = typedFormula(text, formatOf(line))
      const value = result(line, formula)!
      return typeof value === 'string'
        ? value
        : { [key]: Math.max(1, value), formulas: { ...formulas, [key]: formula } }
    },
    fault(line) {
      const value = result(line)
      return typeof value === 'string' ? value : undefined
    },
  }
}

export function sizeColumn(context: ColumnContext, side: 'length' | 'width'): Column {
  const { format, mixedUnits, parameters, material, sizing } = context
  const { t } = format
  const figure = figureColumn(context, side)
  const isBar = (line: Line): boolean => material(line.materialId)?.kind === 'bars'
  return {
    ...figure,
    label: mixedUnits ? t(`common.${side}`) : t(`order.${side}`, { unit: format.unitName }),
    name: t(`common.${side}`),
    track: parameters?.length ? 'minmax(140px, 1fr)' : side === 'length' ? 'minmax(96px, 112px)' : 'minmax(88px, 96px)',
    fault(line) {
      // The width of a bar's row is kept and shown: it may be a quantity in the wrong cell, or a panel to be.
      if (side === 'width' && isBar(line)) return line.width && !line.cut ? t('order.error.barWidth') : undefined
      const missing = lineFault(line, material(line.materialId))
      if (missing) return missing === side ? t('order.error.missing', { field: side }) : undefined
      return figure.fault!(line) ?? (cutSizeOf(line, sizing(line)!)[side]! > 0 ? undefined : t('order.error.banding'))
    },
  }
}

export function quantityColumn(context: ColumnContext): Column {
  const { t } = context.format
  return {
    ...figureColumn(context, 'quantity'),
    label: t('order.quantity'),
    name: t('common.quantity'),
    track: context.parameters?.length ? 'minmax(100px, 0.8fr)' : '54px',
  }
}

export function extraColumn({ format }: ColumnContext): Column {
  const codec = codecOf('count', format)
  return {
    key: 'extra',
    label: format.t('order.extra'),
    name: format.t('order.extraName'),
    track: '62px',
    align: 'end',
    text: ({ extra }) => (extra ? codec.show(extra) : ''),
    read(text) {
      const extra = text === '' ? 0 : codec.read(text)
      return extra === undefined ? codec.hint : { extra }
    },
  }
}
