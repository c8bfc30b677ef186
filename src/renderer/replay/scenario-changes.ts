import type { Material } from '../../shared/api/materials.ts'
import type { Scenario } from '../../shared/api/replay.ts'
import type { Format } from '../../shared/format.ts'

/** In a few words, how a scenario differs from the material's settings. */
export function changesOf(scenario: Scenario, material: Material, methodName: string, format: Format): string {
  const { t } = format
  const { objective = material.objective, rackPolicy } = scenario
  const smallest = ({ minOffcut: size }: Scenario | Material): string =>
    size ? t('replay.keepsFrom', { size: format.of(material).sizeWithUnit(size) }) : t('replay.keepsNone')
  const clearing = rackPolicy.clearing - material.rackPolicy.clearing
  const changes = [
    objective !== material.objective && t(`materials.objective.${objective}`),
    smallest(scenario) !== smallest(material) && smallest(scenario),
    clearing !== 0 && t(clearing > 0 ? 'materials.clearRack' : 'materials.leastWaste'),
    rackPolicy.offcutsFirst !== material.rackPolicy.offcutsFirst &&
      t('replay.offcutsFirst', { first: String(rackPolicy.offcutsFirst) }),
    scenario.method !== 'auto' && methodName,
  ]
  return changes.filter(Boolean).join(' · ') || t('replay.unchanged')
}
