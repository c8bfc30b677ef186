export const cliMessages = {}
