import { describe, expect, it } from 'vitest'
import { LIMITS } from '../../src/shared/limits.ts'
import { mm, refusal } from '../support/workshop.js'
import { openImporter } from './importer.js'
import { fixture, inMm } from './support.js'

describe('importing parts', () => {
  it('makes an order named after the file, with new materials and bandings', async () => {
    const shop = await openImporter()
    const { name, lines } = await shop.parts(fixture('opencutlist-en.csv'))
    const [banding] = await shop.call('bandings.list')
    expect([name, banding.name, inMm(banding.thickness)]).toEqual(['Kitchen', 'Walnut ABS (2 mm x 29 mm)', 2])
    expect(lines).toMatchObject([
      { name: 'Worktop', width: mm(618), edges: [banding.id, null, null, null] },
      { name: 'Plinth', quantity: 3 },
      { name: 'Batten', width: null },
    ])
    expect(await shop.materials()).toEqual([
      ['Spruce', 'bars', 20],
      ['Walnut board', 'panels', 18],
      ['Walnut board', 'panels', 25],
    ])
  })

  it.each([
    ['Ash 0,45mm', 0.45],
    ['White 22x1', 1],
    ['White 22 mm', 0],
    ['Oak 1/32"', 0.79375],
    ['Grey 3', 0],
  ])('takes the banding "%s" as %s mm thick', async (name, thickness) => {
    const shop = await openImporter()
    await shop.parts(`Length;Width;Edge 1\n720;560;${name}`)
    expect(inMm((await shop.call('bandings.list'))[0].thickness)).toBe(thickness)
  })

  it('adds pasted rows to an order', async () => {
    const shop = await openImporter()
    const { id } = await shop.order([[await shop.panels(), [500, 400], 1]])
    await shop.call('import.commit', {
      list: 'parts',
      source: { text: 'Part\tLength\tWidth\n=1+1\t720\t560' },
      orderId: id,
    })
    const { lines } = await shop.call('orders.get', { id })
    expect(lines[1]).toMatchObject({ name: '=1+1', position: 1, materialId: lines[0].materialId })
  })

  it('does not let an order deduct the banding from raw sizes', async () => {
    const shop = await openImporter()
    const { id } = await shop.call('orders.create', { deductBanding: true })
    expect((await shop.parts(fixture('opencutlist-en.csv'), { orderId: id })).deductBanding).toBe(false)
    await shop.call('orders.update', { id, deductBanding: true })
    await expect(shop.parts(fixture('opencutlist-en.csv'), { orderId: id })).rejects.toMatchObject(
      refusal('import.deductsBanding'),
    )
  })

  it('saves nothing with a faulty row, unless told to skip it', async () => {
    const shop = await openImporter()
    const list = 'Material,Length,Qty\nTube,720,1\nTube,long,1'
    await expect(shop.parts(list)).rejects.toMatchObject(refusal('import.faultyRows', { rows: '3' }))
    expect(await shop.materials()).toEqual([])
    expect((await shop.parts(list, { skipBadRows: true })).lines).toHaveLength(1)
  })

  it('saves nothing with a doubt, with too many parts or with a file past the limit', async () => {
    const shop = await openImporter()
    await expect(shop.parts('Length;Qty\n1.200;1')).rejects.toMatchObject(refusal('import.doubt.decimal'))
    await expect(shop.parts('Length;Qty\n900;600000\n800;600000')).rejects.toMatchObject(refusal('solver.tooManyParts'))
    await expect(shop.parts(Buffer.alloc(LIMITS.fileBytes + 1))).rejects.toMatchObject(refusal('common.fileTooLarge'))
    expect([await shop.materials(), await shop.call('orders.list', { show: 'open' })]).toEqual([[], []])
  })
})

describe('matching materials', () => {
  const targets = ({ materials }) => materials.map(({ target }) => target?.id ?? target?.name)

  it('fills in what a row leaves unsaid where one material fits', async () => {
    const shop = await openImporter()
    const [{ id }, tube] = [await shop.panels({ name: 'MDF Freijó' }), await shop.bars()]
    const list = 'Material;Thickness;Length;Width\nmdf freijo;;720;560\nMDF Freijó 15 mm;;720;560\n;15;720;560\n;;900;'
    expect(targets(await shop.preview(list))).toEqual([id, id, id, tube.id])
  })

  it('asks where several fit, and takes the answer', async () => {
    const shop = await openImporter()
    const [thin, thick] = [await shop.panels(), await shop.panels({ thickness: mm(18) })]
    const list = 'Material,Length,Width\nMDF,720,560\n,720,560'
    const { doubts, materials } = await shop.preview(list)
    expect(doubts.map(({ choice }) => choice)).toEqual(['thickness', 'material'])
    const choices = { materials: { [materials[0].key]: thick.id, [materials[1].key]: thin.id } }
    expect((await shop.parts(list, { choices })).lines.map(({ materialId }) => materialId)).toEqual([thick.id, thin.id])
  })

  it('offers thicknesses that differ by rounding as one material, and keeps them apart on request', async () => {
    const shop = await openImporter()
    const list =
      'Material,Thickness,Length,Width\nPly,19.02,720,560\nPly,19.05,720,560\nPly,19.05,300,200\nPly,18,300,200'
    const { materials } = await shop.preview(list)
    expect(materials.map(({ target, rounded }) => [inMm(target.thickness), rounded])).toEqual([
      [19.05, true],
      [19.05, false],
      [18, false],
    ])
    await shop.parts(list, { choices: { materials: { [materials[0].key]: 'asWritten' } } })
    expect(await shop.materials()).toHaveLength(3)
  })

  it('takes the width of a known bar for its section, but not that of a sheet of the same name', async () => {
    const shop = await openImporter()
    const { id } = await shop.bars({ name: 'Steel' })
    const { lines } = await shop.parts('Material,Length,Width\nSteel,900,40')
    expect(lines).toMatchObject([{ materialId: id, width: null }])
    expect(targets(await shop.preview('Material,Length,Width\nSteel,900,40\nSteel,900,60'))).toEqual([
      'Steel 40 mm',
      'Steel 60 mm',
    ])
    const sheets = await shop.preview('Material,Length,Width\nSteel,2000,1000\nSteel,500,80')
    expect(sheets.materials.map(({ target }) => target.kind)).toEqual(['panels'])
  })

  it('refuses a row without a width for a material known as panels', async () => {
    const shop = await openImporter()
    await shop.panels()
    expect((await shop.preview('Material,Length\nMDF,720')).problems).toMatchObject([
      { row: 2, code: 'import.row.noWidth' },
    ])
  })
})

