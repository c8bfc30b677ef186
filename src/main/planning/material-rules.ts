import type { Material } from '../../shared/api/materials.ts'
import type { Job } from '../../shared/cutting/job.ts'
import { stackOf } from '../../shared/material-defaults.ts'

/** The part of a job that a material's settings decide. */
export function rulesFor(material: Material): Omit<Job, 'stock' | 'parts'> {
  const { kind, objective, kerf, rackPolicy, minOffcut, stages, exact, firstCut, fuzzyLimits } = material
  return {
    kind,
    objective,
    kerf,
    rackPolicy,
    stack: stackOf(material),
    fuzzyLimits: fuzzyLimits ?? undefined,
    ...(kind === 'bars'
      ? { minOffcut: minOffcut?.length }
      : { minOffcut: minOffcut ?? undefined, stages: stages ?? undefined, exact, firstCut: firstCut ?? undefined }),
  } as Omit<Job, 'stock' | 'parts'>
}
