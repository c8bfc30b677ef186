import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { fixture, inMm, read, workbook } from './support.js'

const LIST = 'Label,Qty,Length,Width\nDoor,2,720,400\nBase,1,600,500'
const SIZES = [
  [720, 400, 2],
  [600, 500, 1],
]
const roles = ({ tables }) => tables.map(({ role }) => role)

describe('the tables of a sheet', () => {
  it('reads the parts, offers the stock and passes over the summary', async () => {
    const reading = await read(fixture('stock-and-parts.csv'))
    expect(reading).toMatchObject({
      sizes: [
        [440, 380, 4],
        [1600, 400, 2],
      ],
      client: 'Harbour café',
      leftOut: [],
      asks: [],
    })
    expect(roles(reading)).toEqual(['stock', 'parts', 'other'])
    expect(reading.stock).toMatchObject([{ material: 'Okoume ply', quantity: 2 }])
    expect((await read(fixture('stock-and-parts.csv'), {}, { list: 'stock' })).sizes).toEqual([[3100, 1530, 2]])
  })

  it.each([
    ['a summary with no caption', `${LIST}\nMaterial,Total area,Sheets\nOak,3,1`, ['parts', 'other']],
    ['a summary with no header', `${LIST}\n\nResumo\nOak,3,1.5,2`, ['parts', 'other']],
    ['hardware', `${LIST}\n\nHardware\nItem,Qty,Length\nScrew,20,40`, ['parts', 'other']],
    ['whole sheets without names', `Length,Width,Qty\n2440,1220,5\n\n${LIST}`, ['stock', 'parts']],
    [
      'stock at the side',
      'Length,Width,Qty,,Length,Width,Qty\n720,400,2,,2440,1220,3\n600,500,1,,,,',
      ['parts', 'stock'],
    ],
    ['captions under one header', LIST.replace('\n', '\nStock\nPly,3,2000,900\nParts\n'), ['stock', 'parts']],
    ['a row of units', LIST.replace('Width\n', 'Width,Price\n—,pieces,[mm],[mm],R$/un\n'), ['parts']],
    ['unused rows', `${LIST}\n,0,0,0\n0,,0,0\n7,,,`, ['parts']],
  ])('finds the parts beside %s', async (_, text, expected) => {
    const reading = await read(text)
    expect([reading.sizes, reading.leftOut, reading.asks, roles(reading)]).toEqual([SIZES, [], [], expected])
  })

  it('asks about a second table of sizes, and reads each by its own headings', async () => {
    const text = `${LIST}\n\nPart,Species,Length (cm),Pcs\nLeg,Ash,70,4`
    expect((await read(text)).doubts).toMatchObject([{ choice: 'tables', values: { firstRow: 5, lastRow: 6 } }])
    expect(await read(text, { tables: ['parts', 'parts'] })).toMatchObject({
      sizes: [...SIZES, [700, null, 4]],
      asks: [],
    })
    expect((await read(text, { tables: ['parts', 'other'] })).sizes).toEqual(SIZES)
    await expect(read(text, { tables: ['parts'] })).rejects.toMatchObject({ problem: { code: 'import.badTables' } })
  })

  it('does not lose a part that stands under a summary', async () => {
    const { problems } = await read(`${LIST}\n\nMaterial,Area\nOak,3\n\nShelf,3,560,300`)
    expect(problems).toEqual([{ row: 8, code: 'import.row.stray', faulty: true }])
  })

  it('takes labelled figures under the list for notes, and a total of lengths for a total', async () => {
    const { sizes, leftOut } = await read('Name,Length\nRail,900\nTotal length (mm),900\nKerf:,3')
    expect([sizes, leftOut]).toEqual([
      [[900, null, 1]],
      [
        [3, 'total'],
        [4, 'note'],
      ],
    ])
  })

  it.each([
    [`Werkstoff: Esche\nStärke,19\n${LIST}`, ['Esche 19', 'Esche 19']],
    [`Job,Material,Thickness (cm)\nDesk,Elm,2\n\n${LIST}`, ['Elm 20', 'Elm 20']],
    [`Material:,Elm\n${LIST.replace('Base', 'Material: Yew\nBase')}`, ['Elm null', 'Yew null']],
    [`MDF Cru\n${LIST.replace('Base', 'Compensado naval\nBase')}`, ['MDF Cru null', 'Compensado naval null']],
    [`Kitchen in oak\n${LIST}`, [' null', ' null']],
  ])('takes the material from above the rows of %j', async (text, materials) => {
    const { rows, leftOut, asks } = await read(text)
    expect([rows.map((row) => `${row.material} ${inMm(row.thickness)}`), leftOut, asks]).toEqual([materials, [], []])
  })

  it('takes the rows under a caption of offcuts for offcuts', async () => {
    const table = (caption, size) => `${caption}\nMaterial;Comp;Larg;Qtd\nMDF;${size};1`
    const { rows } = await read(
      `${table('Chapas', '2750;1850')}\n\n${table('Retalhos', '900;400')}`,
      {},
      { list: 'stock' },
    )
    expect(rows.map(({ offcut }) => offcut)).toEqual([false, true])
  })

  it.each([
    ['Material,Length,Width,Qty\nMDF,2750,1850,4', true],
    ['Material,Length,Width,Qty,Offcut\nMDF,900,400,1,yes', true],
    ['Part,Material,Length,Width,Qty,Price\nDoor,MDF,720,400,1,9', false],
    [LIST, false],
  ])('says whether %j looks like stock', async (text, expected) => {
    expect((await read(text)).looksLikeStock).toBe(expected)
  })

  it('takes the sheet of a workbook that is not named as stock or a summary', async () => {
    const sheet = (name, length) => ({
      name,
      rows: [
        ['Length', 'Qty'],
        [length, 1],
      ],
    })
    const file = workbook([sheet('Estoque', 6000), sheet('Portão', 950), sheet('Resumo', 300)])
    expect(await read(file)).toMatchObject({ sizes: [[950, null, 1]], asks: [] })
  })
})

