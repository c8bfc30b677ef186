import type { outlookMessages as english } from '../en/outlook.ts'

export const outlookMessages: typeof english = {}
