import { strFromU8, unzipSync } from 'fflate'
import { describe, expect, it } from 'vitest'
import { sum } from '../../src/shared/collections.ts'
import { mm, openWorkshop, refusal } from '../support/workshop.js'
import { AWKWARD_NAMES, awkwardParts, bars, bookcase, kitchen, shopWith, windows } from './jobs.js'
import { exported, readWorkbook } from './readers.js'

const linesOf = (bytes) => String(bytes).split('\r\n')
const planFile = ({ shop, view }, format) => exported(shop, 'export.plan', { id: view.id, format })

async function stockedShop(settings) {
  const shop = await shopWith(settings)
  const oak = await shop.panels({ name: 'Carvalho; "nobre", claro', thickness: mm(18.5), grain: true })
  const tube = await shop.bars({ name: '=1+1' })
  await shop.stock(oak, [2750, 1830], 1200, { price: 123_450, location: '-A1', minimum: 4 })
  await shop.stock(oak, [600.075, 1210.001], 2, { offcut: true, price: 0, location: "'=B2", code: 'R7-1' })
  await shop.stock(tube, [6000], 0, { price: 5800, buyable: false, location: "''C" })
  await shop.stock(tube, [123.456025], 1, { offcut: true, location: 'São João' })
  return shop
}

describe('the stock', () => {
  it('is CSV with commas and points in English', async () => {
    const file = await exported(await stockedShop(), 'export.stock', { format: 'csv' })
    expect(file.name).toBe('stock-2026-03-04.csv')
    expect(linesOf(file)).toEqual([
      '\ufeffCode,Material,Thickness (mm),Length (mm),Width (mm),Quantity,Price,Offcut,Location,Minimum,Buyable,Grain,Book value,Defects',
      `S-0001,"Carvalho; ""nobre"", claro",18.5,2750,1830,1200,1234.50,no,'-A1,4,yes,yes,1481400.00,`,
      `R7-1,"Carvalho; ""nobre"", claro",18.5,600.0750,1210.001,2,0.00,yes,''=B2,0,no,yes,0.00,`,
      `S-0002,'=1+1,,6000,,0,58.00,no,'''C,0,no,no,0.00,`,
      `R-0001,'=1+1,,123.456025,,1,1.19,yes,São João,0,no,no,1.19,`,
      '',
    ])
  })

  it('is CSV with semicolons and decimal commas in Portuguese', async () => {
    const file = await exported(await stockedShop({ language: 'pt-BR' }), 'export.stock', { format: 'csv' })
    expect(linesOf(file).slice(0, 2)).toEqual([
      '\ufeffCódigo;Material;Espessura (mm);Comprimento (mm);Largura (mm);Quantidade;Preço;Retalho;Local;Mínimo;Comprável;Veio;Valor contábil;Defeitos',
      `S-0001;"Carvalho; ""nobre"", claro";18,5;2750;1830;1200;1234,50;não;'-A1;4;sim;sim;1481400,00;`,
    ])
  })

  async function holdings(shop) {
    const materials = await shop.call('materials.list')
    const items = (await shop.call('stock.list')).map(({ materialId, ...item }) => {
      const { name, kind, thickness, grain } = materials.find(({ id }) => id === materialId)
      return [item.code, { ...item, id: 0, name, kind, thickness, grain }]
    })
    return Object.fromEntries(items)
  }

  const ways = ['en', 'pt-BR'].flatMap((language) =>
    ['csv', 'xlsx'].flatMap((format) => ['mm', 'in'].map((unit) => [language, format, unit])),
  )
  it.each(ways)('imports again unchanged from %s %s in %s', async (language, format, unit) => {
    const [shop, empty] = [await stockedShop({ language, unit }), await openWorkshop()]
    await empty.call('import.commit', { list: 'stock', source: await shop.call('export.stock', { format }) })
    expect(await holdings(empty)).toEqual(await holdings(shop))
  })
})

