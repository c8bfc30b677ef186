import type { ledgerOperations } from '../../shared/api/ledger.ts'
import type { Handlers } from '../core.ts'
import { historyOf } from '../inventory/history.ts'
import { journalPage } from '../inventory/journal.ts'
import { closePeriod, readPeriods } from '../inventory/periods.ts'
import { statementsOf } from '../inventory/statement.ts'

export const ledgerHandlers: Handlers<keyof typeof ledgerOperations> = {
  'ledger.journal': ({ store }, filter) => journalPage(store, filter),
  'periods.list': ({ store }) => readPeriods(store).list,
  'periods.close': ({ store }) => closePeriod(store),
  'periods.statement': ({ store }, { number }) => store.read(() => statementsOf(store, number)),
  'periods.history': ({ store }, { materialId, periods }) => store.read(() => historyOf(store, materialId, periods)),
}
