import type { commonMessages as english } from '../en/common.ts'

export const commonMessages: typeof english = {
  'common.unexpected': 'Algo deu errado: {detail}',
  'field.missing': '{field} está faltando.',
  'field.unknown': '{field} não é um campo conhecido.',
  'field.invalid': '{field} não é válido.',
  'field.wrongType':
    '{field} deve ser {expected, select, number {um número} int {um número inteiro} string {um texto} boolean {true ou false} array {uma lista} object {um objeto} other {{expected}}}.',
  'field.notOneOf': '{field} deve ser um destes: {options}.',
  'field.tooSmall': '{field} deve ser no mínimo {limit, number}.',
  'field.notAbove': '{field} deve ser maior que {limit, number}.',
  'field.tooLarge': '{field} deve ser no máximo {limit, number}.',
  'field.tooShort': '{field} é curto demais: o mínimo é {limit, number}.',
  'field.tooLong': '{field} é longo demais: o limite é {limit, number}.',
  'field.duplicate': '{field} repete “{value}”; cada id deve ser único.',
  'field.notRising': '{field} deve crescer de um valor para o seguinte.',
  'field.trimTooLarge': '{field} não deixa nada para cortar.',
}
