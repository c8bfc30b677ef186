import type { Checked } from '../../shared/api/index.ts'
import type { Terms } from '../../shared/api/quotes.ts'
import { updateOrder } from '../inventory/orders.ts'
import type { Store } from '../inventory/store.ts'

const FIRST_TERMS: Terms = { charge: 'sheets', margin: 0.3, extras: [], itemised: false, validDays: 15, conditions: '' }

/** The order's own, or else the last ones saved. Another order's extras come with their prices but no quantity. */
export function termsOf(store: Store, orderId: number): Terms {
  const own = store.value<string>('SELECT terms FROM quote_terms WHERE order_id = ?', orderId)
  if (own) return JSON.parse(own)
  const saved = store.value<string>('SELECT terms FROM quote_terms ORDER BY id DESC LIMIT 1')
  const last: Terms = saved ? JSON.parse(saved) : FIRST_TERMS
  return { ...last, extras: last.extras.map((extra) => ({ ...extra, quantity: 0 })) }
}

export function saveTerms(store: Store, { orderId, client, terms }: Checked<'quotes.save'>): void {
  store.write(() => {
    updateOrder(store, { id: orderId, ...(client !== undefined && { client }) })
    const given = Object.entries(terms).filter(([, value]) => value !== undefined)
    const json = JSON.stringify({ ...termsOf(store, orderId), ...Object.fromEntries(given) })
    store.run('INSERT OR REPLACE INTO quote_terms (order_id, terms) VALUES (?, ?)', orderId, json)
  })
}
