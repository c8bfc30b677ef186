import type { inventoryMessages as english } from '../en/inventory.ts'

export const inventoryMessages: typeof english = {}
