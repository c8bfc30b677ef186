export const inventoryMessages = {}
