// From an order's costs and terms to its price, for the owner's dialog, the terminal and the client's PDF.
import type { Charge, Quote, Terms } from './api/quotes.ts'
import { sum } from './collections.ts'
import type { Format } from './format.ts'

/** Money is in cents. */
export interface QuoteLine {
  name: string
  amount: string
  cost: number
  price: number
}

export interface Costing {
  lines: QuoteLine[]
  cost: number
  price: number
}

function amountOf(
  { material, pieces, offcuts, extent }: Quote['materials'][number],
  charge: Charge,
  format: Format,
): string {
  const { t } = format
  const { kind } = material
  if (charge === 'used' || !Number.isInteger(pieces) || !Number.isInteger(offcuts))
    return format.of(material).extent(extent[charge], kind)
  const counts = [
    pieces > offcuts && t('export.stockCount', { kind, count: pieces - offcuts }),
    offcuts > 0 && t('export.offcutCount', { count: offcuts }),
  ]
  return counts.filter(Boolean).join(' + ')
}

/** The margin is rounded into each line, so that the lines which the client sees add up to the total. */
export function costingOf({ materials, bandings, cutting }: Quote, terms: Terms, format: Format): Costing {
  const { t } = format
  const { charge, margin, extras } = terms
  const lines = [
    ...materials.map((row) => ({
      name: format.material(row.material),
      amount: amountOf(row, charge, format),
      cost: row.cost[charge],
    })),
    ...bandings.map(({ name, length, cost }) => ({
      name: `${t('export.banding')}: ${name}`,
      amount: format.extent(length, 'bars'),
      cost,
    })),
    ...(cutting.cuts > 0
      ? [{ name: t('quote.cutting'), amount: t('export.cutCount', { count: cutting.cuts }), cost: cutting.cost }]
      : []),
    ...extras
      .filter(({ quantity }) => quantity > 0)
      .map(({ name, quantity, price }) => ({ name, amount: format.number(quantity), cost: quantity * price })),
  ].map((line) => ({ ...line, price: line.cost + Math.round(line.cost * margin) }))
  return { lines, cost: sum(lines, ({ cost }) => cost), price: sum(lines, ({ price }) => price) }
}
