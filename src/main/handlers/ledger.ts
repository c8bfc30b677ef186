import type { Checked } from '../../shared/api/index.ts'
import type { EntrySummary, ledgerOperations } from '../../shared/api/ledger.ts'
import { Refusal } from '../../shared/errors.ts'
import type { Handlers } from '../core.ts'
import { exportPeriod } from '../files/export/period/file.ts'
import { entryDetails, getEntry, listEntries, reverseStockEntry } from '../inventory/entries.ts'
import { historyOf } from '../inventory/history.ts'
import { journalPage } from '../inventory/journal.ts'
import { closePeriod, lastActivePeriod, readPeriods, reopenPeriod } from '../inventory/periods.ts'
import { statementsOf } from '../inventory/statement.ts'
import type { Store } from '../inventory/store.ts'
import { reversePlanEntry } from '../planning/booking/undo.ts'

/** A plan's entry goes through the plan, whose state has to follow. */
function reverse(store: Store, input: Checked<'ledger.reverse'>): EntrySummary {
  return store.write(() => {
    const { id, planId, reversedBy } = getEntry(store, input.id)
    if (reversedBy) throw new Refusal('ledger.alreadyReversed', { id, by: reversedBy })
    return getEntry(
      store,
      planId ? reversePlanEntry(store, id, input.day, input.reason) : reverseStockEntry(store, input),
    )
  })
}

export const ledgerHandlers: Handlers<keyof typeof ledgerOperations> = {
  'ledger.journal': ({ store }, filter) => journalPage(store, filter),
  'ledger.entries': ({ store }) => listEntries(store),
  'ledger.entry': ({ store }, { id }) => store.read(() => entryDetails(store, id)),
  'ledger.reverse': ({ store }, input) => reverse(store, input),
  'periods.list': ({ store }) => readPeriods(store).list,
  'periods.close': ({ store }) => closePeriod(store),
  'periods.reopen': ({ store }) => reopenPeriod(store),
  'periods.lastActive': ({ store }) => lastActivePeriod(store),
  'periods.export': exportPeriod,
  'periods.statement': ({ store }, { number }) => store.read(() => statementsOf(store, number)),
  'periods.history': ({ store }, { materialId, periods }) => store.read(() => historyOf(store, materialId, periods)),
}
