export const importMessages = {}
