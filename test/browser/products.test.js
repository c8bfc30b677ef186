import { expect, test } from 'vitest'
import { openApp } from '../support/browser.js'
import { mm } from '../support/workshop.js'

test('a window shop describes a mitred window once, orders it in three sizes and plans them', async () => {
  const { page, button, field, fill, go, dialog, shows, typeRows, paste, inspect, call } = await openApp({
    settings: { searchSeconds: 1 },
  })
  await go('Materials')
  await button('New material').click()
  await field('Bars', dialog).check()
  await fill({ Name: 'Frame', 'Price each': 164, 'On hand': 20 })
  await button('Add', dialog).click()
  await dialog.waitFor({ state: 'detached' })
  await page.getByText('Trim by end, clamp and oversize').click()
  await fill({ 'Clamp loss': '100-20' }, page)
  await inspect('window-material')

  await go('Products')
  await button('New product').click()
  for (const usual of [1200, 1000]) {
    await button('Add a parameter').click()
    await fill({ 'Usual value': usual })
    await button('Add', dialog).click()
    await dialog.waitFor({ state: 'detached' })
  }
  await fill({ Name: 'Window' }, page)
  await button('Add a column').click()
  await page.getByRole('menuitem', { name: 'Mitres' }).click()
  await page.getByRole('cell', { name: 'Add a part' }).click()
  await typeRows(
    ['Head', 'W', 2, '', 45, 45],
    ['Jamb', 'H', 2, '', 45, 45],
    ['Mullion', 'H - 90', 'ceil(W/900) - 1', '', 90],
  )
  await shows(/H - 90\s*= 910/)
  await button('Give the depth').click()
  await fill({ 'Depth of the profile': 45 })
  await button('Save', dialog).click()
  await dialog.waitFor({ state: 'detached' })
  await inspect('window-product')

  await go('Products')
  await button('Order in sizes').click()
  await field('Unit, row 1').waitFor()
  await paste('Kitchen\t1500\t1200\t2\nBath\t600\t600\t1\nHall\t\t90')
  await button('Create the order').click()
  await shows('Hall, row 3 of the product (Mullion): “H - 90” gives no size', dialog)
  await inspect('window-sizes')
  await fill({ 'H, row 3': '2000-100' })
  await button('Create the order').click()
  await shows('19 parts in 8 rows')
  expect(await call('orders.list', { show: 'open' })).toMatchObject([{ name: '4 × Window' }])
  await inspect('window-order')

  await button('Plan').click()
  await shows('Not confirmed')
  await inspect('window-plan')
  const [{ job, parts, plan }] = (await call('plans.get', { id: 1 })).sections
  expect(job).toMatchObject({ depth: mm(45), stock: [{ trim: [0, mm(80)] }] })
  expect([job.parts[6], parts[6]]).toMatchObject([{ length: mm(1900), ends: [45, -45] }, { unitName: 'Hall' }])
  expect(plan.unplaced).toEqual([])
  expect(plan.patterns.flatMap(({ cuts }) => cuts).some(({ angle }) => Math.abs(angle) === 45)).toBe(true)
})

test('a kitchen’s fronts are matched, and cut together clear of the sheet’s chipped corner', async () => {
  const { page, button, field, fill, go, dialog, shows, paste, typeRows, inspect, call } = await openApp({
    settings: { language: 'pt-BR', searchSeconds: 1 },
  })
  const oak = await call('materials.create', { name: 'MDF Carvalho', kind: 'panels', thickness: mm(18), grain: true })
  const sheet = { materialId: oak.id, length: mm(2750), width: mm(1830), offcut: false, quantity: 1, price: 38900 }
  const [item] = await call('stock.add', { rows: [sheet] })
  const chip = { x: 0, y: 0, length: mm(300), width: mm(200) }
  await call('stock.markDefects', { id: item.id, defects: [chip] })
  await call('bandings.save', { name: 'Fita 0,45', thickness: mm(0.45) })
  await page.reload()

  await go('Materiais')
  await button('Nova serra').click()
  await field('Preço do corte', dialog).selectOption('Por hora')
  await fill({ 'Preço da hora': 90, 'Tempo de um corte': 20 })
  await shows(/R\$\s0,50 por corte/, dialog)
  await inspect('kitchen-saw')
  await button('Salvar', dialog).click()
  await dialog.waitFor({ state: 'detached' })
  await page.getByText('Refilo por borda e sobremedida').click()
  await field('Cada borda tem o seu refilo').check()
  await fill({ 'Borda longa oposta': 0 }, page)
  await inspect('kitchen-material')

  await go('Pedidos')
  await button('Novo pedido').click()
  await field('Peça, linha 1').waitFor()
  await paste('Gaveta 1\t176\t600-4\t1\nGaveta 2\t176\t596\t1\nGavetão\t356\t590\t1\nLateral\t720\t560\t2')
  const selectFronts = async () => {
    await page.getByRole('cell', { name: 'Gaveta 1' }).click()
    await page.getByRole('cell', { name: 'Gavetão' }).click({ modifiers: ['Shift'] })
  }
  await selectFronts()
  await button('Casar o veio').click()
  await field('Em sequência, no sentido do veio').check()
  await shows('As linhas 1 e 3 precisam ser cortadas com a mesma largura, mas ficariam com 596 mm e 590 mm.', dialog)
  await button('Cancelar').click()
  await page.getByRole('cell', { name: '590' }).click()
  await typeRows([596])
  await selectFronts()
  await button('Casar o veio').click()
  await inspect('kitchen-match')
  await button('Casar', dialog).click()
  await shows(/Conj\. 1\s*3\/3/)
  await button('Desfazer o veio casado').click()
  await page.keyboard.press('ControlOrMeta+z')

  await field('Descontar a espessura').check()
  await page.getByRole('row').nth(1).getByRole('cell', { name: '□' }).first().click()
  await button('Planejar').click()
  await shows('Descontada a fita, as linhas 1 e 2 diferem na largura: 595,5 mm e 596 mm.')
  await inspect('kitchen-fault')
  for (const row of [2, 3]) await page.getByRole('row').nth(row).getByRole('cell', { name: '□' }).first().click()
  await fill({ Cliente: 'Apto 12' }, page)
  await button('Planejar').click()
  await shows('Não confirmado')
  expect(await page.getByText('Corrija antes').count()).toBe(0)
  await inspect('kitchen-matched-plan')

  const [{ job, plan }] = (await call('plans.get', { id: 1 })).sections
  const [{ stock, parts }] = plan.patterns
  expect(job).toMatchObject({ cutCost: 50, matches: [{ along: 'length', parts: [0, 1, 2] }] })
  expect(job.stock[stock]).toMatchObject({ defects: [chip], trim: [mm(10), mm(10), mm(10), 0] })
  const [{ x, y }, ...others] = [0, 1, 2].map((index) => parts.find(({ part }) => part === index))
  expect(others).toMatchObject([
    { x: x + mm(180), y, width: mm(595.5) },
    { x: x + mm(360), y },
  ])
  expect(parts.filter((part) => part.x < chip.length && part.y < chip.width)).toEqual([])
})
