import type { Job, Size } from '../../../shared/cutting/job.ts'
import type { Plan } from '../../../shared/cutting/plan.ts'
import type { Format } from '../../../shared/format.ts'
import { verdictOf } from '../../../shared/verdict.ts'

/** A plan for a person at a terminal. */
export function describePlan(format: Format, job: Job, plan: Plan, nameOf: (part: number) => string): string[] {
  const { t } = format
  const { totals, rating } = plan
  const { headline, reason } = verdictOf(plan, format)
  const part = (index: number, quantity: number): string =>
    `${quantity} × ${nameOf(index)} (${format.size(job.parts[index])})`
  const size = (of: Size): string => format.sizeWithUnit(of)
  return [
    ...plan.patterns.flatMap(({ stock, count, parts, offcuts }, pattern) => [
      `${pattern + 1}. ${count} × ${job.stock[stock].id} (${size(job.stock[stock])})`,
      ...[...Map.groupBy(parts, (placed) => placed.part)].map(([index, pieces]) => `    ${part(index, pieces.length)}`),
      ...offcuts.map((offcut) => `    ${t('cli.offcut', { size: size(offcut) })}`),
    ]),
    ...plan.unplaced.map((unplaced) =>
      t('cli.unplaced', {
        part: part(unplaced.part, unplaced.quantity),
        reason: t(`solver.unplaced.${unplaced.reason}`),
      }),
    ),
    '',
    t('cli.totals', {
      kind: job.kind,
      pieces: totals.pieces,
      patterns: totals.patterns,
      waste: format.percent(totals.waste / (totals.material || 1), 2),
      used: totals.offcutsUsed,
      made: totals.offcutsMade,
    }),
    `${headline} ${reason}`,
    t('cli.rating', { index: format.number(rating.index, 3), class: t(`common.class.${rating.class}`) }),
    ...(plan.spendsLeast ? [t('compare.bound.spending')] : []),
    ...(plan.optimal ? [t('solver.optimal', { objective: job.objective })] : []),
    ...(!plan.optimal && plan.gap !== undefined ? [t('solver.gap', { gap: format.percent(plan.gap, 2) })] : []),
  ]
}
