// Days are YYYY-MM-DD in the workshop's own time zone.
import { addMonths } from 'date-fns/addMonths'
import { addWeeks } from 'date-fns/addWeeks'
import { lightFormat } from 'date-fns/lightFormat'
import { parseISO } from 'date-fns/parseISO'
import { startOfISOWeek } from 'date-fns/startOfISOWeek'
import { startOfMonth } from 'date-fns/startOfMonth'
import { subDays } from 'date-fns/subDays'

export function dayOf(date: Date): string {
  return lightFormat(date, 'yyyy-MM-dd')
}

/** Days since 1970, as SQLite's `unixepoch(day) / 86400`. */
export function dayNumber(day: string): number {
  return Date.parse(day) / 86_400_000
}

/** The week (Monday to Sunday) or month that lies `offset` periods after the one holding `day`. */
export function calendarPeriod(span: 'week' | 'month', day: string, offset: number): { from: string; to: string } {
  const [startOf, add] = span === 'week' ? [startOfISOWeek, addWeeks] : [startOfMonth, addMonths]
  const start = add(startOf(parseISO(day)), offset)
  return { from: dayOf(start), to: dayOf(subDays(add(start, 1), 1)) }
}
