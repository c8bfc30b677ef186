import type { Input } from '../../shared/api/index.ts'
import type { Material } from '../../shared/api/materials.ts'
import { useWorkshop } from '../stores/workshop.ts'

type Changes = Omit<Input<'materials.update'>, 'id'>

interface MaterialSettings {
  save(changes: Changes): Promise<unknown>
  /** The props that make a field show one setting and save it as it changes. */
  bound<Key extends keyof Changes>(
    key: Key,
  ): { modelValue: Material[Key]; 'onUpdate:modelValue': (value: Material[Key]) => unknown }
}

export function useMaterialSettings(material: () => Material): MaterialSettings {
  const workshop = useWorkshop()
  const save = (changes: Changes): Promise<unknown> =>
    workshop.change('materials.update', { id: material().id, ...changes })
  return {
    save,
    bound: (key) => ({ modelValue: material()[key], 'onUpdate:modelValue': (value) => save({ [key]: value }) }),
  }
}
