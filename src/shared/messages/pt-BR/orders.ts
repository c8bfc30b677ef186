import type { ordersMessages as english } from '../en/orders.ts'

export const ordersMessages: typeof english = {}
