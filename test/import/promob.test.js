import { expect, it } from 'vitest'
import { LIMITS } from '../../src/shared/limits.ts'
import { mm, openWorkshop } from '../support/workshop.js'
import { asFile, fixture, read } from './support.js'

const listing = fixture('promob.xml').toString()

it('makes an order of the parts, with their cabinet, grain, banding and client, and takes their sheet', async () => {
  const { call } = await openWorkshop()
  const request = { list: 'parts', source: asFile(listing, 'Quarto.xml'), choices: { withStock: true } }
  const preview = await call('import.preview', request)
  expect(preview.notices).toEqual([
    { code: 'import.notice.uncut', values: { count: 1 } },
    { code: 'import.notice.promobEdges' },
  ])
  expect(JSON.stringify(preview)).not.toContain('000.000')
  const order = await call('orders.get', { id: (await call('import.commit', request)).orderId })
  const bandings = await call('bandings.list')
  const [thin, thick] = [0.45, 2].map((size) => bandings.find(({ thickness }) => thickness === mm(size)).id)
  expect(order).toMatchObject({ name: 'Quarto', client: 'Pousada Sol & Mar' })
  expect(order.lines).toMatchObject([
    {
      name: 'Frente',
      unitName: 'Gaveteiro',
      length: mm(446),
      width: mm(206),
      quantity: 3,
      rotate: false,
      edges: [thick, null, thin, null],
    },
    { name: 'Prateleira', unitName: '', length: mm(912.5), width: mm(280), quantity: 2, rotate: true },
  ])
  expect((await call('materials.list')).map(({ name }) => name)).toEqual(['MDP Cinza', 'MDP Nogueira'])
  expect(await call('stock.list')).toMatchObject([
    { materialId: order.lines[0].materialId, length: mm(2750), onHand: 0, buyable: true },
  ])
})

it('asks whether a repeated item multiplies its parts', async () => {
  const twice = listing.replace('"Gaveta" REPETITION="1"', '"Gaveta" REPETITION="2"')
  expect((await read(twice)).doubts).toMatchObject([{ choice: 'repetition', values: { name: 'Gaveta', count: 2 } }])
  for (const [repetition, count] of Object.entries({ multiply: 6, ignore: 3 })) {
    const { rows, asks } = await read(twice, { repetition })
    expect([rows.map(({ quantity }) => quantity), asks]).toEqual([[count, 2], []])
  }
})

it('follows the unit and the encoding that the listing declares, and names a part with a bad size', async () => {
  const text = listing
    .replace('UNIT="MM"', 'UNIT="CM"')
    .replace('utf-8', 'ISO-8859-1')
    .replace('Frente', 'Þil')
    .replace('912.5', 'x')
  const { rows, sizes, leftOut, asks } = await read(Buffer.from(text, 'latin1'))
  expect([rows[0].name, sizes, leftOut, asks]).toEqual(['Þil', [[4460, 2060, 3]], [[2, 'notSize']], []])
})

const part = '<ITEM><REFERENCES><MATERIAL REFERENCE="a"/></REFERENCES></ITEM>'

it.each([
  ['xmlEntities', listing.replace('<LISTING', '<!DOCTYPE LISTING [<!ENTITY a "Frente">]><LISTING')],
  ['damagedXml', listing.slice(0, listing.indexOf('<ITEM DESCRIPTION="Prateleira"'))],
  ['xmlUnit', listing.replace('"MM"', '"PALMO"')],
  ['xmlTooDeep', `<LISTING>${'<ITEMS>'.repeat(500)}`],
  ['tooManyRows', `<LISTING><AMBIENTS><ITEMS>${part.repeat(LIMITS.rows + 1)}</ITEMS></AMBIENTS></LISTING>`],
  ['unknownFormat', '<?xml version="1.0"?><invoice/>'],
])('refuses a listing: %s', (code, text) =>
  expect(read(text)).rejects.toMatchObject({ problem: { code: `import.${code}` } }),
)
