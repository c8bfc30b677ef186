// Chromium's sandbox needs user namespaces or a setuid helper. Ubuntu 24.04 restricts the first, and npm cannot set up the second.
import { readFileSync, statSync } from 'node:fs'
import { dirname, join } from 'node:path'

const SETUID = 0o4000
/** Each setting under /proc/sys, with the value that denies user namespaces. */
const DENIALS = {
  'kernel/apparmor_restrict_unprivileged_userns': '1',
  'kernel/unprivileged_userns_clone': '0',
  'user/max_user_namespaces': '0',
}

function settingOf(path) {
  try {
    return readFileSync(path, 'utf8').trim()
  } catch {
    return undefined
  }
}

/** The commands that let Electron's binary start, or nothing if it can as it is. */
export function sandboxRemedy(binary, settings = '/proc/sys') {
  if (!Object.entries(DENIALS).some(([name, value]) => settingOf(join(settings, name)) === value)) return undefined
  const helper = join(dirname(binary), 'chrome-sandbox')
  const stats = statSync(helper, { throwIfNoEntry: false })
  if (stats?.uid === 0 && stats.mode & SETUID) return undefined
  const quoted = `'${helper.replaceAll("'", "'\\''")}'`
  return `sudo chown root ${quoted} && sudo chmod 4755 ${quoted}`
}
