import type { MessageKey, MessageValues } from './messages/translate.ts'

/** An error as it crosses threads and hosts: the code names a message, shown in the reader's language. */
export interface Problem {
  code: MessageKey
  values?: MessageValues
}

/** An action that cannot be done, for a reason that the user can act on. */
export class Refusal extends Error {
  readonly problem: Problem

  constructor(code: MessageKey, values?: MessageValues) {
    super(values ? `${code} ${JSON.stringify(values)}` : code)
    this.name = 'Refusal'
    this.problem = { code, values }
  }
}

export function problemOf(error: unknown): Problem {
  if (error instanceof Refusal) return error.problem
  return { code: 'common.unexpected', values: { detail: error instanceof Error ? error.message : String(error) } }
}
