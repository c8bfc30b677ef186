import { execFile, spawnSync } from 'node:child_process'
import * as fs from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { writeSafely } from '../../src/main/files/safe-write.ts'
import { BIN, retalho } from '../support/cli.js'
import { mm, openWorkshop, refusal, scratchFolder } from '../support/workshop.js'

/** Runs the command line where no file can grow past `bytes`, as on a disk with that little room. */
function withRoomFor(bytes, ...args) {
  const script = `ulimit -f ${Math.floor(bytes / 512)} && exec "$@"`
  const options = { env: { ...process.env, LC_ALL: 'en_US.UTF-8' } }
  return new Promise((resolve) => {
    execFile('sh', ['-c', script, 'sh', process.execPath, BIN, ...args], options, (error, _, stderr) =>
      resolve({ status: error?.code ?? 0, stderr }),
    )
  })
}

/** Closed, with `count` offcuts and a backup. */
async function savedShop(count) {
  const shop = await openWorkshop()
  const { id } = await shop.bars()
  const row = { materialId: id, length: mm(900), width: null, offcut: true, quantity: 1 }
  await shop.call('stock.add', { rows: Array.from({ length: count }, () => ({ ...row })) })
  const { name } = await shop.call('backups.create')
  await shop.workshop.close()
  return { database: shop.database, backup: join(`${shop.database}.backups`, name) }
}

const offcutsIn = async (database) => (await (await openWorkshop({ database })).rack()).length
const unfinishedIn = (folder) => fs.readdirSync(folder, { recursive: true }).filter((name) => name.includes('.part'))

describe.skipIf(process.platform === 'win32')('on a disk without room', () => {
  test('an export keeps the earlier file, and names it', async () => {
    const { database } = await savedShop(200)
    const folder = scratchFolder()
    const out = join(folder, 'stock.csv')
    fs.writeFileSync(out, 'earlier')
    const { status, stderr } = await withRoomFor(
      1024,
      'stock',
      'export',
      '--format',
      'csv',
      '--out',
      out,
      '--db',
      database,
    )
    expect([status, fs.readFileSync(out, 'utf8'), unfinishedIn(folder)]).toEqual([2, 'earlier', []])
    expect(stderr).toContain(`${out} was not saved: the disk is full`)
  })

  test('a restore keeps the workshop, a damaged file, or no file at all', async () => {
    const [small, large] = [await savedShop(3), await savedShop(4000)]
    const restore = (database) =>
      withRoomFor(fs.statSync(small.backup).size * 1.5, 'restore', large.backup, '--db', database)
    expect(await restore(small.database)).toMatchObject({ status: 2, stderr: expect.stringContaining(small.database) })
    expect(await offcutsIn(small.database)).toBe(3)

    const folder = scratchFolder()
    fs.writeFileSync(join(folder, 'damaged.db'), 'ruined'.repeat(1000))
    for (const name of ['damaged.db', 'new.db'])
      expect((await restore(join(folder, name))).stderr).toMatch(/disk is full/)
    expect(fs.readdirSync(folder)).toEqual(['damaged.db'])
  })

  test('a backup leaves nothing half written', async () => {
    const { database } = await savedShop(3)
    expect((await withRoomFor(8192, 'backup', '--db', database)).status).toBe(2)
    expect(unfinishedIn(`${database}.backups`)).toEqual([])
  })
})

test.skipIf(process.platform === 'win32')('a file is replaced through its link, and keeps its permissions', () => {
  const folder = scratchFolder()
  const [file, link] = [join(folder, 'plan.pdf'), join(folder, 'latest.pdf')]
  fs.writeFileSync(file, 'earlier', { mode: 0o600 })
  fs.symlinkSync(file, link)
  writeSafely(link, 'later')
  expect([fs.readFileSync(file, 'utf8'), fs.statSync(file).mode & 0o777]).toEqual(['later', 0o600])
})

test('a database that cannot be written says so, by name', async () => {
  const { workshop, database, bars } = await openWorkshop()
  workshop.store.db.pragma('query_only = ON')
  await expect(bars()).rejects.toMatchObject(refusal('disk.readOnly', { file: database }))
})

test('left-over files are cleared, but not one still being written or another program’s', async () => {
  const { database } = await savedShop(1)
  const [folder, backups] = [join(database, '..'), `${database}.backups`]
  const dead = spawnSync(process.execPath, ['--version']).pid
  const kept = [join(backups, `.retalho-${process.pid}-1.part`), join(folder, 'film.mp4.part')]
  const cleared = [
    join(backups, '5b1c.part'),
    join(backups, '5b1c.part-journal'),
    join(folder, `.retalho-${dead}-1.part`),
  ]
  for (const file of [...kept, ...cleared]) fs.writeFileSync(file, 'half')
  await openWorkshop({ database })
  expect([...kept, ...cleared].filter(fs.existsSync)).toEqual(kept)
})

test('an empty database beside backups is warned of until one is restored', async () => {
  const { database, backup } = await savedShop(2)
  const list = () => retalho('stock', 'list', '--json', '--db', database)
  fs.writeFileSync(database, '')
  for (const attempt of [1, 2]) expect((await list()).stderr, attempt).toContain(`${database} was empty`)
  await retalho('restore', backup, '--db', database)
  expect(await list()).toMatchObject({ stderr: '', json: [{}, {}] })
})

test('a workshop that was cleared on purpose gets no warning', async () => {
  const { call, bars } = await openWorkshop()
  await bars()
  await call('workshop.clear')
  expect(await call('backups.list')).toMatchObject({ lost: false, backups: [{ reason: 'restore' }] })
})
