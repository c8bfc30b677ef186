import { IntlMessageFormat } from 'intl-messageformat'
import { english } from './en/index.ts'
import { portuguese } from './pt-BR/index.ts'

export const LANGUAGES = ['en', 'pt-BR'] as const
export type Language = (typeof LANGUAGES)[number]

export type MessageKey = keyof typeof english
export type MessageValues = Record<string, string | number>
export type Translate = (key: MessageKey, values?: MessageValues) => string

export const CATALOGUES: Record<Language, Record<MessageKey, string>> = { en: english, 'pt-BR': portuguese }

/** The nearest of our languages to a tag such as `pt_BR.UTF-8` or `en-GB`. */
export function languageOf(tag: string | undefined): Language {
  return tag?.toLowerCase().startsWith('pt') ? 'pt-BR' : 'en'
}

/** Messages are in ICU syntax; values are inserted as plain text. */
export function translator(language: Language): Translate {
  const compiled = new Map<MessageKey, IntlMessageFormat>()
  return (key, values) => {
    let message = compiled.get(key)
    if (!message) {
      message = new IntlMessageFormat(CATALOGUES[language][key], language, undefined, { ignoreTag: true })
      compiled.set(key, message)
    }
    return String(message.format(values))
  }
}
