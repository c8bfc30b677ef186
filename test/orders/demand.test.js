// From an order's lines and its materials to what the solver is asked to cut.
import { copyFileSync } from 'node:fs'
import { join } from 'node:path'
import Database from 'better-sqlite3'
import { expect, test } from 'vitest'
import { sawOf } from '../../src/main/inventory/saws.ts'
import { demandOf } from '../../src/main/planning/jobs/demand.ts'
import { rulesFor } from '../../src/main/planning/jobs/material-rules.ts'
import { defaultSettings, trimOf } from '../../src/shared/material-defaults.ts'
import { mm, openWorkshop, refusal, scratchFolder } from '../support/workshop.js'

const demand = (shop, ...orders) => demandOf(shop.workshop.store, orders, [])[0]
const stacked = { match: { set: 'drawers', along: 'length' } }

test('the size to cut has its banding off and its oversize on, and lies on the saw’s step', async () => {
  const shop = await openWorkshop()
  const mdf = await shop.panels()
  const { id: tape } = await shop.call('bandings.save', { name: 'Tape', thickness: mm(0.45), overlength: mm(40) })
  const order = await shop.order([[mdf, [720.25, 580], 1, { edges: [tape, null, null, null], unitName: 'Sink' }]], {
    deductBanding: true,
  })
  expect(demand(shop, order).parts).toMatchObject([{ length: mm(720.25), width: mm(579.55) }])
  await shop.call('saws.save', { name: 'Saw', step: mm(0.5) })
  expect(demand(shop, order).parts).toMatchObject([{ length: mm(720), width: mm(579.5) }])
  await shop.call('materials.update', { id: mdf.id, oversize: mm(5) })
  expect(demand(shop, order)).toMatchObject({
    parts: [{ length: mm(725), width: mm(584.5) }],
    infos: [{ finished: { length: mm(720.25), width: mm(580) }, unitName: 'Sink', overlengths: [mm(40), 0, 0, 0] }],
  })
})

test('a step in millimetres leaves sizes in inches as they are', async () => {
  const shop = await openWorkshop()
  const order = await shop.order([[await shop.bars({ unit: 'ft' }), [23.55 * 25.4], 1]])
  const { id } = await shop.call('saws.save', { name: 'Saw', step: mm(0.5) })
  expect(demand(shop, order).parts[0].length).toBe(mm(23.55 * 25.4))
  await shop.call('saws.save', { id, name: 'Saw', step: mm(25.4 / 16) })
  expect(demand(shop, order).parts[0].length).toBe(mm((23 + 9 / 16) * 25.4))
})

test('mitres need a depth, and a part long enough for them', async () => {
  const shop = await openWorkshop()
  const profile = await shop.bars()
  const [frame, short, slanted] = await Promise.all(
    [
      [600, -45],
      [90, -45],
      [90, 45],
    ].map(([length, end]) => shop.order([[profile, [length], 2, { ends: [45, end] }]])),
  )
  expect(() => demand(shop, frame)).toThrow('order.needsDepth')
  const deep = await shop.call('materials.update', { id: profile.id, depth: mm(50), reversible: true })
  expect(rulesFor(deep)).toMatchObject({ depth: mm(50), reversible: true })
  expect(demand(shop, frame, slanted).parts).toMatchObject([{ ends: [45, -45] }, { ends: [45, 45] }])
  expect(() => demand(shop, short)).toThrow('order.mitresCross')
})

test('matched fronts keep their order and grain, and each order has sets of its own', async () => {
  const shop = await openWorkshop()
  const oak = await shop.panels()
  const lines = [
    [oak, [176, 596], 2, stacked],
    [oak, [720, 560], 2],
    [oak, [356, 596], 2, { ...stacked, rotate: true }],
  ]
  const { parts, infos, matches } = demand(shop, await shop.order(lines), await shop.order(lines))
  expect(matches).toEqual([
    { along: 'length', parts: [0, 2] },
    { along: 'length', parts: [3, 5] },
  ])
  expect(parts.slice(0, 3).map(({ rotate }) => rotate)).toEqual([false, true, false])
  expect([infos[1].match, infos[5].match]).toEqual([undefined, { set: 2, place: 2, of: 2 }])
})

