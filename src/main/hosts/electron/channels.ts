export const CHANNELS = {
  call: 'retalho:call',
  openFile: 'retalho:openFile',
  saveFile: 'retalho:saveFile',
  printFile: 'retalho:printFile',
  command: 'retalho:command',
} as const
