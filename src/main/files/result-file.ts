// Writes the result format of docs/command-line.md.
import type { Plan } from '../../shared/cutting/plan.ts'
import { fromTicks } from '../../shared/lengths.ts'
import type { Translate } from '../../shared/messages/translate.ts'
import type { JobFile } from './job-file.ts'

export function planToJson({ job, unit }: JobFile, plan: Plan, t: Translate): object {
  const flat = job.kind === 'panels'
  const length = (ticks: number): number => fromTicks(ticks, unit)
  const amount = (ticks: number): number => (flat ? length(length(ticks)) : length(ticks))
  const score = (value: number): number => (job.objective === 'offcuts' ? amount(value) : value)
  const { totals } = plan
  return {
    method: plan.method,
    strengths: plan.strengths,
    patterns: plan.patterns.map((pattern) => ({
      stock: job.stock[pattern.stock].id,
      count: pattern.count,
      parts: pattern.parts.map(({ part, x, y, rotated, ends }) => ({
        id: job.parts[part].id,
        x: length(x),
        ...(flat && { y: length(y), rotated }),
        ...(ends && { ends }),
      })),
      offcuts: pattern.offcuts.map((offcut) => ({
        x: length(offcut.x),
        length: length(offcut.length),
        ...(flat && { y: length(offcut.y), width: length(offcut.width) }),
      })),
      rest: pattern.rest,
    })),
    unplaced: plan.unplaced.map(({ part, quantity, reason }) => ({
      id: job.parts[part].id,
      quantity,
      reason: t(`solver.unplaced.${reason}`),
    })),
    optimal: plan.optimal,
    spendsLeast: plan.spendsLeast ?? false,
    rackGain: plan.rackGain,
    objective: score(plan.objective),
    ...(plan.bound !== undefined && { bound: score(plan.bound), gap: plan.gap }),
    quality: { index: plan.rating.index, class: plan.rating.class, grade: plan.grade },
    totals: {
      ...totals,
      material: amount(totals.material),
      inParts: amount(totals.inParts),
      inOffcuts: amount(totals.inOffcuts),
      waste: amount(totals.waste),
      kerfWaste: amount(totals.kerfWaste),
      trimWaste: amount(totals.trimWaste),
      cutLength: length(totals.cutLength),
    },
    seconds: plan.seconds,
  }
}
