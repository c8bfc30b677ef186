import { expect, test } from 'vitest'
import { openApp } from '../support/browser.js'

const WEEKS = [
  [
    ['Trilho', '1.485,5', 4],
    ['Marco', 1170, 4],
  ],
  [
    ['Trilho', 790, 4],
    ['Marco', 585, 4],
    ['Travessa', 728, 2],
  ],
  [
    ['Trilho', 1985, 4],
    ['Marco', 980, 6],
  ],
  [
    ['Trilho', 590, 2],
    ['Marco', 385, 2],
  ],
]

test('a month of aluminium window orders, in Portuguese, lives partly off its offcuts', async () => {
  const { page, button, field, fill, go, dialog, shows, typeRows, inspect, call } = await openApp({
    colorScheme: 'dark',
    settings: { searchSeconds: 2 },
  })
  await field('Language').selectOption('pt-BR')
  await go('Materiais')
  await button('Novo material').click()
  await field('Barras', dialog).check()
  await fill({ Nome: 'Perfil 25 branco', 'Preço unitário': 'R$ 118,50', 'Em estoque': 12 })
  await button('Adicionar', dialog).click()
  await field('Usar retalhos antes de qualquer material novo').check()

  for (const parts of WEEKS) {
    await go('Pedidos')
    await button('Novo pedido').click()
    await field('Peça, linha 1').waitFor()
    await typeRows(...parts)
    await button('Planejar').click()
    await shows('Não confirmado')
    if (parts === WEEKS[2]) await inspect('windows-plan')
    await button('Confirmar').click()
    await button('Confirmar', dialog).click()
    await shows(/Plano \d\s+Confirmado/)
  }
  await go('Evolução')
  await shows(/Retalhos usados\s+[1-9][^]*Economia com retalhos\s+R\$\s[1-9]/)
  await inspect('windows-trends')

  const [longest] = await call('stock.list', { offcut: true })
  await go('Retalhos')
  await field('Cabe peça de comprimento').fill(String(Math.floor(longest.length / 40_000)))
  await shows(longest.code)
  await field('Cabe peça de comprimento').fill('6 m')
  await shows('Nada encontrado')

  await page.keyboard.press('ControlOrMeta+k')
  await typeRows([longest.code.toLowerCase()])
  await shows(/Cortado de[^]*Novo retalho/, dialog)
  await inspect('windows-offcut')
  await dialog.getByRole('link').first().click()
  await button('Mais').click()
  await page.getByRole('menuitem', { name: 'Refazer peça errada' }).click()
  await button('Registrar', dialog).click()
  await shows('Planeje o pedido de novo')
  expect(await call('orders.list', { show: 'open' })).toMatchObject([{ status: 'open' }])

  await go('Estoque')
  await button('Contar').click()
  await fill({ 'Contado S-0001': 1 })
  await inspect('windows-count')
  await button('Registrar a contagem').click()
  await go('Períodos')
  await field('Valor').check()
  await shows(/Perfil 25 branco\s+R\$\s0,00\s+R\$\s1\.422,00/)
  await inspect('windows-period')
})
