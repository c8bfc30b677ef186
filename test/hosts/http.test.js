import { request } from 'node:http'
import { expect, onTestFinished, test } from 'vitest'
import { serve } from '../../src/main/hosts/http/server.ts'
import { openWorkshop, refusal } from '../support/workshop.js'

async function served() {
  const { workshop } = await openWorkshop()
  const { url, close } = await serve(workshop, 0)
  onTestFinished(close)
  const { hostname, port, searchParams } = new URL(url)
  const token = searchParams.get('token')
  const send = ({
    path = '/api/materials.list',
    method = 'POST',
    headers,
    body = method === 'POST' ? '{}' : '',
  } = {}) =>
    new Promise((resolve, reject) => {
      const options = {
        host: hostname,
        port,
        path,
        method,
        agent: false,
        headers: { Authorization: `Bearer ${token}`, ...headers },
      }
      request(options, async (response) =>
        resolve({ status: response.statusCode, headers: response.headers, text: (await response.toArray()).join('') }),
      )
        .on('error', reject)
        .end(body)
    })
  return { workshop, hostname, port, token, send }
}

test('it listens on loopback, with a new token each time', async () => {
  const [first, second] = [await served(), await served()]
  expect(first.hostname).toBe('127.0.0.1')
  expect(first.token).not.toBe(second.token)
  expect(await first.send()).toMatchObject({ status: 200, text: '{"value":[]}' })
  await expect(serve(first.workshop, Number(first.port))).rejects.toMatchObject(refusal('http.cannotListen'))
})

test('the page and the API both need the token', async () => {
  const { send, token } = await served()
  const anonymous = { Authorization: '' }
  expect((await send({ headers: anonymous })).status).toBe(401)
  expect((await send({ headers: { Authorization: `Bearer ${'x'.repeat(token.length)}` } })).status).toBe(401)
  expect((await send({ method: 'GET', path: '/', headers: anonymous })).status).toBe(401)
  const page = await send({ method: 'GET', path: `/?token=${token}`, headers: anonymous })
  expect(page).toMatchObject({
    status: 200,
    headers: { 'content-security-policy': expect.stringContaining("default-src 'none'") },
  })
})

test('another Host or Origin is refused, even with the token', async () => {
  const { send, port } = await served()
  for (const headers of [
    { Host: `other.example:${port}` },
    { Origin: 'http://other.example' },
    { Origin: 'null' },
    { Origin: 'http://127.0.0.1:1' },
  ])
    expect((await send({ headers })).status).toBe(403)
  expect((await send({ headers: { Host: `localhost:${port}`, Origin: `http://localhost:${port}` } })).status).toBe(200)
})

test('a large or broken body is refused, and no path leads out of the interface', async () => {
  const { send } = await served()
  expect((await send({ headers: { 'Content-Length': 40 * 2 ** 20 } })).status).toBe(413)
  expect((await send({ body: '{' })).status).toBe(400)
  expect((await send({ method: 'GET', path: '/assets/../../../package.json' })).status).toBe(404)
  expect(JSON.parse((await send({ path: '/api/orders.get', body: '{"id":7}' })).text)).toMatchObject(
    refusal('inventory.noOrder'),
  )
})
