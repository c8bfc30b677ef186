export const stockMessages = {}
