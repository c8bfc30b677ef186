import { mm, tubeShop } from '../support/workshop.js'

/** A plan of two patterns: three bars with a 5000 each and an offcut of 996, then one with a 3500 and an offcut of 2496. */
export async function plannedShop(bars = 10) {
  const shop = await tubeShop(bars)
  const frames = await shop.order([
    [shop.tube, [5000], 3],
    [shop.tube, [3500], 1],
  ])
  const plan = await shop.plan(frames)
  return {
    ...shop,
    frames,
    first: plan,
    tick: (pattern, copies) => shop.mark('plans.tick', plan, { pattern, copies }),
    book: (patterns, fields) =>
      shop.call('plans.book', { id: plan.id, only: patterns && [{ materialId: shop.tube.id, patterns }], ...fields }),
    section: async () => (await shop.view(plan)).sections[0],
    cutOfLines: async () => (await shop.call('orders.get', { id: frames.id })).lines.map(({ cut }) => cut),
    lastEntry: async () => (await shop.call('ledger.entries')).at(-1).id,
  }
}

/** Each pattern as [count, lengths of its parts in mm, codes of its offcuts]. */
export const patternsOf = ({ plan, offcutCodes }) =>
  plan.patterns.map(({ count, parts }, index) => [count, parts.map(({ length }) => length / mm(1)), offcutCodes[index]])

/** What the ledger has charged for parts and waste. */
export async function charged({ call }) {
  const { rows } = await call('ledger.journal')
  return rows.reduce((total, { kind, value }) => total + (kind === 'parts' || kind === 'waste' ? value : 0), 0)
}
