import { fork } from 'node:child_process'
import { once } from 'node:events'
import { copyFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import Database from 'better-sqlite3'
import { describe, expect, test } from 'vitest'
import { backUpIfDue, listBackups, takeBackup } from '../../src/main/inventory/backups.ts'
import { MIGRATIONS, versionOf } from '../../src/main/inventory/migrations/index.ts'
import { openStore } from '../../src/main/inventory/open.ts'
import { retalho } from '../support/cli.js'
import { mm, openWorkshop, refusal, scratchFolder } from '../support/workshop.js'

const now = () => new Date()

/** An open plan that makes many offcuts, so that booking it writes a lot. */
async function shopWithOpenPlan() {
  const shop = await openWorkshop()
  const tube = await shop.bars()
  const bar = await shop.stock(tube, [6000], 100, { price: 5000 })
  const { id } = await shop.plan(
    await shop.order(Array.from({ length: 80 }, (_, index) => [tube, [3100 + 10 * index], 1])),
    { seconds: 0 },
  )
  return { ...shop, bar, id }
}

async function expectUnbookedThenBook(shop, { bar, id }) {
  expect([await shop.onHand(bar), await shop.rack(), (await shop.call('plans.get', { id })).status]).toEqual([
    100,
    [],
    'open',
  ])
  await shop.call('plans.book', { id })
  expect([await shop.onHand(bar), (await shop.rack()).length]).toEqual([20, 80])
}

describe('a booking is whole or absent', () => {
  test('when its process is killed halfway', async () => {
    const before = await shopWithOpenPlan()
    await before.workshop.close()
    const untouched = readFileSync(before.database)
    const child = fork(new URL('../support/book-and-hang.js', import.meta.url), [before.database, before.id], {
      stdio: 'pipe',
      execArgv: [],
    })
    await once(child.stdout, 'data')
    child.kill('SIGKILL')
    await once(child, 'exit')
    expect(existsSync(`${before.database}-journal`) && !readFileSync(before.database).equals(untouched)).toBe(true)
    await expectUnbookedThenBook(await openWorkshop({ database: before.database }), before)
  })

  test('when there is no room to write it', async () => {
    const shop = await shopWithOpenPlan()
    const { db } = shop.workshop.store
    db.exec('VACUUM')
    db.pragma(`max_page_count = ${db.pragma('page_count', { simple: true })}`)
    await expect(shop.call('plans.book', { id: shop.id })).rejects.toMatchObject(refusal('inventory.diskFull'))
    db.pragma('max_page_count = 1000000')
    await expectUnbookedThenBook(shop, shop)
  })

  test('when the app and several command lines book it at once', async () => {
    const shop = await shopWithOpenPlan()
    const commands = [1, 2, 3].map(() => retalho('book', shop.id, '--db', shop.database))
    for (let receipt = 0; receipt < 20; receipt++) await shop.call('stock.receive', { id: shop.bar.id, quantity: 1 })
    expect((await Promise.all(commands)).map(({ status }) => status).sort()).toEqual([0, 2, 2])
    expect([await shop.onHand(shop.bar), (await shop.rack()).length]).toEqual([40, 80])
  })
})

describe('a file that cannot be opened is left untouched', () => {
  const withDatabase = (change) => (file) => {
    const db = new Database(file)
    change(db)
    db.close()
  }
  test.each([
    ['inventory.newer', withDatabase((db) => db.pragma(`user_version = ${MIGRATIONS.length + 1}`))],
    ['inventory.notDatabase', withDatabase((db) => db.pragma('application_id = 0'))],
    ['inventory.notDatabase', (file) => writeFileSync(file, 'name,length\n'.repeat(500))],
    ['inventory.notDatabase', (file) => writeFileSync(file, 'x')],
    ['inventory.damaged', (file) => writeFileSync(file, readFileSync(file).fill(0xff, 8192, 40_960))],
    ['inventory.damaged', (file) => writeFileSync(file, readFileSync(file).subarray(0, 20_000))],
  ])('%s', async (code, spoil) => {
    const { workshop, database, bars } = await openWorkshop()
    await bars()
    await workshop.close()
    spoil(database)
    const bytes = readFileSync(database)
    await expect(openStore(database, now)).rejects.toMatchObject(refusal(code))
    expect(readFileSync(database).equals(bytes)).toBe(true)
  })
})

describe('migrations', () => {
  test('the database of format 1 opens whole, and its open plan can be booked', async () => {
    const database = join(scratchFolder(), 'shop.db')
    copyFileSync(new URL('../fixtures/format-1.db', import.meta.url), database)
    const { call } = await openWorkshop({ database, day: '2026-12-20' })
    // The sequence of cuts is not stored, and may improve.
    const expected = JSON.parse(readFileSync(new URL('../fixtures/format-1.json', import.meta.url)), (key, value) =>
      ['cuts', 'cutLength', 'fenceChanges', 'turns'].includes(key) ? undefined : value,
    )
    // Materials on the default objective of format 1 move to today's.
    for (const material of expected.find(({ operation }) => operation === 'materials.list').output)
      material.objective = 'value'
    for (const { operation, input, output } of expected)
      expect(await call(operation, input), operation).toMatchObject(output)
    const { planId } = (await call('orders.list', { show: 'open' })).find(({ status }) => status === 'planned')
    await call('plans.book', { id: planId, buy: true })
    await call('plans.undo', { id: planId })
  })

  test('the database of format 2 opens whole, and its half-cut plan can be booked', async () => {
    const database = join(scratchFolder(), 'shop.db')
    copyFileSync(new URL('../fixtures/format-2.db', import.meta.url), database)
    const { call } = await openWorkshop({ database, day: '2026-12-20' })
    const expected = JSON.parse(readFileSync(new URL('../fixtures/format-2.json', import.meta.url)))
    for (const { operation, input, output } of expected)
      expect(await call(operation, input), operation).toMatchObject(output)
    const { id } = expected.find(({ output }) => output.sections && output.status === 'open').input
    await call('plans.book', { id, buy: true })
    expect((await call('plans.get', { id })).status).toBe('booked')
  })

  test('come after a backup, and one that fails changes nothing', async () => {
    const { workshop, database } = await openWorkshop()
    await workshop.close()
    const next = [...MIGRATIONS, 'CREATE TABLE routers (id INTEGER)']
    const bytes = readFileSync(database)
    await expect(openStore(database, now, [...next, 'NOT SQL'])).rejects.toThrow(/syntax/)
    expect(readFileSync(database).equals(bytes)).toBe(true)
    const { db } = await openStore(database, now, next)
    expect(versionOf(db)).toBe(next.length)
    db.close()
    expect(listBackups(database).map(({ reason }) => reason)).toEqual(['migration', 'migration'])
  })
})

describe('backups', () => {
  const names = async ({ call }) => (await call('materials.list')).map(({ name }) => name)

  test('a restore can itself be reversed', async () => {
    const shop = await openWorkshop()
    await shop.bars({ name: 'A' })
    const { name } = await shop.call('backups.create')
    await shop.bars({ name: 'B' })
    await shop.call('backups.restore', { name })
    expect(await names(shop)).toEqual(['A'])
    const [latest] = (await shop.call('backups.list')).backups
    await shop.call('backups.restore', { name: latest.name })
    expect([latest.reason, await names(shop)]).toEqual(['restore', ['A', 'B']])
  })

  test.each(['BEGIN IMMEDIATE', 'BEGIN; SELECT * FROM materials'])(
    'a restore waits for another program that has run %s',
    async (lock) => {
      const shop = await openWorkshop()
      const { name } = await shop.call('backups.create')
      await shop.bars()
      const other = new Database(shop.database).exec(lock)
      setTimeout(() => other.close(), 500)
      await shop.call('backups.restore', { name })
      expect(await names(shop)).toEqual([])
    },
  )

  test('a saved copy restores into another workshop, and a file that is no backup is refused', async () => {
    const [from, to] = [await openWorkshop(), await openWorkshop()]
    await from.bars({ name: 'A' })
    await to.bars({ name: 'B' })
    for (const base64 of ['', btoa('not a database '.repeat(100))])
      await expect(to.call('backups.restoreFile', { name: 'x.db', base64 })).rejects.toMatchObject(
        refusal('inventory.notDatabase'),
      )
    await expect(to.call('backups.download', { name: '../shop.db' })).rejects.toMatchObject(
      refusal('inventory.noBackup'),
    )
    expect(await names(to)).toEqual(['B'])
    await to.call(
      'backups.restoreFile',
      await from.call('backups.download', { name: (await from.call('backups.create')).name }),
    )
    expect(await names(to)).toEqual(['A'])
  })

  test('automatic ones come twice a day at most and rotate, while those made by hand stay', async () => {
    const { workshop, database, bars, call } = await openWorkshop()
    await bars()
    await call('backups.create')
    await backUpIfDue(workshop.store)
    await bars({ name: 'Another' })
    await backUpIfDue(workshop.store)
    expect(listBackups(database).map(({ reason }) => reason)).toEqual(['automatic', 'manual'])
    for (let count = 0; count < 15; count++) await takeBackup(workshop.store, 'automatic')
    expect(readdirSync(`${database}.backups`).length).toBe(15)
    expect(listBackups(database).at(-1).reason).toBe('manual')
  })

  test('the command line restores over a damaged database, and keeps that', async () => {
    const shop = await openWorkshop()
    await shop.stock(await shop.bars(), [6000], 7)
    await shop.workshop.close()
    const { json: backup } = await retalho('backup', '--json', '--db', shop.database)
    writeFileSync(shop.database, 'ruined'.repeat(1000))
    const { json: restored } = await retalho('restore', backup.file, '--json', '--db', shop.database)
    expect(readFileSync(restored.damaged, 'utf8')).toMatch(/^ruined/)
    expect(await (await openWorkshop({ database: shop.database })).call('stock.list')).toMatchObject([
      { length: mm(6000), onHand: 7 },
    ])
  })

  test('clearing keeps the settings, and the example fills only an empty workshop', async () => {
    const shop = await openWorkshop()
    await shop.bars()
    await shop.call('settings.update', { language: 'pt-BR' })
    await expect(shop.call('workshop.loadExample')).rejects.toMatchObject(refusal('inventory.notEmpty'))
    await shop.call('workshop.clear')
    await shop.call('workshop.loadExample')
    expect(await names(shop)).toEqual(expect.arrayContaining(['MDF Branco', 'MDF Carvalho', 'Perfil de alumínio 25']))
    expect((await shop.call('orders.list', { show: 'finished' })).length).toBe(6)
  })
})
