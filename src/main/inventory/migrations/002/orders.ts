// What format 2 changes for materials, saws and orders.
export const orders = `
`
