import { backupsMessages } from './backups.ts'
import { cliMessages } from './cli.ts'
import { commonMessages } from './common.ts'
import { compareMessages } from './compare.ts'
import { desktopMessages } from './desktop.ts'
import { exampleMessages } from './example.ts'
import { exportMessages } from './export.ts'
import { horizonMessages } from './horizon.ts'
import { importMessages } from './import.ts'
import { inventoryMessages } from './inventory.ts'
import { layoutMessages } from './layout.ts'
import { ledgerMessages } from './ledger.ts'
import { materialsMessages } from './materials.ts'
import { methodsMessages } from './methods.ts'
import { ordersMessages } from './orders.ts'
import { planMessages } from './plan.ts'
import { planningMessages } from './planning.ts'
import { quoteMessages } from './quote.ts'
import { replayMessages } from './replay.ts'
import { sawMessages } from './saw.ts'
import { shellMessages } from './shell.ts'
import { solverMessages } from './solver.ts'
import { stockMessages } from './stock.ts'

export const portuguese = {
  ...backupsMessages,
  ...cliMessages,
  ...commonMessages,
  ...compareMessages,
  ...desktopMessages,
  ...exampleMessages,
  ...exportMessages,
  ...horizonMessages,
  ...importMessages,
  ...inventoryMessages,
  ...layoutMessages,
  ...ledgerMessages,
  ...materialsMessages,
  ...methodsMessages,
  ...ordersMessages,
  ...planMessages,
  ...planningMessages,
  ...quoteMessages,
  ...replayMessages,
  ...sawMessages,
  ...shellMessages,
  ...solverMessages,
  ...stockMessages,
}
