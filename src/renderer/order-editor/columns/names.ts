// The columns that say what a part is, and what it is made of.
import type { Material } from '../../../shared/api/materials.ts'
import { LIMITS } from '../../../shared/limits.ts'
import { lineFault } from '../../../shared/line-fault.ts'
import { fold } from '../../../shared/search-text.ts'
import type { Column, ColumnContext } from './column.ts'

export function nameColumn({ format: { t } }: ColumnContext, key: 'name' | 'unitName'): Column {
  return {
    key,
    label: t(key === 'name' ? 'common.part' : 'order.column.unitName'),
    track: key === 'name' ? 'minmax(116px, 1fr)' : 'minmax(80px, 0.8fr)',
    text: (line) => line[key],
    read: (text) =>
      text.length > LIMITS.nameLength
        ? t('field.tooLong', { field: t('common.name'), limit: LIMITS.nameLength })
        : { [key]: text },
  }
}

export function materialColumn({ format, materials, material, newMaterial }: ColumnContext): Column {
  const { t } = format
  const label = (option: Material): string => format.of(option).material(option)
  const labelled = Map.groupBy(materials, (option) => fold(label(option)))
  const named = Map.groupBy(materials, ({ name }) => fold(name))
  return {
    key: 'materialId',
    label: t('common.material'),
    track: 'minmax(130px, 1.2fr)',
    text: ({ materialId }) => (material(materialId) ? label(material(materialId)!) : ''),
    read(text) {
      const found = labelled.get(fold(text)) ?? named.get(fold(text))
      return text === ''
        ? { materialId: null }
        : found?.length === 1
          ? { materialId: found[0].id }
          : t('order.error.material')
    },
    fault: (line) =>
      lineFault(line, material(line.materialId)) === 'materialId'
        ? t('order.error.missing', { field: 'materialId' })
        : undefined,
    choices: materials.map((option) => label(option)),
    create: {
      label: t('order.newMaterial'),
      run: (name) => newMaterial(name).then((made) => made && { materialId: made.id }),
    },
  }
}
