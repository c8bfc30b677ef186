// `npm start`: opens the desktop app or, where that cannot be, serves the same interface on loopback.
import { spawnSync } from 'node:child_process'
import { electronBinary } from './electron-binary.js'
import { sandboxRemedy } from './sandbox.js'
import { installAndBuild, root } from './setup.js'

/** Returns why there is no window, or nothing once the user has closed it. */
function runDesktopApp() {
  const { DISPLAY, WAYLAND_DISPLAY } = process.env
  if (process.platform === 'linux' && !DISPLAY && !WAYLAND_DISPLAY) return 'There is no display'
  const binary = electronBinary()
  if (!binary) return "Electron's binary could not be downloaded"
  const remedy = sandboxRemedy(binary)
  if (remedy) {
    console.log(`This system restricts Chromium's sandbox. To open the window, run this once:\n\n  ${remedy}\n`)
    return 'The sandbox cannot start'
  }
  // An editor's terminal may set this, which would start Electron as plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined }
  const { status, signal, error } = spawnSync(binary, [root], { stdio: 'inherit', env })
  return status === 0 || signal === 'SIGINT' ? undefined : `Electron failed (${error?.code ?? signal ?? status})`
}

installAndBuild()
const obstacle = runDesktopApp()
if (obstacle) {
  console.log(`${obstacle}, so Retalho serves its interface to your browser instead.`)
  process.argv.splice(2, 0, 'serve')
  await import('../bin/retalho.js')
}
