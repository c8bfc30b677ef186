import { execFile } from 'node:child_process'
import { fileURLToPath } from 'node:url'

export const BIN = fileURLToPath(new URL('../../bin/retalho.js', import.meta.url))

/** Runs the built command line in a process of its own. `json` is its standard output, parsed if it asks for JSON. */
export function retalho(...args) {
  const options = { env: { ...process.env, LC_ALL: 'en_US.UTF-8' }, maxBuffer: 2 ** 28 }
  return new Promise((resolve) => {
    execFile(process.execPath, [BIN, ...args.map(String)], options, (error, stdout, stderr) => {
      resolve({
        status: error?.code ?? 0,
        stdout,
        stderr,
        json: stdout && args.includes('--json') ? JSON.parse(stdout) : undefined,
      })
    })
  })
}
