export const exportMessages = {}
