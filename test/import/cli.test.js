import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it, vi } from 'vitest'
import { runCli } from '../../src/main/hosts/cli/program.ts'
import { scratchFolder } from '../support/workshop.js'
import { fixturePath } from './support.js'

/** In this process, since starting one for each of these commands would cost more than all of them. */
async function retalho(...args) {
  const spies = [process.stdout, process.stderr].map((stream) => vi.spyOn(stream, 'write').mockReturnValue(true))
  const status = await runCli([...args.map(String), '--lang', 'en'])
  const [stdout, stderr] = spies.map((spy) => spy.mock.calls.map(([text]) => text).join(''))
  vi.restoreAllMocks()
  return { status, stdout, stderr, json: stdout && args.includes('--json') ? JSON.parse(stdout) : undefined }
}

function scratch(content) {
  const folder = scratchFolder()
  writeFileSync(join(folder, 'list.csv'), content)
  return { file: join(folder, 'list.csv'), db: ['--db', join(folder, 'shop.db')] }
}

it('read gives millimetres without absent values, and exits 1 for a row left out', async () => {
  const { status, json } = await retalho('read', scratch('Qty,Length (in)\n2,23 1/2\n2,Total').file, '--json')
  expect(status).toBe(1)
  expect(json).toEqual({
    parts: [{ length: 596.9, quantity: 2 }],
    problems: [{ row: 3, code: 'total', reason: 'It is a total.' }],
  })
})

it('read names the file, the doubt and the flag that settles it', async () => {
  const { file } = scratch('Length;Qty\n1.200;2')
  const { status, stdout, stderr } = await retalho('read', file, '--json')
  expect([status, stdout]).toEqual([2, ''])
  expect(stderr).toMatch(/list\.csv.*“1\.200” in row 2.*--decimal/)
  const settled = await retalho('read', file, '--json', '--decimal', 'comma')
  expect([settled.status, settled.json.parts]).toEqual([0, [{ length: 1200, quantity: 2 }]])
})

it('stock import saves nothing with a faulty row, and the rest with --skip-bad-rows', async () => {
  const { file, db } = scratch('Material,Length,Qty\nTube,6000,4\nTube,6000,some')
  const refused = await retalho('stock', 'import', file, ...db)
  expect(refused.status).toBe(2)
  expect(refused.stderr).toMatch(/Row 3: “some” under “Qty”[^]*--skip-bad-rows/)
  expect((await retalho('stock', 'import', file, '--skip-bad-rows', ...db)).status).toBe(1)
  expect((await retalho('stock', 'list', '--json', ...db)).json).toMatchObject([{ material: 'Tube', quantity: 4 }])
})

it('plan asks for the thickness where the stock has two, and takes it from a flag', async () => {
  const { file, db } = scratch('Material,Length,Width,Qty\nMDF Freijó,720,400,1')
  expect((await retalho('stock', 'import', fixturePath('estoque.csv'), ...db)).status).toBe(0)
  expect(await retalho('plan', file, ...db)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--thickness'),
  })
  const { status, json } = await retalho('plan', file, '--thickness', 18, '--time', 0.2, '--json', ...db)
  expect([status, json.materials[0].thickness]).toEqual([0, 18])
})
