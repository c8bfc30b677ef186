// The angles of a bar part's ends. They are typed as a frame has them, 45 and 45, and stored as they lean: 45 and -45.
import type { Line } from '../../../shared/api/orders.ts'
import { cutSizeOf } from '../../../shared/cut-size.ts'
import type { Ends } from '../../../shared/cutting/job.ts'
import { parseNumber } from '../../../shared/length-text.ts'
import { lineFault, mitreFault } from '../../../shared/line-fault.ts'
import type { Column, ColumnContext } from './column.ts'

export function mitreColumn({ format, sizing }: ColumnContext, end: 0 | 1): Column {
  const { t } = format
  const sign = end === 0 ? 1 : -1
  const angleOf = ({ ends }: Line): number => ends?.[end] ?? 0
  const text = (line: Line): string => (angleOf(line) ? format.plain(sign * angleOf(line)) : '')
  return {
    key: `end${end}`,
    label: t('order.mitre', { end }),
    name: t('order.mitreName', { end }),
    track: '64px',
    align: 'center',
    only: 'bars',
    text,
    face(line) {
      if (!angleOf(line)) return '│'
      const sides = [angleOf(line) > 0 ? '╱' : '╲', `${text(line)}°`]
      return (end === 0 ? sides : sides.reverse()).join(' ')
    },
    read(typed, { ends }) {
      const [, minus, number] = /^([-−]?)(.*?)\s*[°º]?$/s.exec(typed)!
      const degrees = typed === '' ? 0 : parseNumber(number, format.decimalMark)
      if (degrees === undefined || degrees > 90) return t('order.error.angle')
      // Many shops call a square cut 90.
      const angle = (minus ? -sign : sign) * (degrees % 90) || 0
      const changed = (ends ?? [0, 0]).with(end, angle) as Ends
      return { ends: changed.some(Boolean) ? changed : null }
    },
    fault(line) {
      const rules = sizing(line)
      if (!angleOf(line) || !rules || lineFault(line, rules.material)) return undefined
      const problem = mitreFault(line.ends, cutSizeOf(line, rules).length, rules.material)
      return problem && t(problem.code, problem.values)
    },
  }
}
