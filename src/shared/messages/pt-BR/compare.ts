import type { compareMessages as english } from '../en/compare.ts'

export const compareMessages: typeof english = {}