describe('a plan', () => {
  it('is a workbook with numbers as numbers', async () => {
    const job = await bookcase({ language: 'pt-BR' })
    const book = await readWorkbook(await planFile(job, 'xlsx'))
    const [{ plan, offcutCodes }] = job.view.sections
    expect(book.Resumo).toMatchObject([{ Material: 'Oak', Peças: 3, Custo: 320.5, 'Material cortado': 5.0325 }])
    expect(book.Resumo[0]['Perda (%)']).toBeCloseTo(plan.totals.waste / plan.totals.material, 8)
    expect(book.Peças).toMatchObject([
      { Nome: 'Side', 'Largura (mm)': 350, 'Largura acabada (mm)': 351, 'Fita C1': 'Oak tape', 'Fita C2': null },
      { Nome: 'Top', 'No plano': 1 },
      { Nome: 'Shelf', 'Comprimento (mm)': 864.5 },
    ])
    expect(book['Lista de separação']).toMatchObject([{ Código: 'S-0001', Local: 'Bay 4', 'A comprar': 1 }])
    expect(book.Cortes.map((row) => mm(row['Guia (mm)']))).toEqual(plan.patterns[0].cuts.map(({ fence }) => fence))
    expect(book['Novos retalhos'].map((row) => row.Código)).toEqual(offcutCodes.flat())
    expect(book['Fita de borda']).toEqual([{ 'Fita de borda': 'Oak tape', 'Comprimento (m)': 1.8 }])
  })

  it('is a CSV of what lies where, and of what is not placed', async () => {
    const lines = linesOf(
      await planFile(
        await bars([
          [4000.5, 2],
          [7000, 1],
        ]),
        'csv',
      ),
    )
    expect(lines.slice(1)).toEqual([
      'Tube,,1,S-0001,6000,,Part,1,Part 1,Order 1,4000.5,,2,0,,,',
      'Tube,,1,S-0001,6000,,Offcut,,R1-1,,1996.5,,2,4003.5,,,',
      'Tube,,,,,,Not placed,2,Part 2,Order 1,7000,,1,,,,',
      '',
    ])
  })

  it('has angles, units and defects where the job has them, and cash apart from cost', async () => {
    const job = await windows({ unit: 'cm' })
    const book = await readWorkbook(await planFile(job, 'xlsx'))
    const [{ plan, costs }] = job.view.sections
    expect(book.Parts[0]).toMatchObject({
      'Cabinet or window': 'W1',
      'Length (cm)': 120,
      'Start angle': 45,
      'End angle': -45,
    })
    expect(book.Layout.filter(({ Type }) => Type === 'Defect')).toMatchObject([{ 'X (cm)': 250, 'Length (cm)': 12 }])
    expect(book.Cuts.map(({ Angle }) => Angle)).toEqual(
      plan.patterns.flatMap(({ cuts }) => cuts.map(({ angle = 0 }) => angle)),
    )
    expect(book.Summary).toMatchObject([{ 'To spend': 180, 'Cost of the job': costs.job / 100 }])
  })

  it('is the rows that Cortecloud takes, in millimetres as ordered', async () => {
    const file = await planFile(await kitchen({ unit: 'in' }), 'cortecloud')
    const rows = String(file)
      .split('\n')
      .map((row) => row.split('\t'))
    expect(file.name).toBe('plan-1-cortecloud.txt')
    expect(rows).toHaveLength(7)
    expect(rows[1]).toEqual([
      '1',
      '280',
      '596',
      'Middle front',
      ...Array(4).fill('Oak tape'),
      'Oak 18 mm',
      'Drawers, Set 1: 2/3',
      '',
    ])
    expect(rows[3]).toEqual(['4', '720', '560', 'Side', 'Oak tape', '', '', '', 'Oak 18 mm', 'Sink', ''])
    const awkward = String(await planFile(await awkwardParts(['=1+1', 'a\tb\nc', '"x']), 'cortecloud'))
    expect(awkward.split('\n', 3).map((row) => row.split('\t')[3])).toEqual(["'=1+1", 'a b c', `'"x`])
    await expect(planFile(await bars([[500, 1]]), 'cortecloud')).rejects.toMatchObject(refusal('export.noPanels'))
  })

  it('keeps any name as text', async () => {
    const job = await awkwardParts()
    const bytes = await planFile(job, 'xlsx')
    const names = (await readWorkbook(bytes)).Parts.map(({ Name }) => Name)
    expect(names).toEqual(AWKWARD_NAMES.map((name) => name.replace('\u0007', '')))
    for (const xml of Object.values(unzipSync(bytes))) expect(strFromU8(xml)).not.toMatch(/<f[ >]/)
    expect(String(await planFile(job, 'csv'))).toContain(",'=1+1,")
  })
})

describe('the ledger', () => {
  it('runs from the oldest movement, with dates, signed numbers and sums that balance', async () => {
    const { shop, view } = await bookcase()
    shop.clock.day = '2026-03-09'
    await shop.call('plans.book', { id: view.id, buy: true })
    const { Ledger: rows } = await readWorkbook(await exported(shop, 'export.ledger', { format: 'xlsx' }))
    expect(rows.slice(0, 2)).toMatchObject([
      { Date: new Date('2026-03-09'), Movement: 'Receipt', Quantity: 1, Value: 320.5 },
      { Movement: 'Cut', Quantity: -1, Amount: -5.0325, Unit: 'm²', Value: -320.5, Plan: 1, Order: 'Bookcase' },
    ])
    for (const column of ['Amount', 'Value']) expect(sum(rows.slice(1), (row) => row[column])).toBeCloseTo(0, 6)

    const cuts = await exported(shop, 'export.ledger', { format: 'csv', filter: { kind: 'cut' } })
    expect(linesOf(cuts).slice(1)).toEqual([
      '2026-03-09,Cut,,Oak,15,S-0001,2750,1830,-1,-5.0325,m²,-320.50,1,Bookcase,,1',
      '',
    ])
  })

  it('is a header alone while nothing has moved', async () => {
    const shop = await shopWith()
    expect(await readWorkbook(await exported(shop, 'export.ledger', { format: 'xlsx' }))).toEqual({ Ledger: [] })
    expect(linesOf(await exported(shop, 'export.ledger', { format: 'csv' }))).toHaveLength(2)
  })
})

describe('the purchase list', () => {
  it('holds only what must be bought', async () => {
    const { shop, view } = await bookcase()
    await shop.stock(view.sections[0].material, [2440, 1220], 3, { minimum: 2 })
    expect(
      (await readWorkbook(await exported(shop, 'export.purchases', { format: 'xlsx' })))['Purchase list'],
    ).toMatchObject([{ Code: 'S-0001', 'To buy': 1, Price: 320.5, Total: 320.5, 'In open plans': 1 }])
  })
})
