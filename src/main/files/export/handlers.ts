import type { exportOperations } from '../../../shared/api/exports.ts'
import type { FileData } from '../../../shared/api/operation.ts'
import type { Core, Handlers } from '../../core.ts'
import { exportLedger, exportOffcutLabels, exportPlan, exportPurchases, exportStock } from './files.ts'
import type { ExportedFile, Style } from './style.ts'

function inUserStyle<Input>(write: (core: Core, input: Input, style: Style) => Promise<ExportedFile>) {
  return async (core: Core, input: Input): Promise<FileData> => {
    const { name, bytes } = await write(core, input, { ...core.settings(), format: core.format() })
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
