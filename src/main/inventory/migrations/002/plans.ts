// What format 2 changes for plans.
export const plans = `
`
