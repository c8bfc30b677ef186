import type { Material, Saw } from '../../../shared/api/materials.ts'
import { limitsOf } from '../../../shared/cutting/fuzzy-limits.ts'
import type { Job, SawLimits } from '../../../shared/cutting/job.ts'
import { cutCostOf, stackOf } from '../../../shared/material-defaults.ts'

function sawLimitsOf(saw: Saw | undefined): SawLimits | undefined {
  if (!saw || !(saw.longestCut || saw.narrowestStrip || saw.thinFirst)) return undefined
  const { longestCut, narrowestStrip, thinFirst } = saw
  return { longestCut: longestCut ?? undefined, narrowestStrip: narrowestStrip ?? undefined, thinFirst }
}

/** The part of a job that a material's settings and its saw decide. `cutCost` is cents: drop it where the stock has no prices. */
export function rulesFor(material: Material, saw?: Saw): Omit<Job, 'stock' | 'parts'> {
  const { kind, objective, kerf, rackPolicy, minOffcut, stages, exact, firstCut, depth, reversible } = material
  return {
    kind,
    objective,
    kerf,
    rackPolicy,
    stack: stackOf(material),
    cutCost: cutCostOf(saw) || undefined,
    fuzzyLimits: limitsOf(material),
    smallLoss: material.smallLoss ?? undefined,
    ...(kind === 'bars'
      ? { minOffcut: minOffcut?.length, ...(depth && { depth, reversible }) }
      : {
          minOffcut: minOffcut ?? undefined,
          stages: stages ?? undefined,
          exact,
          firstCut: firstCut ?? undefined,
          saw: sawLimitsOf(saw),
        }),
  } as Omit<Job, 'stock' | 'parts'>
}
