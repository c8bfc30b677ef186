// What format 2 changes for quotes.
export const quotes = `
`
