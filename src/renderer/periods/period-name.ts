import type { Settings } from '../../shared/api/settings.ts'
import type { Format } from '../../shared/format.ts'

interface Span {
  from: string
  to: string | null
}

export function periodName({ from, to }: Span, span: Settings['period'], format: Format): string {
  if (span === 'month') return format.day(from, { month: 'long', year: 'numeric' })
  return `${format.day(from)} – ${to ? format.day(to) : format.t('periods.now')}`
}

/** For a chart's axis. */
export function shortPeriodName({ from }: Span, span: Settings['period'], format: Format): string {
  return format.day(from, span === 'month' ? { month: 'short', year: 'numeric' } : { day: 'numeric', month: 'short' })
}
