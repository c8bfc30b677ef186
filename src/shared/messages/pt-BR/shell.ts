import type { shellMessages as english } from '../en/shell.ts'

export const shellMessages: typeof english = {}
