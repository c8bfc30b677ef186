import type { ledgerMessages as english } from '../en/ledger.ts'

export const ledgerMessages: typeof english = {}
