import type { JournalRow } from './api/ledger.ts'
import type { Translate } from './messages/translate.ts'

export const STOCK_MOVEMENTS = ['receipt', 'cut', 'offcut', 'scrap', 'correction', 'count'] as const

/** `parts` and `waste` change no stock: they say what became of the material cut. */
export const MOVEMENT_KINDS = [...STOCK_MOVEMENTS, 'parts', 'waste'] as const

/** What a movement's kind does not tell. */
export function remarksOn({ action, kind, damaged, pieces, reverses }: JournalRow, t: Translate): string[] {
  const told = action === kind || action === 'booking' || (action === 'damage' && (damaged || pieces !== 0))
  const remark = action === 'reversal' ? t('ledger.reverses', { id: reverses! }) : t(`ledger.action.${action}`)
  return [...(told ? [] : [remark]), ...(damaged ? [t('stock.damaged')] : [])]
}
