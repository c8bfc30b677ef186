export const outlookMessages = {}
