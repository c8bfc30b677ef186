export const importOperations = {}
