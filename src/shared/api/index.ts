// The one API that every host carries. The renderer imports only its types.
import type { z } from 'zod'
import type { Problem } from '../errors.ts'
import { exportOperations } from './exports.ts'
import { horizonOperations } from './horizon.ts'
import { importOperations } from './imports.ts'
import { layoutOperations } from './layouts.ts'
import { ledgerOperations } from './ledger.ts'
import { materialOperations } from './materials.ts'
import { orderOperations } from './orders.ts'
import { planOperations } from './plans.ts'
import { quoteOperations } from './quotes.ts'
import { replayOperations } from './replay.ts'
import { settingsOperations } from './settings.ts'
import { stockOperations } from './stock.ts'
import { taskOperations } from './tasks.ts'

export const OPERATIONS = {
  ...exportOperations,
  ...horizonOperations,
  ...importOperations,
  ...layoutOperations,
  ...ledgerOperations,
  ...materialOperations,
  ...orderOperations,
  ...planOperations,
  ...quoteOperations,
  ...replayOperations,
  ...settingsOperations,
  ...stockOperations,
  ...taskOperations,
}

export type OperationName = keyof typeof OPERATIONS

/** What a caller sends. */
export type Input<Name extends OperationName> = z.input<(typeof OPERATIONS)[Name]['input']>

/** The same once it is checked and its defaults are filled in. */
export type Checked<Name extends OperationName> = z.output<(typeof OPERATIONS)[Name]['input']>

export type Output<Name extends OperationName> = (typeof OPERATIONS)[Name]['output']

/** Errors travel as data, since only the message of a thrown one survives IPC. */
export type Reply<Value = unknown> = { value: Value } | { problem: Problem }
