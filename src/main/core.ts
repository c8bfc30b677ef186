// What an operation may use. `Workshop` provides it, and nothing below the hosts depends on that class.
import type { Checked, OperationName, Output } from '../shared/api/index.ts'
import type { Settings } from '../shared/api/settings.ts'
import type { Format } from '../shared/format.ts'
import type { Language } from '../shared/messages/translate.ts'
import type { Store } from './inventory/store.ts'
import type { Planner } from './planning/planner-context.ts'

export interface Core extends Planner {
  readonly systemLanguage: Language
  settings(): Settings
  format(): Format
  /** For a copy of the whole database, in or out: other operations wait for it. */
  exclusively<Result>(work: () => Promise<Result>): Promise<Result>
  /** Restores a backup, or starts over, from a workshop held in memory. */
  replaceWith(source: Store): Promise<void>
}

export type Handlers<Names extends OperationName = OperationName> = {
  [Name in Names]: (core: Core, input: Checked<Name>) => Output<Name> | Promise<Output<Name>>
}
