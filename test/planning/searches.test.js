import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { INSTALLATION } from '../../src/main/installation.ts'
import { WorkerPool } from '../../src/main/planning/threads/pool.ts'
import { mm, openWorkshop, refusal, scratchFolder } from '../support/workshop.js'

/** Too many sizes for any search to finish by itself soon. */
async function hardOrder(shop) {
  const mdf = await shop.panels()
  await shop.stock(mdf, [2750, 1830], 0)
  return shop.order(
    Array.from({ length: 150 }, (_, index) => [mdf, [300 + ((index * 373) % 900), 200 + ((index * 211) % 500)], 2]),
  )
}

async function searching(shop, order) {
  const task = await shop.call('plans.start', { orderIds: [order.id], seconds: 3600 })
  const state = await vi.waitUntil(async () => {
    const now = await shop.call('tasks.get', task)
    return now.version > 1 && now
  }, 60_000)
  return { task, state }
}

test('a search shows its best plan so far, and a stop keeps it', async () => {
  const shop = await openWorkshop({ pool: new WorkerPool(INSTALLATION.worker, 2) })
  const { task, state } = await searching(shop, await hardOrder(shop))
  expect(state).toMatchObject({ done: false, result: { sections: [{ plan: { totals: { parts: 300 } } }] } })
  await shop.call('tasks.stop', task)
  const { result } = await shop.workshop.tasks.outcome(task)
  const { plan } = (await shop.call('plans.get', { id: result.planId })).sections[0]
  expect(plan.objective).toBeLessThanOrEqual(state.result.sections[0].plan.objective)
})

test('a thread that dies in mid-search gives an error, and its best plan is kept', async () => {
  const pool = new WorkerPool(INSTALLATION.worker, 1)
  const shop = await openWorkshop({ pool })
  const { task } = await searching(shop, await hardOrder(shop))
  await pool.close()
  const { result, problem } = await shop.workshop.tasks.outcome(task)
  expect(problem.code).toBe('solver.crashed')
  expect((await shop.call('plans.get', { id: result.planId })).sections[0].plan.unplaced).toEqual([])
})

test('a thread that crashes before any plan gives an error, and the earlier plan stays', async () => {
  const healthy = await openWorkshop()
  const order = await hardOrder(healthy)
  const { id } = await healthy.plan(order, { seconds: 0 })
  const script = join(scratchFolder(), 'crash.cjs')
  writeFileSync(script, "throw new Error('out of memory')")
  const broken = await openWorkshop({ database: healthy.database, pool: new WorkerPool(script, 1) })
  await expect(broken.plan(order)).rejects.toMatchObject(refusal('solver.crashed', { detail: 'Error: out of memory' }))
  expect(await broken.call('orders.get', { id: order.id })).toMatchObject({ status: 'planned', planId: id, parts: 300 })
})

test('methods are ranked by fuzzy index, and any row can become the plan', async () => {
  const shop = await openWorkshop()
  const tube = await shop.bars({ kerf: 0, minOffcut: { length: mm(450) } })
  await shop.stock(tube, [1000], 9)
  const { id: planId } = await shop.plan(
    await shop.order([
      [tube, [400], 2],
      [tube, [300], 4],
    ]),
  )
  const section = { planId, materialId: tube.id }
  const { taskId, result } = await shop.finish('compare.start', { ...section, methods: ['ffd', 'auto'], seconds: 2 })
  expect(result.map(({ method, plan }) => [method, plan.rating.class])).toEqual([
    ['auto', 'desirable'],
    ['ffd', 'undesirable'],
  ])
  await shop.call('compare.adopt', { taskId, method: 'ffd' })
  expect((await shop.call('plans.get', { id: planId })).sections[0].plan.method).toBe('ffd')
  expect(await shop.call('stock.list')).toMatchObject([{ reserved: 3 }])
  await shop.call('plans.choose', { ...section, alternative: 0 })
  expect(await shop.call('stock.list')).toMatchObject([{ reserved: 2 }])

  const lenient = { standardWaste: [0.5, 0.6, 0.7], offcutWaste: [0.5, 0.6, 0.7], rackRatio: [1, 2, 3, 4] }
  await shop.call('materials.update', { id: tube.id, fuzzyLimits: lenient })
  expect((await shop.call('tasks.get', { taskId })).result[1].plan.rating.class).toBe('ideal')
})

test('an order whose layouts would show too many parts is refused at once, and a lot of as many is planned', async () => {
  const shop = await openWorkshop()
  const mdf = await shop.panels({ kerf: 0 })
  await shop.stock(mdf, [2750, 1830], 0)
  const planOf = async (size) => shop.plan(await shop.order([[mdf, size, 1_000_000]]), { seconds: 0.2 })
  await expect(planOf([2, 2])).rejects.toMatchObject(refusal('solver.tooManyToDraw', { limit: 50_000 }))
  expect((await planOf([700, 500])).sections[0].plan.totals.parts).toBe(1_000_000)
})
