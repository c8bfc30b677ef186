import { cliMessages } from './cli.ts'
import { commonMessages } from './common.ts'
import { compareMessages } from './compare.ts'
import { exampleMessages } from './example.ts'
import { exportMessages } from './export.ts'
import { importMessages } from './import.ts'
import { inventoryMessages } from './inventory.ts'
import { ledgerMessages } from './ledger.ts'
import { ordersMessages } from './orders.ts'
import { outlookMessages } from './outlook.ts'
import { planMessages } from './plan.ts'
import { planningMessages } from './planning.ts'
import { shellMessages } from './shell.ts'
import { solverMessages } from './solver.ts'
import { stockMessages } from './stock.ts'

export const english = {
  ...cliMessages,
  ...commonMessages,
  ...compareMessages,
  ...exampleMessages,
  ...exportMessages,
  ...importMessages,
  ...inventoryMessages,
  ...ledgerMessages,
  ...ordersMessages,
  ...outlookMessages,
  ...planMessages,
  ...planningMessages,
  ...shellMessages,
  ...solverMessages,
  ...stockMessages,
}
