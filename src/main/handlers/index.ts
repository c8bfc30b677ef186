// Ties each declared operation to the code that does it, in the groups of shared/api.
import type { Handlers } from '../core.ts'
import { exportHandlers } from '../files/export/handlers.ts'
import { importHandlers } from '../files/import/handlers.ts'
import { ledgerHandlers } from './ledger.ts'
import { materialHandlers } from './materials.ts'
import { orderHandlers } from './orders.ts'
import { outlookHandlers } from './outlook.ts'
import { planHandlers } from './plans.ts'
import { settingsHandlers } from './settings.ts'
import { stockHandlers } from './stock.ts'
import { taskHandlers } from './tasks.ts'

export const HANDLERS: Handlers = {
  ...exportHandlers,
  ...importHandlers,
  ...ledgerHandlers,
  ...materialHandlers,
  ...orderHandlers,
  ...outlookHandlers,
  ...planHandlers,
  ...settingsHandlers,
  ...stockHandlers,
  ...taskHandlers,
}
