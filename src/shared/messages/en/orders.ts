export const ordersMessages = {}
