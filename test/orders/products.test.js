import { expect, test } from 'vitest'
import { mm, openWorkshop, refusal } from '../support/workshop.js'

const formulas = (texts) => ({
  formulas: Object.fromEntries(
    Object.entries(texts).map(([figure, text]) => [figure, { text, unit: 'mm', decimal: '.' }]),
  ),
})
const pair = { match: { set: 'doors', along: 'width' } }

async function cabinetShop() {
  const shop = await openWorkshop()
  const [oak, trim] = [await shop.panels(), await shop.bars({ depth: mm(20) })]
  const { id } = await shop.order(
    [
      [oak, [700, 1], 1, { name: 'Left', ...pair, ...formulas({ width: 'W/2 - 2' }) }],
      [oak, [700, 1], 1, { name: 'Right', ...pair, ...formulas({ width: 'W/2 - 2' }) }],
      [oak, [1, 300], 1, { name: 'Shelf', ...formulas({ length: 'W - 500', quantity: 'N' }) }],
      [trim, [1], 1, { name: 'Cornice', ends: [45, -45], ...formulas({ length: 'W + 40' }) }],
    ],
    { name: 'Cabinet', product: true },
  )
  const parameters = [
    { name: 'W', kind: 'length', value: mm(800) },
    { name: 'N', kind: 'count', value: 2 },
  ]
  await shop.call('products.setParameters', { id, parameters })
  const order = await shop.call('orders.create', { client: 'Flat 12' })
  return {
    ...shop,
    productId: id,
    orderId: order.id,
    add: (wanted) => shop.call('orders.addProduct', { id: order.id, productId: id, ...wanted }),
    linesOf: async (of) => (await shop.call('orders.get', { id: of })).lines,
  }
}

test('a table of sizes gives each unit its own parts, name and matched set', async () => {
  const { add, linesOf, orderId } = await cabinetShop()
  await add({
    units: [
      { name: 'Sink', quantity: 2, values: { W: mm(1000) } },
      { name: '', quantity: 1, values: { W: mm(450), N: 0 } },
    ],
  })
  const lines = await linesOf(orderId)
  expect(lines).toMatchObject([
    { name: 'Left', unitName: 'Sink', width: mm(498), quantity: 2 },
    { name: 'Right', match: lines[0].match },
    { name: 'Shelf', length: mm(500), quantity: 4 },
    { name: 'Cornice', length: mm(1040), ends: [45, -45] },
    { name: 'Left', unitName: 'Cabinet 450', width: mm(223), quantity: 1 },
    { name: 'Right', match: lines[4].match },
    { name: 'Cornice' },
  ])
  expect(lines[0].match.set).not.toBe(lines[4].match.set)
  expect(lines.flatMap((line) => Object.keys(line.formulas))).toEqual([])
})

test('a size that a formula cannot make names its unit and row, and adds nothing', async () => {
  const { add, linesOf, orderId } = await cabinetShop()
  const units = [
    { name: 'Fine', quantity: 1, values: {} },
    { name: 'Slim', quantity: 1, values: { W: mm(400) } },
  ]
  await expect(add({ units })).rejects.toMatchObject(refusal('products.rowFault', { unit: 'Slim', row: 3 }))
  await expect(add({ units: [{ name: '', quantity: 1, values: { H: 1 } }] })).rejects.toMatchObject(
    refusal('formula.unknownName'),
  )
  expect(await linesOf(orderId)).toEqual([])
})

test('a lot has the usual size, and copies keep every field', async () => {
  const { add, call, linesOf, orderId, productId } = await cabinetShop()
  await add({ lot: 3 })
  expect((await linesOf(orderId))[2]).toMatchObject({ name: 'Shelf · Cabinet', length: mm(300), quantity: 6 })
  await add({ units: [{ name: 'Sink', quantity: 1, values: {} }] })
  for (const [id, product] of [
    [orderId, false],
    [productId, true],
  ]) {
    const { client, parameters, lines } = await call('orders.get', { id })
    const copy = await call('orders.copy', { id, name: 'Copy', product })
    expect(copy).toMatchObject({
      client,
      parameters,
      lines: lines.map((line) => ({ ...line, id: expect.any(String) })),
    })
  }
  expect(await call('orders.list', { show: 'open', text: 'flat' })).toHaveLength(2)
})

test('a line that is saved without its optional fields keeps them', async () => {
  const { call, linesOf, productId } = await cabinetShop()
  const [line] = await linesOf(productId)
  const optional = ['cut', 'ends', 'unitName', 'match', 'formulas']
  const save = [Object.fromEntries(Object.entries(line).filter(([key]) => !optional.includes(key)))]
  await call('orders.saveLines', { id: productId, save, remove: [] })
  expect((await linesOf(productId))[0]).toEqual({ ...line, width: mm(398) })
})
