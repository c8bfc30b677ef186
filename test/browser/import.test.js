import { expect, it } from 'vitest'
import { fixture, workbook } from '../import/support.js'
import { openApp } from '../support/browser.js'
import { mm } from '../support/workshop.js'

async function choose({ page, button }, label, name, content) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(label).first().click()])
  await chooser.setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) })
}

const drop = ({ page }, name, text) =>
  page.evaluate(
    ([name, text]) => {
      const dataTransfer = new DataTransfer()
      dataTransfer.items.add(new File([text], name))
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }))
    },
    [name, text],
  )

async function linesOf({ call }, name) {
  const [{ id }] = await call('orders.list', { show: 'open', text: name })
  return (await call('orders.get', { id })).lines
}

it('asks what a list leaves open, names its faulty row, and remembers the answers', async () => {
  const app = await openApp()
  const { button, field, dialog, shows } = app
  const oak = await app.call('materials.create', { name: 'Oak board', kind: 'panels', thickness: mm(18) })
  await app.page.reload()
  const header = 'Osa;Pituus;Leveys;Määrä;Levy'
  await choose(
    app,
    'Import a list',
    'Hall.csv',
    `${header}\n<b>Door;1.200;400;2;Eiche\nShelf;800;300;some;Eiche\nTop;900;450;1;Eiche`,
  )
  await shows(/No known heading/, dialog)
  await app.inspect('import-columns')
  await button('It is right as shown').click()
  await shows(/“1\.200” in row 2/, dialog)
  await button('Comma: 1.200,5').click()
  await shows(/<b>Door\s+Eiche\s+1200 × 400 mm/, dialog)
  await shows(/Row 3: “some” under “Määrä”/, dialog)
  await field('Eiche').selectOption('Oak board · 18 mm')
  await field('Osa').selectOption('Not read')
  await expect.poll(() => dialog.getByRole('table').innerText(), { timeout: 30_000 }).not.toMatch(/Door/)
  await field('Osa').selectOption('Part name')
  expect(await button('Import 3 parts').isDisabled()).toBe(true)
  await field('Import without the faulty row').check()
  await app.inspect('import-faulty')
  await button('Import 3 parts').click()
  await shows(/Imported 3 parts/)
  expect(await linesOf(app, 'Hall')).toMatchObject([
    { name: '<b>Door', length: mm(1200), materialId: oak.id },
    { name: 'Top' },
  ])

  await drop(app, 'More.csv', `${header}\nSide;2.100;600;4;Eiche`)
  await shows(/Your choices for the last list/, dialog)
  await app.page.keyboard.press('Enter')
  await shows(/Imported 4 parts/)
  expect((await linesOf(app, 'Hall'))[2]).toMatchObject({ name: 'Side', length: mm(2100), materialId: oak.id })
})

it('reads a workbook and pasted offcuts in Portuguese, and says why a file cannot be read', async () => {
  const app = await openApp({ settings: { language: 'pt-BR' }, colorScheme: 'dark' })
  const { page, button, field, dialog, shows } = app
  const chooseFile = (name, content) => choose(app, /^Importar/, name, content)
  await chooseFile('Orçamento.csv', '%PDF-1.7')
  await shows(/não é CSV, TSV nem XLSX/, dialog)
  await app.inspect('import-refused')
  await page.keyboard.press('Escape')

  await chooseFile('Cozinha.csv', fixture('opencutlist-en.csv'))
  await shows(/Linha 5: É ferragem/, dialog)
  await app.inspect('import-opencutlist')
  await page.keyboard.press('Escape')

  const sheet = (name, length) => ({
    name,
    rows: [
      ['Peça', 'Material', 'Comp.', 'Larg.', 'Qtd'],
      ['Porta', 'MDF', length, 40, 2],
    ],
  })
  await chooseFile('Casa.xlsx', workbook([sheet('Cozinha', 700), sheet('Banheiro', 62.5)]))
  await shows(/Mais de uma aba/, dialog)
  await field('Aba').selectOption('Banheiro')
  await shows(/A unidade não está indicada/, dialog)
  await app.inspect('import-unit')
  await button('Centímetros').click()
  await shows(/625 × 400 mm/, dialog)
  await button('Importar 2 peças').click()
  await shows(/2 peças importadas/)
  expect(await linesOf(app, 'Casa')).toMatchObject([{ length: mm(625), width: mm(400) }])

  await app.go('Retalhos')
  await page.getByRole('heading', { level: 1, name: 'Retalhos' }).waitFor()
  await page.evaluate(() => navigator.clipboard.writeText('Comprimento\tLargura\tLocal\n910\t420\tA3\n640\t380\tA4'))
  await page.keyboard.press('ControlOrMeta+V')
  await shows(/Retalho · A3/, dialog)
  await app.inspect('import-offcuts')
  await button('Dar entrada em 2 peças').click()
  await shows(/Entrada de 2 peças/)
  expect(await app.call('stock.list', { offcut: true })).toMatchObject([{ location: 'A3' }, { location: 'A4' }])
  expect(await app.call('materials.list')).toHaveLength(1)
})

it('asks about a file that looks like stock, and offers the stock that a parts list gives', async () => {
  const app = await openApp()
  const { page, button, field, dialog, shows } = app
  await choose(app, 'Import a list', 'Yard.csv', 'Material,Length,Width,Qty,Price\nMDF,2750,1850,4,250')
  await shows(/looks like a list of stock/, dialog)
  expect(await button('Import 4 parts').isDisabled()).toBe(true)
  await app.inspect('import-stock-question')
  await button('Receive it as stock').click()
  await button('Receive 4 pieces').waitFor()
  await app.inspect('import-stock')
  await button('Receive 4 pieces').click()
  await page.getByRole('heading', { level: 1, name: 'Stock' }).waitFor()
  expect(await app.call('orders.list', { show: 'open' })).toEqual([])

  await app.go('Orders')
  await page.getByRole('heading', { level: 1, name: 'Orders' }).waitFor()
  await drop(app, 'Benches.csv', fixture('stock-and-parts.csv').toString())
  await shows(/Rows 13 to 14 are another table/, dialog)
  await field('Use the file’s stock for this job').check()
  await shows(/Only what the workshop lacks/, dialog)
  await app.inspect('import-tables')
  await button('Import 6 parts').click()
  await shows(/Imported 6 parts/)
  expect((await app.call('stock.list')).map(({ onHand }) => onHand)).toEqual([4, 2])
})

it("asks about a Promob listing's repeated cabinet, and shows its banded edges", async () => {
  const app = await openApp({ settings: { language: 'pt-BR' } })
  const listing = fixture('promob.xml').toString().replace('REPETITION="1"', 'REPETITION="2"')
  await choose(app, /^Importar/, 'Quarto.xml', listing)
  await app.shows(/Gaveteiro · Não gira · Fita: C1 L1/, app.dialog)
  await app.inspect('import-promob')
  await app.button('Multiplicar as peças').click()
  await app.button('Importar 8 peças').click()
  await app.shows(/8 peças importadas/)
})
