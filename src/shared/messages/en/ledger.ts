export const ledgerMessages = {}