test('fronts that differ in size, quantity or deducted banding are refused', async () => {
  const shop = await openWorkshop()
  const oak = await shop.panels()
  const { id: tape } = await shop.call('bandings.save', { name: 'Tape', thickness: mm(1) })
  const pair = (size, quantity, fields, header) =>
    shop.order(
      [
        [oak, [176, 596], 1, stacked],
        [oak, size, quantity, { ...stacked, ...fields }],
      ],
      header,
    )
  const banded = { edges: [tape, null, null, null] }
  for (const order of [
    await pair([176, 590], 1),
    await pair([176, 596], 2),
    await pair([176, 596], 1, banded, { deductBanding: true }),
  ])
    expect(() => demand(shop, order)).toThrow('order.unmatchable')
  expect(demand(shop, await pair([176, 596], 1, banded)).matches).toHaveLength(1)
  expect(demand(shop, await pair([176, 597], 1, banded, { deductBanding: true })).matches).toHaveLength(1)
})

test('of a set that is partly cut, only neighbours stay matched', async () => {
  const shop = await openWorkshop()
  const oak = await shop.panels()
  const order = await shop.order(Array(4).fill([oak, [176, 596], 1, stacked]))
  order.lines[1].cut = 1
  const { matches, infos } = demand(shop, order)
  expect(matches).toEqual([{ along: 'length', parts: [1, 2] }])
  expect(infos.map(({ match }) => match.place)).toEqual([1, 3, 4])
})

test('a material is cut on the first saw for its kind, unless it names another', async () => {
  const shop = await openWorkshop()
  const [mdf, tube] = [await shop.panels(), await shop.bars()]
  const rules = (material) => rulesFor(material, sawOf(shop.workshop.store, material))
  const table = await shop.call('saws.save', {
    name: 'Table',
    longestCut: mm(2800),
    hourlyRate: 9000,
    secondsPerCut: 20,
  })
  expect([rules(mdf), rules(tube)]).toMatchObject([{ cutCost: 50, saw: { longestCut: mm(2800) } }, { cutCost: 50 }])
  await shop.call('saws.save', { name: 'Mitre', kind: 'bars', pricePerCut: 120 })
  expect([rules(mdf).cutCost, rules(tube).cutCost]).toEqual([50, 120])
  expect(rules(await shop.call('materials.update', { id: tube.id, sawId: table.id })).cutCost).toBe(50)
  await shop.call('saws.remove', { id: table.id })
  expect(await shop.call('materials.list')).toMatchObject([{ sawId: null }, { sawId: null }])
  await expect(shop.call('saws.save', { name: 'MITRE' })).rejects.toMatchObject(refusal('saws.exists'))
})

test('an offcut loses the clamp’s end but no trim, and trims must leave something', async () => {
  const shop = await openWorkshop()
  const tube = await shop.bars({ edgeTrims: [mm(15), mm(5)], clamp: mm(80) })
  expect([trimOf(tube), trimOf(tube, true)]).toEqual([
    [mm(15), mm(80)],
    [0, mm(80)],
  ])
  await shop.stock(tube, [6000], 1)
  const update = (fields) => shop.call('materials.update', { id: tube.id, ...fields })
  await expect(update({ clamp: mm(5990) })).rejects.toMatchObject(refusal('inventory.trimTooLarge'))
  await expect(update({ edgeTrims: [0, 0, 0, 0] })).rejects.toMatchObject(refusal('materials.edgeTrimCount'))
})

test('materials of format 1 gain every setting, and only those on its default change their aim', async () => {
  const database = join(scratchFolder(), 'old.db')
  copyFileSync(new URL('../fixtures/format-1.db', import.meta.url), database)
  const old = new Database(database)
  old.exec(`UPDATE materials SET settings = json_set(settings, '$.objective', 'material') WHERE id = 1`)
  old.close()
  const materials = await (await openWorkshop({ database })).call('materials.list')
  expect(materials.length).toBeGreaterThan(1)
  for (const material of materials) {
    expect(Object.keys(material)).toEqual(expect.arrayContaining(Object.keys(defaultSettings('bars', 'mm'))))
    expect(material).toMatchObject({
      objective: material.id === 1 ? 'material' : 'value',
      reversible: false,
      unit: null,
    })
  }
})
