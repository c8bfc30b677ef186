import type { Choices } from '../../shared/api/imports.ts'
import { ANGLE_STYLES, FILE_UNITS, REPETITIONS } from '../../shared/list-fields.ts'
import type { Translate } from '../../shared/messages/translate.ts'

type Options<Choice extends keyof Choices> = { value: NonNullable<Choices[Choice]>; label: string }[]

/** The answers that both the fields and the questions offer. */
export function notationOptions(t: Translate): {
  [Choice in 'unit' | 'thicknessUnit' | 'decimal' | 'angles' | 'repetition']: Options<Choice>
} {
  const units = FILE_UNITS.map((value) => ({ value, label: t(`import.unit.${value}`) }))
  return {
    unit: units,
    thicknessUnit: units.filter(({ value }) => value !== 'm' && value !== 'ft'),
    angles: ANGLE_STYLES.map((value) => ({ value, label: t(`import.angles.${value}`) })),
    repetition: REPETITIONS.map((value) => ({ value, label: t(`import.repetition.${value}`) })),
    decimal: [
      { value: '.', label: t('import.decimal.point') },
      { value: ',', label: t('import.decimal.comma') },
    ],
  }
}
