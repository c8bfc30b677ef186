// What format 2 changes for stock and the ledger.
export const books = `
`
