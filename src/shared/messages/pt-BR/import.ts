import type { importMessages as english } from '../en/import.ts'

export const importMessages: typeof english = {}
