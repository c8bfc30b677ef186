import { type BrowserWindow, ipcMain } from 'electron'
import type { Reply } from '../../../shared/api/index.ts'
import { problemOf } from '../../../shared/errors.ts'
import type { Workshop } from '../../workshop.ts'
import { CHANNELS } from './channels.ts'
import { openFile, printFile, saveFile } from './file-dialogs.ts'

/** Serves the preload's bridge. `afterCall` lets the window's frame follow what a call has changed. */
export function serveBridge(window: BrowserWindow, workshop: Workshop, afterCall: (name: unknown) => void): void {
  function handle(channel: string, answer: (...args: unknown[]) => Promise<Reply>): void {
    ipcMain.handle(channel, ({ senderFrame }, ...args) => {
      const ours =
        !window.isDestroyed() && senderFrame === window.webContents.mainFrame && senderFrame.url.startsWith('file:')
      return ours ? answer(...args) : ({ problem: { code: 'http.foreign' } } satisfies Reply)
    })
  }
  const replying =
    (work: (window: BrowserWindow, input: unknown) => Promise<unknown>) =>
    (input: unknown): Promise<Reply> =>
      work(window, input).then(
        (value) => ({ value }),
        (error) => ({ problem: problemOf(error) }),
      )

  handle(CHANNELS.call, async (name, input) => {
    const reply = await workshop.reply(name, input)
    if (!window.isDestroyed()) afterCall(name)
    return reply
  })
  handle(CHANNELS.openFile, replying(openFile))
  handle(CHANNELS.saveFile, replying(saveFile))
  handle(CHANNELS.printFile, replying(printFile))
}
