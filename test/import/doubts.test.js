import { describe, expect, it } from 'vitest'
import { inMm, read } from './support.js'

const lengths = ({ sizes }) => sizes.map(([length]) => length)

describe('the decimal mark', () => {
  it.each([
    ['Length;Width;Qty\n1.200;560,5;1', 1200],
    ['Length,Width,Qty\n"1,200",560.5,1', 1200],
    ['Length,Width,Qty\n568.125,560,1', 568.125],
    ['Length (in),Width,Qty\n23.125,12,1', 587.375],
    ['Length (m);Qty\n1,200;1', 1200],
    ['Length;Qty\n1.200;1.500', 1200],
  ])('is decided by the rest of %j', async (text, length) => {
    const reading = await read(text)
    expect([lengths(reading), reading.asks]).toEqual([[length], []])
  })

  it.each([
    'Length;Width;Qty\n1.200;560;1',
    'Length;Width;Qty\n1.200;560.5;1',
    'Length;Width;Qty\n1.200;560.5;1\n800;300,5;1',
    'Length;Qty\n1200;2.000',
  ])('is asked for in %j', async (text) => {
    const { doubts } = await read(text)
    expect(doubts).toMatchObject([{ choice: 'decimal', values: { row: 2 } }])
    const settled = await read(text, { decimal: ',' })
    expect([lengths(settled)[0], settled.asks]).toEqual([1200, []])
  })
})

describe('the unit', () => {
  it('follows the cells that name inches', async () => {
    expect(lengths(await read('Length,Qty\n23 1/2,1\n48,1'))).toEqual([596.9, 1219.2])
  })

  it('stays millimetres beside one length in metres', async () => {
    const reading = await read('Length,Qty\n1.5 m,1\n480,1')
    expect([lengths(reading), reading.asks]).toEqual([[1500, 480], []])
  })

  it('is not taken from a thickness in the title', async () => {
    expect(lengths(await read('Top in oak 4 cm\nLength,Qty\n480,1'))).toEqual([480])
  })

  it("is the workshop's where the file names none", async () => {
    expect(lengths(await read('Length,Width\n96,48', {}, { unit: 'in' }))).toEqual([2438.4])
  })

  it.each([
    ['Length,Width\n96,48', 'mm'],
    ['Length,Width\n720,560', 'in'],
    ['Length,Width\n180 cm,120', 'mm'],
    ['Length,Width\n720,3/4', 'mm'],
  ])('is asked for in %j where %s is usual', async (text, unit) => {
    expect((await read(text, {}, { unit })).asks).toEqual(['unit'])
    expect((await read(text, { unit: 'cm' }, { unit })).asks).toEqual([])
  })

  it('of the thickness is told by its size in a list in centimetres, or asked for', async () => {
    const withThickness = (thickness, choices) => read(`Comp (cm);Larg (cm);Esp\n72;56;${thickness}`, choices)
    for (const typed of ['15', '1,5']) expect(inMm((await withThickness(typed)).rows[0].thickness)).toBe(15)
    expect((await withThickness('3')).asks).toEqual(['thicknessUnit'])
    expect(inMm((await withThickness('3', { thicknessUnit: 'mm' })).rows[0].thickness)).toBe(3)
  })
})

describe('the columns', () => {
  it.each([
    ['Door,720,560,2', 'noHeader'],
    ['Osa;Pituus;Leveys;Määrä\nDoor;720;560;2', 'noHeader'],
    ['Name,Length,Width,How many\nDoor,720,560,2', 'unknownColumn'],
    ['Name,Length,Width,No.\nDoor,720,560,2', 'unknownColumn'],
    ['Name,Length,Across,Qty\nDoor,720,560,2', 'unknownColumn'],
    ['Name,Length,Length,Qty\nDoor,720,560,2', 'rivalColumns'],
    ['Name,Run,Width,Qty\nDoor,720,560,2', 'noLength'],
  ])('of %j are asked for: %s', async (text, code) => {
    expect((await read(text)).doubts).toMatchObject([{ choice: 'columns', code: `import.doubt.${code}` }])
    const { sizes, asks, leftOut } = await read(text, { columns: ['name', 'length', 'width', 'quantity'] })
    expect([sizes, asks, leftOut]).toEqual([[[720, 560, 2]], [], []])
  })

  it('are guessed for the user to confirm', async () => {
    expect((await read('2\tDoor\t560\t720\tOak')).columns).toEqual(['quantity', 'name', 'length', 'width', 'material'])
  })

  it('refuse a field that is given twice or belongs to stock', async () => {
    for (const columns of [
      ['length', 'length'],
      ['length', 'price'],
    ])
      await expect(read('720,560', { columns })).rejects.toMatchObject({ problem: { code: 'import.badColumn' } })
  })
})

describe('the encoding', () => {
  const list = (name) => Buffer.concat([Buffer.from('Name;Length\n'), Buffer.from(name), Buffer.from(';720\n')])

  it.each([
    ['windows-1251', [0xc4, 0xe2, 0xe5, 0xf0, 0xfc], 'Дверь'],
    ['macintosh', [...Buffer.from('Divis'), 0x97, ...Buffer.from('ria')], 'Divisória'],
    ['utf-8', [...Buffer.from('Peça '), 0xe9], 'Peça \uFFFD'],
  ])('is asked for when the text is not Western in Windows-1252: %s', async (encoding, bytes, name) => {
    expect((await read(list(bytes))).doubts).toMatchObject([{ choice: 'encoding', values: { row: 2 } }])
    expect((await read(list(bytes), { encoding })).rows[0].name).toBe(name)
  })
})
