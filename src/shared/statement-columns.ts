import { fromAmount } from './amounts.ts'
import type { Quantities, Statement } from './api/ledger.ts'
import type { Material } from './api/materials.ts'
import { sum } from './collections.ts'
import type { Format } from './format.ts'
import type { MessageKey } from './messages/translate.ts'
import { STOCK_MOVEMENTS } from './movement-kinds.ts'

export interface StatementColumn {
  title: MessageKey
  of(statement: Statement): Quantities
  /** Not a flow. */
  balance: boolean
}

const flow = (kind: keyof Statement['flows']): StatementColumn => ({
  title: `common.movement.${kind}`,
  of: ({ flows }) => flows[kind],
  balance: false,
})

/** A period's statement as it reads on screen, on paper and in a spreadsheet. */
export const STATEMENT_COLUMNS: StatementColumn[] = [
  { title: 'periods.opening', of: ({ opening }) => opening, balance: true },
  ...STOCK_MOVEMENTS.map(flow),
  { title: 'periods.closing', of: ({ closing }) => closing, balance: true },
  flow('parts'),
  flow('waste'),
]

export const STATEMENT_MEASURES = ['pieces', 'amount', 'value'] as const

export function totalOf(statements: Statement[], column: StatementColumn, measure: keyof Quantities): number {
  return sum(statements, (statement) => column.of(statement)[measure])
}

/** An amount needs its material. */
export function showQuantity(quantity: number, measure: keyof Quantities, format: Format, material?: Material): string {
  if (measure !== 'amount') return measure === 'value' ? format.money(quantity) : format.number(quantity)
  return format.of(material).extent(fromAmount(quantity, material!.kind), material!.kind)
}
