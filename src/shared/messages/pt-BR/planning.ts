import type { planningMessages as english } from '../en/planning.ts'

export const planningMessages: typeof english = {}
