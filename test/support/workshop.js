import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, onTestFinished } from 'vitest'
import { INSTALLATION } from '../../src/main/installation.ts'
import { WorkerPool } from '../../src/main/planning/threads/pool.ts'
import { Workshop } from '../../src/main/workshop.ts'
import { toTicks } from '../../src/shared/lengths.ts'

export const mm = (length) => (length === undefined || length === null ? null : toTicks(length, 'mm'))

/** A line as read, without what cannot be saved. */
export const savable = (line) => Object.fromEntries(Object.entries(line).filter(([key]) => key !== 'cut'))

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'retalho-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}

// One warm thread serves every workshop of a test file.
const pool = new WorkerPool(INSTALLATION.worker, 1)
const closePool = pool.close.bind(pool)
pool.close = async () => {}
afterAll(closePool)

/** A real workshop on a scratch file, with a clock that the test sets, and shorthands that take millimetres. */
export async function openWorkshop({
  database = join(scratchFolder(), 'shop.db'),
  day = '2026-03-04',
  ...options
} = {}) {
  const clock = { day }
  const workshop = await Workshop.open({ database, now: () => new Date(`${clock.day}T12:00`), pool, ...options })
  onTestFinished(() => workshop.store.db.open && workshop.close())
  const call = (name, input = {}) => workshop.call(name, input)
  let lineCount = 0

  const shop = {
    workshop,
    database,
    clock,
    call,
    bars: (fields) => call('materials.create', { name: 'Tube', kind: 'bars', thickness: null, ...fields }),
    panels: (fields) => call('materials.create', { name: 'MDF', kind: 'panels', thickness: mm(15), ...fields }),
    async stock(material, [length, width], quantity, fields) {
      const row = { materialId: material.id, length: mm(length), width: mm(width), offcut: false, quantity, ...fields }
      return (await call('stock.add', { rows: [row] }))[0]
    },
    /** Each line is [material, size, quantity, other fields]. */
    async order(lines, header = {}) {
      const { id } = await call('orders.create', header)
      const save = lines.map(([material, [length, width], quantity, fields], position) => ({
        id: `line-${id}-${lineCount++}`,
        position,
        name: `Part ${position + 1}`,
        materialId: material.id,
        length: mm(length),
        width: mm(width),
        quantity,
        extra: 0,
        rotate: null,
        edges: [null, null, null, null],
        ...fields,
      }))
      await call('orders.saveLines', { id, save, remove: [] })
      return call('orders.get', { id })
    },
    async finish(name, input) {
      const handle = await call(name, input)
      const { result, problem } = await workshop.tasks.outcome(handle)
      if (problem) throw Object.assign(new Error(problem.code), { problem })
      return { taskId: handle.taskId, result }
    },
    async plan(orders, options) {
      const { result } = await shop.finish('plans.start', {
        orderIds: [orders].flat().map(({ id }) => id),
        seconds: 10,
        ...options,
      })
      return call('plans.get', { id: result.planId })
    },
    async cut(orders, options) {
      const { id } = await shop.plan(orders, options)
      await call('plans.book', { id, buy: true })
      return call('plans.get', { id })
    },
    view: ({ id }) => call('plans.get', { id }),
    /** Of the plan's first material, unless `materialId` is among the fields. */
    mark: (operation, { id, sections }, fields) =>
      call(operation, { planId: id, materialId: sections[0].material.id, ...fields }),
    /** Changes one row of an order; sizes are ticks. */
    async edit({ id }, row, changes) {
      const line = savable((await call('orders.get', { id })).lines[row])
      return call('orders.saveLines', { id, save: [{ ...line, ...changes }], remove: [] })
    },
    rack: () => call('stock.list', { offcut: true }),
    onHand: async ({ code }) => (await call('stock.story', { code })).item.onHand,
  }
  return shop
}

/** For `rejects.toMatchObject`. */
export const refusal = (code, values) => ({ problem: { code, ...(values && { values }) } })

/** Six-metre bars at 60.00, a kerf of 4 mm, offcuts from 300 mm. */
export async function tubeShop(bars = 10) {
  const shop = await openWorkshop()
  const tube = await shop.bars({ kerf: mm(4) })
  return { ...shop, tube, bar: await shop.stock(tube, [6000], bars, { price: 6000 }) }
}

export const balances = async ({ call }) =>
  (await call('stock.list')).map(({ code, onHand, value }) => ({ code, onHand, value }))
