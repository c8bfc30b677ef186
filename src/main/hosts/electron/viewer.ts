import { spawn } from 'node:child_process'
import { shell } from 'electron'

/** On some desktops `xdg-open` runs for as long as the viewer does. One that fails has ended by then. */
const FAILS_WITHIN_MS = 3000

/** Opens a file in the system's viewer. False if there is none. */
export async function openInViewer(path: string): Promise<boolean> {
  // On Linux the promise of `shell.openPath` never settles.
  if (process.platform !== 'linux') return (await shell.openPath(path)) === ''
  return new Promise((resolve) => {
    const child = spawn('xdg-open', [path], { detached: true, stdio: 'ignore' })
    child.on('error', () => resolve(false)).on('exit', (status) => resolve(status === 0))
    child.unref()
    setTimeout(resolve, FAILS_WITHIN_MS, true).unref()
  })
}
