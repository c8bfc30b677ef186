import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Refusal } from '../../src/shared/errors.ts'
import { mm, openWorkshop, savable } from '../support/workshop.js'

const ACTIONS = [
  'tick',
  'tick',
  'tick',
  'pin',
  'replan',
  'replan',
  'resize',
  'recount',
  'kerf',
  'book',
  'bookTicked',
  'miscut',
  'reverse',
  'choose',
  'undo',
]

async function twoMaterialOrder() {
  const shop = await openWorkshop({ database: ':memory:' })
  const [tube, oak] = [await shop.bars({ depth: mm(40) }), await shop.panels({ grain: true })]
  await shop.stock(tube, [3000], 3, { price: 3333 })
  await shop.stock(tube, [1300], 1, { offcut: true, price: 1001 })
  await shop.stock(oak, [1500, 900], 2, { price: 9999 })
  const match = { set: 'fronts', along: 'length' }
  const order = await shop.order([
    [tube, [1200], 5, { ends: [45, -45] }],
    [tube, [700], 3, { extra: 2 }],
    [oak, [600, 400], 3, { match }],
    [oak, [700, 400], 3, { match }],
    [oak, [900, 420], 3],
  ])
  return { shop, order, materials: [tube, oak] }
}

/** One line for each copy that is cut: where its parts and offcuts lie, and its codes. */
const cutCopiesOf = ({ sections }) =>
  sections
    .flatMap(({ plan, progress, offcutCodes }) =>
      plan.patterns.flatMap(({ parts, offcuts }, index) => {
        const places = [...parts, ...offcuts].map(({ x, y, length, width }) => [x, y, length, width])
        return Array(Math.max(progress[index].cut, progress[index].booked)).fill(
          JSON.stringify([places, offcutCodes[index]]),
        )
      }),
    )
    .sort()

test('whatever happens in between, what is cut stays, and the order ends up cut at the cost shown', async () => {
  const steps = fc.array(fc.tuple(fc.constantFrom(...ACTIONS), fc.nat(99), fc.nat(99)), { minLength: 8, maxLength: 16 })
  const workday = fc.asyncProperty(steps, async (actions) => {
    const { shop, order, materials } = await twoMaterialOrder()
    const { call } = shop
    let plan = await shop.plan(order, { seconds: 0 })

    async function replan() {
      const before = plan
      plan = await shop.plan(order, { seconds: 0 })
      expect(plan.stale).toBeNull()
      if (before.status === 'open') expect(cutCopiesOf(plan)).toEqual(cutCopiesOf(before))
    }

    async function act(action, a, b) {
      const {
        material,
        plan: { patterns },
        alternatives,
      } = plan.sections[a % plan.sections.length]
      const pattern = b % (patterns.length || 1)
      const where = { planId: plan.id, materialId: material.id }
      const line = savable((await call('orders.get', { id: order.id })).lines[a % 5])
      const save = (changes) =>
        call('orders.recut', { id: order.id, save: [{ ...line, ...changes }], remove: [], keep: b % 3 > 0 })
      const entries = await call('ledger.entries')
      await {
        replan,
        tick: () => call('plans.tick', { ...where, pattern, copies: 1 + (a % (patterns[pattern]?.count ?? 1)) }),
        pin: () => call('plans.pin', { ...where, pattern, pinned: true }),
        resize: () => save({ length: line.length + mm(b % 2 ? 10 : -10) }),
        recount: () => (line.match ? undefined : save({ quantity: 1 + (b % 6) })),
        kerf: () => call('materials.update', { id: materials[a % 2].id, kerf: mm(3 + (b % 3)) }),
        book: () =>
          call('plans.book', {
            id: plan.id,
            buy: true,
            only: [{ materialId: material.id, patterns: [{ pattern, copies: 1 }] }],
          }),
        bookTicked: () => call('plans.book', { id: plan.id, buy: true, ticked: true }),
        miscut: () => call('plans.miscut', { id: plan.id, lineId: line.id, quantity: 1 }),
        reverse: () => entries.length > 3 && call('ledger.reverse', { id: entries[3 + (b % (entries.length - 3))].id }),
        choose: () => call('plans.choose', { ...where, alternative: b % alternatives.length }),
        undo: () => call('plans.undo', { id: plan.id, reopen: true }),
      }[action]()
    }

    for (const step of [...actions, ['replan', 0, 0]]) {
      await act(...step).catch((error) => {
        if (!(error instanceof Refusal) || (step[0] === 'replan' && error.problem.code !== 'planning.nothingToCut'))
          throw error
      })
      plan = await shop.view(plan)
    }
    if (plan.status === 'open') await call('plans.book', { id: plan.id, buy: true })
    const costsOf = ({ sections }) => sections.map(({ costs: { cash, job } }) => [cash, job])
    expect(costsOf(await shop.view(plan))).toEqual(costsOf(plan))
    const { lines } = await call('orders.get', { id: order.id })
    expect(lines.filter(({ cut, quantity }) => cut < quantity)).toEqual([])
  })
  await fc.assert(workday, { numRuns: 25, endOnFailure: true })
})
