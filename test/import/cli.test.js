import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it, vi } from 'vitest'
import { runCli } from '../../src/main/hosts/cli/program.ts'
import { scratchFolder } from '../support/workshop.js'
import { fixture, fixturePath } from './support.js'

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

it.each([
  ['Osa;Määrä;Pituus;Leveys\nOvi;2;720;400', 1],
  ['Cabinet,No,Name,Run,Qty\nB1,1,Door,720,2', 1],
  ['Name,Length,Qty\nDoor,720,2\n\nPart,Pcs,Length\nRail,1,900', 2],
])('read gives advice for %j that works when pasted', async (text, count) => {
  const { file } = scratch(text)
  const { stderr } = await retalho('read', file)
  const { status, json } = await retalho(
    'read',
    file,
    '--json',
    ...stderr.slice(stderr.indexOf(' --')).trim().split(' '),
  )
  expect([status, json.parts.length]).toEqual([0, count])
  expect(json.parts[0]).toMatchObject({ length: 720, quantity: 2 })
})

it("plan offers the file's stock, and cuts from it with --with-stock", async () => {
  const { file, db } = scratch(fixture('stock-and-parts.csv'))
  const shown = await retalho('read', file, '--json')
  expect(shown.stderr).toContain('--with-stock')
  expect(shown.json).toMatchObject({ stock: [{ length: 3100, quantity: 2 }], notices: [{ code: 'table' }] })
  const { status, json } = await retalho('plan', file, '--with-stock', '--time', 0.2, '--json', ...db)
  expect([status, json.unplaced]).toEqual([0, []])
})

it('plan asks for the depth of a mitred profile whose name gives none', async () => {
  const { file, db } = scratch('Material,Length,Angles\nSU-001,900,45/45')
  expect(await retalho('plan', file, ...db)).toMatchObject({ status: 2, stderr: expect.stringContaining('--depth') })
  expect((await retalho('plan', file, '--depth', 32, '--time', 0.1, ...db)).stderr).toContain('32 mm deep')
})

it('stock import books the receipt on the day given', async () => {
  const { file, db } = scratch('Material,Length,Qty\nTube,6000,4')
  await retalho('stock', 'import', file, '--date', '2024-03-05', ...db)
  expect((await retalho('ledger', 'list', '--json', ...db)).json).toMatchObject([{ day: '2024-03-05' }])
})
