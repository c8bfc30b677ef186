import { contextBridge, ipcRenderer } from 'electron'
import type { Bridge } from '../../../shared/bridge.ts'
import { CHANNELS } from './channels.ts'

const bridge: Bridge = {
  call: (name, input) => ipcRenderer.invoke(CHANNELS.call, name, input),
  openFile: (kind) => ipcRenderer.invoke(CHANNELS.openFile, kind),
  saveFile: (file) => ipcRenderer.invoke(CHANNELS.saveFile, file),
  printFile: (file) => ipcRenderer.invoke(CHANNELS.printFile, file),
  // The page gets the command alone: the event would hand it ipcRenderer.
  onCommand: (listener) => void ipcRenderer.on(CHANNELS.command, (_event, command) => listener(command)),
}

contextBridge.exposeInMainWorld('retalho', bridge)
