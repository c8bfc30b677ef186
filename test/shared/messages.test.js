import { readdirSync, readFileSync } from 'node:fs'
import { IntlMessageFormat } from 'intl-messageformat'
import { expect, test } from 'vitest'
import { CATALOGUES, translator } from '../../src/shared/messages/translate.ts'
import { listMethods } from '../../src/solver/kinds.ts'

const keys = Object.keys(CATALOGUES.en)
const root = new URL('../../src/', import.meta.url)
const source = readdirSync(root, { recursive: true })
  .filter((file) => /\.(ts|vue)$/.test(file) && !/messages.(en|pt-BR)/.test(file))
  .map((file) => readFileSync(new URL(file, root), 'utf8'))
  .join('\n')

const LITERAL = 0
function argumentsOf(elements) {
  return elements.flatMap(({ type, value, options = {} }) => [
    ...(type === LITERAL || !value ? [] : [value]),
    ...Object.values(options).flatMap((option) => argumentsOf(option.value)),
  ])
}

test('no message is missing in Portuguese, and both languages take the same values', () => {
  expect(Object.keys(CATALOGUES['pt-BR']).sort()).toEqual(keys.toSorted())
  for (const key of keys) {
    const [english, portuguese] = ['en', 'pt-BR'].map((language) => {
      const message = new IntlMessageFormat(CATALOGUES[language][key], language, undefined, { ignoreTag: true })
      return new Set(argumentsOf(message.getAst()))
    })
    expect(portuguese, key).toEqual(english)
  }
})

test('every message that the source names exists', () => {
  const named = [...source.matchAll(/\b(?:t|Refusal)\(\s*'([\w.-]+)'/g)].map(([, key]) => key)
  const ofMethods = listMethods().flatMap(({ id }) => [`method.${id}`, `method.${id}.about`])
  expect(named.length).toBeGreaterThan(300)
  expect([...named, ...ofMethods].filter((key) => !keys.includes(key))).toEqual([])
})

test('every message is used, by name or through a template', () => {
  const templates = [...source.matchAll(/`(\w+\.[\w.]*)\$\{/g)].map(([, prefix]) => prefix)
  expect(
    keys.filter((key) => !source.includes(`'${key}'`) && !templates.some((prefix) => key.startsWith(prefix))),
  ).toEqual([])
})

test('a value stays text', () => {
  expect(translator('en')('inventory.bandingExists', { name: '<b>{name}</b>' })).toBe(
    'There is already an edge banding “<b>{name}</b>”.',
  )
})
