import { withIds } from '../../bench/generators/job-class.ts'

/** A job file of bars. Stock and parts come as { length: quantity }, or as rows. */
export function barJob(stock, parts, settings = {}) {
  const rows = (given) =>
    withIds(
      Array.isArray(given) ? given : Object.entries(given).map(([length, quantity]) => ({ length: +length, quantity })),
    )
  return { kind: 'bars', stock: rows(stock), parts: rows(parts), ...settings }
}
