// Serves the interface and the API on loopback. Any page in the user's browser can send requests here, so each must
// name this host (against DNS rebinding), come from our own origin, and carry the token made at launch.
import { randomBytes, timingSafeEqual } from 'node:crypto'
import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { CONTENT_POLICY } from '../../../shared/content-policy.ts'
import { Refusal } from '../../../shared/errors.ts'
import { LIMITS } from '../../../shared/limits.ts'
import type { MessageKey, MessageValues } from '../../../shared/messages/translate.ts'
import type { Workshop } from '../../workshop.ts'
import { readPages } from './pages.ts'

const LOOPBACK = '127.0.0.1'
const HEADERS = {
  'Content-Security-Policy': `${CONTENT_POLICY}; frame-ancestors 'none'`,
  'X-Content-Type-Options': 'nosniff',
  'Referrer-Policy': 'same-origin',
  'Cache-Control': 'no-store',
}

/** Room for the largest file in base64. */
function bodyLimit(operation: string): number {
  return 1.5 * (operation === 'backups.restoreFile' ? LIMITS.backupBytes : LIMITS.fileBytes)
}

async function readBody(request: IncomingMessage, limit: number): Promise<string | undefined> {
  if (Number(request.headers['content-length']) > limit) return undefined
  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of request.iterator({ destroyOnReturn: false })) {
    if ((size += chunk.length) > limit) return undefined
    chunks.push(chunk)
  }
  return Buffer.concat(chunks).toString()
}

export async function serve(workshop: Workshop, port: number): Promise<{ url: string; close: () => Promise<void> }> {
  const token = randomBytes(24).toString('base64url')
  const pages = readPages()
  const isToken = (given: Buffer): boolean =>
    given.length === token.length && timingSafeEqual(given, Buffer.from(token))

  async function respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const send = (status: number, type: string, body: string | Buffer): void =>
      void response.writeHead(status, { ...HEADERS, 'Content-Type': type }).end(body)
    const refuse = (status: number, code: MessageKey, values?: MessageValues): void => {
      response.setHeader('Connection', 'close')
      if (request.method === 'POST') send(status, 'application/json', JSON.stringify({ problem: { code, values } }))
      else send(status, 'text/plain; charset=utf-8', workshop.format().t(code, values))
    }
    const { host, origin, authorization = '' } = request.headers
    const ownHost = [LOOPBACK, 'localhost'].some((name) => host === `${name}:${request.socket.localPort}`)
    if (!ownHost || (origin !== undefined && origin !== `http://${host}`)) return refuse(403, 'http.foreign')

    const { pathname, searchParams } = new URL(`http://${host}${request.url}`)
    const page = request.method === 'GET' ? pages.get(pathname) : undefined
    // Scripts, styles and fonts are the same for everyone, and the page cannot add a token to their requests.
    if (page && pathname !== '/') return send(200, page.type, page.bytes)
    if (!isToken(Buffer.from((page && searchParams.get('token')) || authorization.replace(/^Bearer /, ''))))
      return refuse(401, 'http.noToken')
    if (page) return send(200, page.type, page.bytes)
    if (request.method !== 'POST' || !pathname.startsWith('/api/')) return refuse(404, 'http.notFound')

    const operation = pathname.slice('/api/'.length)
    const body = await readBody(request, bodyLimit(operation))
    if (body === undefined) return refuse(413, 'http.tooLarge', { limit: bodyLimit(operation) / 2 ** 20 })
    let input: unknown
    try {
      input = JSON.parse(body)
    } catch (error) {
      return refuse(400, 'cli.notJson', { detail: (error as Error).message })
    }
    send(200, 'application/json', JSON.stringify(await workshop.reply(operation, input)))
  }

  // What is left to fail is the connection itself, as when the browser closes it mid-request.
  const server = createServer((request, response) => void respond(request, response).catch(() => response.destroy()))
  await once(server.listen(port, LOOPBACK), 'listening').catch(({ code }: NodeJS.ErrnoException) => {
    throw new Refusal('http.cannotListen', { port, cause: String(code) })
  })
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/?token=${token}`,
    close: async () => {
      server.close().closeAllConnections()
      await once(server, 'close')
    },
  }
}
