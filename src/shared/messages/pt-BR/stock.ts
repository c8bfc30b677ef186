import type { stockMessages as english } from '../en/stock.ts'

export const stockMessages: typeof english = {}
