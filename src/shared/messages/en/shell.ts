export const shellMessages = {}
