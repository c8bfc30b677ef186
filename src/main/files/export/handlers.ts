import type { exportOperations } from '../../../shared/api/exports.ts'
import type { FileData } from '../../../shared/api/operation.ts'
import type { Handlers } from '../../handlers.ts'
import type { Workshop } from '../../workshop.ts'
import { exportLedger, exportOffcutLabels, exportPlan, exportPurchases, exportStock } from './files.ts'
import type { ExportedFile, Style } from './style.ts'

function inUserStyle<Input>(write: (workshop: Workshop, input: Input, style: Style) => Promise<ExportedFile>) {
  return async (workshop: Workshop, input: Input): Promise<FileData> => {
    const { name, bytes } = await write(workshop, input, { ...workshop.settings(), format: workshop.format() })
    return { name, base64: bytes.toString('base64') }
  }
}

export const exportHandlers: Handlers<keyof typeof exportOperations> = {
  'export.plan': inUserStyle(exportPlan),
  'export.stock': inUserStyle(exportStock),
  'export.ledger': inUserStyle(exportLedger),
  'export.purchases': inUserStyle(exportPurchases),
  'export.offcutLabels': inUserStyle(exportOffcutLabels),
}
