import { readdirSync, readFileSync } from 'node:fs'
import { extname, join, sep } from 'node:path'
import { INSTALLATION } from '../../installation.ts'

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
}

/** The built interface by URL path. It is read once, so no request ever becomes a path on disk. */
export function readPages(): Map<string, { type: string; bytes: Buffer }> {
  const files = readdirSync(INSTALLATION.renderer, { recursive: true, encoding: 'utf8' }).filter(
    (file) => TYPES[extname(file)],
  )
  return new Map(
    files.map((file) => [
      file === 'index.html' ? '/' : `/${file.replaceAll(sep, '/')}`,
      { type: TYPES[extname(file)], bytes: readFileSync(join(INSTALLATION.renderer, file)) },
    ]),
  )
}
