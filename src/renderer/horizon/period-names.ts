import type { Horizon } from '../../shared/api/horizon.ts'
import type { Format } from '../../shared/format.ts'

/** A month with its whole year, and a week with both its ends, so that neither reads as a day. */
export function periodNames({ span, periods }: Horizon, format: Format): string[] {
  const day = (date: string): string => format.day(date, { day: 'numeric', month: 'short' })
  return periods.map(({ from, to }) =>
    span === 'month' ? format.day(from, { month: 'long', year: 'numeric' }) : `${day(from)} – ${day(to)}`,
  )
}
