import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { describe, expect, it, vi } from 'vitest'
import { runCli } from '../../src/main/hosts/cli/program.ts'
import { bookcase } from './jobs.js'
import { readPdf, readWorkbook } from './readers.js'

/** In this process, since starting one for each command would take most of the time. */
async function retalho(...args) {
  const spies = [process.stdout, process.stderr].map((stream) => vi.spyOn(stream, 'write').mockReturnValue(true))
  const status = await runCli([...(args.includes('--lang') ? [] : ['--lang', 'en']), ...args.map(String)])
  const [stdout, stderr] = spies.map(({ mock }) => mock.calls.map(([text]) => text).join(''))
  vi.restoreAllMocks()
  return { status, stderr, json: args.includes('--json') && JSON.parse(stdout) }
}

async function commandLine() {
  const { shop, view } = await bookcase({ language: 'en' })
  const run = async (name, ...args) => {
    const out = join(dirname(shop.database), name)
    return { ...(await retalho(...args, '--db', shop.database, '--out', out)), out, read: () => readFileSync(out) }
  }
  return { shop, view, run }
}

describe('export on the command line', () => {
  it('lets flags win over the settings', async () => {
    const { run } = await commandLine()
    const flags = ['--format', 'pdf', '--lang', 'pt-BR', '--unit', 'cm', '--paper', 'Letter', '--json']
    const { status, json, out, read } = await run('plan', 'export', 1, ...flags)
    expect({ status, json }).toEqual({ status: 0, json: { file: out, bytes: read().length } })
    const { text, pages } = await readPdf(read())
    expect(text).toContain('#3 Shelf 86,45 × 33 sim')
    expect(pages[0].width).toBeCloseTo(215.9, 1)
  })

  it('writes the stock, its labels, the ledger and the purchase list', async () => {
    const { shop, view, run } = await commandLine()
    expect(String((await run('buy.CSV', 'purchases', 'export')).read())).toContain('S-0001,Oak,15,2750,1830,1,320.50')
    await shop.call('plans.book', { id: view.id, buy: true })
    const [{ code }] = await shop.rack()
    const { Stock } = await readWorkbook((await run('stock.xlsx', 'stock', 'export')).read())
    expect(Stock.map(({ Code }) => Code)).toContain(code)
    const labels = await readPdf((await run('l.pdf', 'stock', 'labels', code, '--label-format', 'roll-60x40')).read())
    expect(labels.pages).toMatchObject([{ width: expect.closeTo(60), text: expect.stringContaining(code) }])
    const later = await run('ledger.csv', 'ledger', 'export', '--from', '2026-03-05')
    expect(String(later.read()).trim().split('\n')).toHaveLength(1)
  })

  it('writes a quote with no terms set, and keeps those that flags give', async () => {
    const { run } = await commandLine()
    const quote = (...flags) => run('quote.pdf', 'export', 1, '--format', 'quote', '--json', ...flags)
    const first = await quote()
    expect(first).toMatchObject({
      status: 0,
      json: { quotes: [{ order: 1, cost: 320.5, margin: 0.3, price: 416.65 }] },
    })
    expect(first.stderr).toContain('A price is missing, so the cost is too low: Oak tape.')
    await quote(
      '--workshop',
      'Oak & Ash',
      '--margin',
      '100',
      '--client',
      'Flat 12',
      '--extra',
      'Screws 4x40=12x0,50',
      '--extra',
      'Delivery=40',
    )
    const again = await quote()
    expect(again.json.quotes).toMatchObject([{ client: 'Flat 12', cost: 366.5, price: 733 }])
    expect((await readPdf(again.read())).text).toMatch(/^Oak & Ash .* Screws 4x40 12 Delivery 1 Total \$733\.00/)
  })

  it('exits with 2 and the cause when it cannot write', async () => {
    const { run } = await commandLine()
    for (const [name, args, cause] of [
      ['x.pdf', ['export', 9], 'plan 9'],
      ['x.doc', ['export', 1], '--format must be one of: pdf, labels'],
      ['nowhere/x.csv', ['export', 1], 'no such file or folder'],
      ['shop.db', ['export', 1, '--format', 'csv'], 'is the database itself'],
      ['x.pdf', ['export', 1, '--margin', '20'], '--margin goes only with --format quote'],
      ['x.pdf', ['export', 1, '--format', 'quote', '--margin', 'lots'], '--margin must be a percentage'],
      ['x.pdf', ['export', 1, '--format', 'quote', '--extra', 'Glue'], '--extra must be NAME=COST'],
      ['x.pdf', ['export', 1, '--format', 'quote', '--order', '7'], 'Its orders are: 1 (Bookcase)'],
      ['x.csv', ['ledger', 'export', '--to', '31/03/2026'], '--to must be a date'],
    ])
      expect(await run(name, ...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) })
  })
})
