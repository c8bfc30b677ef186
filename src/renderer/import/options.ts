import type { Choices } from '../../shared/api/imports.ts'
import { FILE_UNITS } from '../../shared/list-fields.ts'
import type { Translate } from '../../shared/messages/translate.ts'

type Options<Choice extends keyof Choices> = { value: NonNullable<Choices[Choice]>; label: string }[]

/** The answers that both the fields and the questions offer. */
export function notationOptions(t: Translate): { [Choice in 'unit' | 'thicknessUnit' | 'decimal']: Options<Choice> } {
  const units = FILE_UNITS.map((value) => ({ value, label: t(`import.unit.${value}`) }))
  return {
    unit: units,
    thicknessUnit: units.filter(({ value }) => value !== 'm' && value !== 'ft'),
    decimal: [
      { value: '.', label: t('import.decimal.point') },
      { value: ',', label: t('import.decimal.comma') },
    ],
  }
}
