export const compareMessages = {}
