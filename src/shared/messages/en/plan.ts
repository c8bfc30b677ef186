export const planMessages = {}
