// Books a plan but hangs halfway, with part of it already written to the database file, and says so.
import { writeSync } from 'node:fs'
import { Workshop } from '../../src/main/workshop.ts'

const [database, id] = process.argv.slice(2)
const workshop = await Workshop.open({ database })
await workshop.call('settings.get', {})
const { db } = workshop.store

let movements = 0
db.function('hang', () => {
  if (++movements < 70) return
  writeSync(1, 'halfway')
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 60_000)
})
db.exec('CREATE TEMP TRIGGER hang AFTER INSERT ON movements BEGIN SELECT hang(); END')
// So small that changed pages spill into the file before the commit.
db.pragma('cache_size = 1')
await workshop.call('plans.book', { id: Number(id) })
