export const commonMessages = {
  'common.unexpected': 'Something went wrong: {detail}',
  'field.missing': '{field} is missing.',
  'field.unknown': '{field} is not a known field.',
  'field.invalid': '{field} is not valid.',
  'field.wrongType':
    '{field} must be {expected, select, number {a number} int {a whole number} string {text} boolean {true or false} array {a list} object {an object} other {{expected}}}.',
  'field.notOneOf': '{field} must be one of: {options}.',
  'field.tooSmall': '{field} must be at least {limit, number}.',
  'field.notAbove': '{field} must be more than {limit, number}.',
  'field.tooLarge': '{field} must be at most {limit, number}.',
  'field.tooShort': '{field} is too short: the least is {limit, number}.',
  'field.tooLong': '{field} is too long: the limit is {limit, number}.',
  'field.duplicate': '{field} repeats “{value}”; each id must be unique.',
  'field.notRising': '{field} must rise from each value to the next.',
  'field.trimTooLarge': '{field} leaves nothing to cut.',
}
