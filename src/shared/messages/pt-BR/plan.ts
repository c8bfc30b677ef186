import type { planMessages as english } from '../en/plan.ts'

export const planMessages: typeof english = {}
