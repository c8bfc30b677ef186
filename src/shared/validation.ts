import type { z } from 'zod'
import { Refusal } from './errors.ts'
import type { MessageKey } from './messages/translate.ts'

function fieldName(path: PropertyKey[]): string {
  return (
    path
      .map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`))
      .join('')
      .replace(/^\./, '') || '$'
  )
}

function refusalOf(issue: z.core.$ZodIssue): Refusal {
  const field = fieldName(issue.path)
  if (issue.code === 'unrecognized_keys')
    return new Refusal('field.unknown', { field: fieldName([...issue.path, issue.keys[0]]) })
  // A refinement's message is the key of its text.
  if (issue.code === 'custom') return new Refusal(issue.message as MessageKey, { field, ...issue.params })
  if (issue.input === undefined) return new Refusal('field.missing', { field })
  switch (issue.code) {
    case 'invalid_type':
      return new Refusal('field.wrongType', { field, expected: issue.expected })
    case 'invalid_value':
      return new Refusal('field.notOneOf', { field, options: issue.values.join(', ') })
    case 'too_small':
      if (issue.origin !== 'number') return new Refusal('field.tooShort', { field, limit: Number(issue.minimum) })
      return new Refusal(issue.inclusive ? 'field.tooSmall' : 'field.notAbove', { field, limit: Number(issue.minimum) })
    case 'too_big':
      return new Refusal(issue.origin === 'number' ? 'field.tooLarge' : 'field.tooLong', {
        field,
        limit: Number(issue.maximum),
      })
    default:
      return new Refusal('field.invalid', { field })
  }
}

/** Throws a `Refusal` that names a bad field and what is wrong with it. */
export function validate<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const result = schema.safeParse(input, { reportInput: true })
  if (result.success) return result.data
  // A misspelt field is also a missing one, and its spelling is the better clue.
  const { issues } = result.error
  throw refusalOf(issues.find(({ code }) => code === 'unrecognized_keys') ?? issues[0])
}
