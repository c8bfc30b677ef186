export const planningMessages = {}
