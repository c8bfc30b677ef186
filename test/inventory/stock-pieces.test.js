import { readFileSync, writeFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { exported } from '../export/readers.js'
import { retalho } from '../support/cli.js'
import { mm, openWorkshop, refusal } from '../support/workshop.js'

const CORNER = { x: 0, y: 0, length: mm(150), width: mm(100) }

/** Two sheets at 200 and one at 260. */
async function threeSheets() {
  const shop = await openWorkshop()
  const mdf = await shop.panels()
  await shop.stock(mdf, [2000, 1000], 2, { price: 20_000, location: 'Wall' })
  const sheet = await shop.stock(mdf, [2000, 1000], 1, { price: 26_000, location: 'Wall' })
  return { ...shop, mdf, sheet }
}

describe('a damaged piece', () => {
  test('gets its own code and its share of the value, and rejoins the others when unmarked', async () => {
    const { call, sheet } = await threeSheets()
    const piece = await call('stock.markDefects', { id: sheet.id, defects: [CORNER] })
    expect(await call('stock.list')).toMatchObject([
      { code: 'S-0001', onHand: 2, value: 44_000, defects: [] },
      { code: 'D-0001', onHand: 1, value: 22_000, defects: [CORNER], buyable: false, offcut: false, location: 'Wall' },
    ])
    expect(await call('stock.story', { code: piece.code })).toMatchObject({
      parent: { code: 'S-0001' },
      movements: [{ action: 'damage', damaged: true }],
    })
    await call('stock.markDefects', { id: piece.id, defects: [] })
    expect(await call('stock.list')).toMatchObject([{ code: 'S-0001', onHand: 3, value: 66_000 }])
  })

  test('is never bought as a size, and leaves the list once it is cut', async () => {
    const { call, mdf, sheet, stock, order, cut } = await threeSheets()
    const { id } = await call('stock.markDefects', { id: sheet.id, defects: [CORNER] })
    await expect(call('stock.receive', { id, quantity: 1 })).rejects.toMatchObject(refusal('stock.damagedIsOne'))
    expect(await call('stock.update', { id, buyable: true, minimum: 2 })).toMatchObject({ buyable: false, minimum: 0 })
    expect((await call('purchases.list')).rows).toMatchObject([{ item: { code: 'S-0001' } }])
    await call('stock.correct', { id: sheet.id, onHand: 0 })
    await call('stock.remove', { id: sheet.id })
    const plan = await cut(await order([[mdf, [1500, 800], 1]]), { seconds: 0 })
    expect(plan.sections[0].job.stock).toMatchObject([{ defects: [CORNER], quantity: 1 }])
    expect(await call('stock.list', { offcut: false })).toEqual([])
    await call('plans.undo', { id: plan.id })
    expect(await stock(mdf, [2000, 1000], 1, { location: 'Wall' })).toMatchObject({ code: 'S-0002', defects: [] })
  })

  test('keeps the code of an offcut that has it alone, and shows as damaged only from then on', async () => {
    const { call, mdf, stock } = await threeSheets()
    const { id, code } = await stock(mdf, [900, 500], 1, { offcut: true })
    expect(await call('stock.markDefects', { id, defects: [CORNER] })).toMatchObject({ code, defects: [CORNER] })
    const { movements } = await call('stock.story', { code })
    expect(movements).toMatchObject([{ damaged: true }, { damaged: false }])
    await call('ledger.reverse', { id: movements[0].entryId })
    expect(await call('stock.list', { offcut: true })).toMatchObject([{ code, defects: [] }])
  })

  test('is listed as such in the export, which leaves its size buyable when read back', async () => {
    const { call, sheet, database, workshop } = await threeSheets()
    await call('stock.markDefects', { id: sheet.id, defects: [CORNER] })
    const file = `${database}.csv`
    writeFileSync(file, await exported(workshop, 'export.stock', { format: 'csv' }))
    expect(readFileSync(file, 'utf8')).toMatch(/D-0001.*150 × 100 mm at \(0; 0\)/)
    const other = await openWorkshop()
    await retalho('stock', 'import', file, '--db', other.database)
    expect(await other.call('stock.list')).toMatchObject([{ onHand: 3, price: 26_000, buyable: true }])
  })

  test('has its defects on it', async () => {
    const { call, sheet } = await threeSheets()
    await expect(
      call('stock.markDefects', { id: sheet.id, defects: [CORNER, { ...CORNER, y: mm(901) }] }),
    ).rejects.toMatchObject(refusal('stock.defectOutside', { number: 2 }))
  })
})

describe('a corrected size', () => {
  test('keeps an offcut’s code, scales its value, and does not stand in the way of an undo', async () => {
    const { call, bars, stock, order, cut, rack } = await openWorkshop()
    const tube = await bars({ kerf: 0 })
    await stock(tube, [6000], 1, { price: 6000 })
    const plan = await cut(await order([[tube, [4000], 1]]))
    const [{ id, code }] = await rack()
    expect(await call('stock.resize', { id, length: mm(1500), width: null })).toMatchObject({ code, value: 1500 })
    expect((await call('stock.story', { code })).movements).toMatchObject([
      { length: mm(1500), amount: -500_000 },
      { length: mm(2000), amount: 2_000_000 },
    ])
    await call('plans.undo', { id: plan.id })
    const [{ opening, closing }] = await call('periods.statement', { number: 0 })
    expect(opening).toEqual({ pieces: 0, amount: 0, value: 0 })
    expect(closing).toEqual({ pieces: 1, amount: 6_000_000, value: 6000 })
  })

  test('keeps what sheets cost, for all of them or for one, and can be reversed', async () => {
    const { call, sheet } = await threeSheets()
    await call('stock.resize', { id: sheet.id, length: mm(2100), width: mm(1000) })
    await call('stock.resize', { id: sheet.id, length: mm(1900), width: mm(1000), quantity: 1 })
    expect(await call('stock.list')).toMatchObject([
      { code: 'S-0001', length: mm(2100), onHand: 2, value: 44_000 },
      { code: 'S-0002', length: mm(1900), onHand: 1, value: 22_000, buyable: false },
    ])
    await call('ledger.reverse', { id: 4 })
    await call('ledger.reverse', { id: 3 })
    expect((await call('stock.list'))[0]).toMatchObject({ length: mm(2000), onHand: 3, value: 66_000 })
  })

  test('or a defect makes stale a plan that counts on the piece', async () => {
    const { call, panels, stock, order, plan } = await openWorkshop()
    const mdf = await panels()
    const { id } = await stock(mdf, [900, 500], 1, { offcut: true })
    const planned = await plan(await order([[mdf, [880, 480], 1]]), { seconds: 0 })
    const stale = async () => (await call('plans.get', { id: planned.id })).stale
    await call('stock.resize', { id, length: mm(800), width: mm(500) })
    expect(await stale()).toBeTruthy()
    await call('ledger.reverse', { id: 2 })
    expect(await stale()).toBeNull()
    await call('stock.markDefects', { id, defects: [CORNER] })
    expect(await stale()).toBeTruthy()
  })
})

test('a new offcut goes where the settings say, or else with its material’s others, or else where its bar lay', async () => {
  const { call, bars, stock, order, cut, rack } = await openWorkshop()
  const tube = await bars()
  await stock(tube, [6000], 3, { location: 'Wall' })
  async function cutOne() {
    await cut(await order([[tube, [4000], 1]]), { seconds: 0 })
    return (await rack()).at(-1)
  }
  const first = await cutOne()
  expect(first.location).toBe('Wall')
  await call('stock.update', { id: first.id, location: 'Bin 2' })
  expect((await cutOne()).location).toBe('Bin 2')
  await call('settings.update', { offcutLocation: 'Rack' })
  expect((await cutOne()).location).toBe('Rack')
})

test('offcuts that the shop’s orders would not use are named, and each scrapped one can come back alone', async () => {
  const { call, bars, stock, order, rack } = await openWorkshop()
  const tube = await bars()
  await stock(tube, [6000], 3, { price: 6000 })
  const offcuts = []
  for (const length of [1500, 700, 600]) offcuts.push(await stock(tube, [length], 1, { offcut: true }))
  expect(await call('stock.unlikely')).toEqual([])
  for (let count = 0; count < 6; count++) await order([[tube, [1400], 3]])
  const ids = await call('stock.unlikely')
  expect(ids).toEqual([offcuts[1].id, offcuts[2].id])
  await call('stock.scrapAll', { ids })
  await call('ledger.reverse', { id: (await call('stock.scrapped'))[0].entryId })
  expect(await rack()).toEqual([offcuts[0], offcuts[2]])
})