describe('the next file of the same layout', () => {
  it('gets the columns, unit and materials that were chosen', async () => {
    const shop = await openImporter()
    const { id } = await shop.panels()
    const columns = ['material', 'length', 'width', 'quantity']
    const first = 'Levy;Pituus;Leveys;Määrä\nWeiss;72;56;2'
    const { materials, remembered } = await shop.preview(first, { columns })
    await shop.parts(first, { choices: { columns, unit: 'cm', materials: { [materials[0].key]: id } } })
    const next = await shop.preview('LEVY;PITUUS;LEVEYS;MÄÄRÄ\nWeiss;120;40;1')
    expect([remembered, next.remembered, next.doubts]).toEqual([false, true, []])
    expect([next.rows[0].length, next.materials[0].target.id]).toEqual([mm(1200), id])
  })

  it('is not forced into a unit or decimal mark that its own numbers speak against', async () => {
    const shop = await openImporter()
    await shop.parts('Length;Width\n120;56', { choices: { unit: 'cm', decimal: '.' } })
    expect((await shop.preview('Length;Width\n1200;560')).doubts).toMatchObject([{ choice: 'unit' }])
    expect((await shop.preview('Length;Width\n1.200 mm;560,5 mm')).rows[0].length).toBe(mm(1200))
  })
})

describe('importing stock', () => {
  const stockOf = async (shop) =>
    (await shop.call('stock.list')).map((item) => [
      inMm(item.length),
      item.onHand,
      item.offcut,
      item.price,
      item.location,
    ])

  it('receives sheets, offcuts and bars in one entry, and keeps a size with none on hand', async () => {
    const shop = await openImporter()
    expect(await shop.receive(fixture('estoque.csv'))).toMatchObject({ rowCount: 4, pieces: 33, problems: [] })
    expect(await stockOf(shop)).toEqual([
      [2750, 12, false, 129_050, 'Galpão'],
      [910, 1, true, 9695, 'A3'],
      [2750, 0, false, 48_000, ''],
      [6000, 20, false, 8990, 'Cavalete'],
    ])
    expect(shop.workshop.store.all('SELECT reason FROM entries')).toEqual([{ reason: 'Kitchen.csv' }])
  })

  it('does not take a price by the square metre for that of a piece', async () => {
    const shop = await openImporter()
    await shop.receive('Material;Comp;Larg;Qtd;Preço (R$/m²)\nMDF;2750;1850;1;58,00')
    expect(await stockOf(shop)).toEqual([[2750, 1, false, 0, '']])
  })

  it('warns of a price far from the last, and does not take a book value for one', async () => {
    const shop = await openImporter()
    const list = (price) =>
      `Material;Comp;Qtd;Valor contábil;Preço;Defeitos\nTubo;6000;1;900;${price};\nTubo;3000;1;7;9;10 x 20`
    await shop.receive(list(80))
    const { notices, doubts } = await shop.call('import.preview', { list: 'stock', source: { text: list(800) } })
    expect([notices, doubts]).toMatchObject([[{ code: 'import.notice.farPrice', values: { row: 2 } }], []])
  })

  it('names the rows with a bad answer, a bad price or a size that is all trim', async () => {
    const shop = await openImporter()
    const list =
      'Material,Length,Width,Qty,Price,Offcut\nMDF,2750,1850,1,9,maybe\nMDF,2750,1850,1,free,no\nMDF,2750,20,1,9,no'
    await expect(shop.receive(list)).rejects.toMatchObject(refusal('import.faultyRows', { rows: '2, 3, 4' }))
  })

  const EXPORTED = [
    '\uFEFFCódigo;Material;Espessura (cm);Comprimento (cm);Largura (cm);Quantidade;Preço;Retalho;Local;Mínimo;Comprável;Veio',
    "S-0007;'=Ply;1,905;244;122;3;80;não;'-1;2;não;sim",
    "R-0042;'=Ply;1,902;100;1,125;1;5;sim;''a;0;não;sim",
  ].join('\r\n')

  it('takes an exported list to the letter', async () => {
    const shop = await openImporter()
    await shop.receive(EXPORTED)
    expect(await shop.call('materials.list')).toMatchObject([
      { name: '=Ply', thickness: mm(19.02), grain: true },
      { name: '=Ply', thickness: mm(19.05), grain: true },
    ])
    expect(await shop.call('stock.list')).toMatchObject([
      { code: 'S-0007', location: '-1', minimum: 2, buyable: false, price: 8000 },
      { code: 'R-0042', location: "'a", width: mm(11.25), offcut: true },
    ])
  })

  it('does not put an offcut in the rack twice', async () => {
    const shop = await openImporter()
    await shop.receive(EXPORTED)
    expect((await shop.receive(EXPORTED)).problems).toMatchObject([
      { row: 3, code: 'import.row.onRack', faulty: false },
    ])
    expect(await shop.rack()).toHaveLength(1)
  })
})
