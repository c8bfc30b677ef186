// Ties each declared operation to the code that does it, in the groups of shared/api.
import type { Handlers } from '../core.ts'
import { exportHandlers } from '../files/export/handlers.ts'
import { importHandlers } from '../files/import/handlers.ts'
import { startReplay } from '../planning/replay.ts'
import { quoteHandlers } from '../quotes/handlers.ts'
import { horizonHandlers } from './horizon.ts'
import { layoutHandlers } from './layouts.ts'
import { ledgerHandlers } from './ledger.ts'
import { materialHandlers } from './materials.ts'
import { orderHandlers } from './orders.ts'
import { planHandlers } from './plans.ts'
import { settingsHandlers } from './settings.ts'
import { stockHandlers } from './stock.ts'
import { taskHandlers } from './tasks.ts'

export const HANDLERS: Handlers = {
  ...exportHandlers,
  ...horizonHandlers,
  ...importHandlers,
  ...layoutHandlers,
  ...ledgerHandlers,
  ...materialHandlers,
  ...orderHandlers,
  ...planHandlers,
  ...quoteHandlers,
  ...settingsHandlers,
  ...stockHandlers,
  ...taskHandlers,
  'replay.start': startReplay,
}