it('gives the same parts or a named doubt, whatever is added around a clean list', async () => {
  const size = fc.integer({ min: 150, max: 2300 })
  const name = fc.constantFrom('Door', 'Shelf', 'Top', 'Back panel', 'Side', 'Stock rail', 'Board', 'B1: side')
  const part = fc.tuple(name, fc.constantFrom('Oak ply', 'K-204', 'Louro'), size, size, fc.integer({ min: 1, max: 30 }))
  const header = fc.constantFrom(
    'Name,Material,Length,Width,Qty',
    'Peça,Material,Comp.,Larg.,Qtde',
    'Teil,Werkstoff,Länge,Breite,Stück',
  )
  const some = (...lines) => fc.array(fc.tuple(fc.constantFrom(...lines), fc.constantFrom('', '\n')), { maxLength: 3 })
  const tables = [
    'Stock\nName,Length,Width,Qty\nLouro,2200,1600,3',
    'Material,Length,Width,Qty,Price\nOak ply,2440,1220,4,61',
    'Totals by material\nMaterial,Pieces,Area,Sheets\nOak ply,12,3.4,2\nLouro,300,200,1',
    'Material,Parts,Sheets,Cost,Weight\nOak ply,12,200,310,44',
    'Ferragens\nItem,Comprimento,Qtd\nCorrediça,450,6',
    'Item,Length,Qty\nHandle,160,4',
    'Tuote,Koko,Hinta\nSarana,110,4',
  ]
  const above = some(
    'Kitchen 2',
    'Cut list',
    'Summary',
    'Job:,Flat 12,Date:,2031-04-02',
    'Order,4411',
    'Length and width are finished sizes',
    ...tables,
  )
  const below = some('Check on site', 'Notes:,sand first', 'Total,,,,12', 'Kerf,3', 'Drawn by,AB', ',,0,0,0', ...tables)
  const cell = fc.constantFrom(
    fc.constant(''),
    fc.nat(2),
    fc.nat(3000),
    fc.constantFrom('x', ''),
    fc.constantFrom('north wall', 'white', 'A-7'),
  )
  const heading = fc.constantFrom('Zone', 'Remarks', 'Weight', 'Batch no.', 'Length check', 'Board price', 'Colli', '')
  const column = cell.chain((cells) => fc.tuple(fc.nat(5), heading, fc.array(cells, { minLength: 5, maxLength: 5 })))
  let settled = 0
  await fc.assert(
    fc.asyncProperty(
      fc.array(part, { minLength: 1, maxLength: 5 }),
      header,
      above,
      below,
      fc.array(column, { maxLength: 2 }),
      async (parts, headings, before, after, columns) => {
        const grid = [headings.split(','), ...parts.map((cells) => [...cells])]
        for (const [at, text, cells] of columns)
          grid.forEach((row, index) => row.splice(at, 0, [text, ...cells][index]))
        const lines = [...before.map(([text, gap]) => text + gap), ...grid, ...after.map(([text, gap]) => gap + text)]
        const { rows, sizes, doubts, problems } = await read(lines.join('\n'))
        if (doubts.length > 0) return
        expect(rows.map((row, index) => [row.name, row.material, ...sizes[index]])).toEqual(parts)
        if (!problems.some(({ faulty }) => faulty)) settled++
      },
    ),
    { seed: 14, numRuns: 300 },
  )
  // Doubting everything would pass too.
  expect(settled).toBeGreaterThan(100)
})
