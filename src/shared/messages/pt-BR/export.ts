import type { exportMessages as english } from '../en/export.ts'

export const exportMessages: typeof english = {}
