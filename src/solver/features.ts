import { isMitred, type Job } from '../shared/cutting/job.ts'

/** What a job may ask for that a method must either honour or refuse. */
export const FEATURES = ['mitres', 'defects', 'matches', 'sawLimits'] as const
export type Feature = (typeof FEATURES)[number]

export function featuresOf(job: Job): Feature[] {
  const panels = job.kind === 'panels' ? job : undefined
  const has: Record<Feature, unknown> = {
    mitres: isMitred(job),
    defects: job.stock.some(({ quantity, defects }) => quantity !== 0 && defects?.length),
    matches: panels?.matches?.length,
    sawLimits: panels?.saw?.longestCut ?? panels?.saw?.narrowestStrip,
  }
  return FEATURES.filter((feature) => has[feature])
}
