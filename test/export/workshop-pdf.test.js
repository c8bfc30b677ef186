import { describe, expect, it } from 'vitest'
import { range } from '../../src/shared/collections.ts'
import { verdictOf } from '../../src/shared/verdict.ts'
import { mm, refusal } from '../support/workshop.js'
import { awkwardParts, bars, bookcase, kitchen, shopWith, windows } from './jobs.js'
import { exported, pixelsIn, readPdf } from './readers.js'

const pdfOf = async ({ shop, view }) => readPdf(await exported(shop, 'export.plan', { id: view.id, format: 'pdf' }))

/** Inside what a printer can reach, large enough to read, and with no level text running into other text. */
function expectLegible({ pages }) {
  for (const [index, { width, height, items, text }] of pages.entries()) {
    expect(text).toContain(`Page ${index + 1} of ${pages.length}`)
    expect(items.filter(({ points }) => points < 5.4)).toEqual([])
    const level = items.filter((item) => item.level)
    const outside = ({ x, y, width: long }) => x < 8 || x + long > width - 8 || y < 8 || y > height - 6
    expect(level.filter(outside)).toEqual([])
    const collide = (a, b) => a !== b && Math.abs(a.y - b.y) < 1.3 && a.x <= b.x && a.x + a.width > b.x + 0.2
    expect(level.filter((a) => level.some((b) => collide(a, b)))).toEqual([])
  }
}

/** The cuts' numbers on the drawings, which alone are written this small and with digits only. */
function numbersOnDrawings({ pages }) {
  return pages
    .flatMap(({ items }) => items.filter(({ points, text }) => points < 5.6 && /^\d+(–\d+)?$/.test(text)))
    .flatMap(({ text }) => {
      const [first, last = first] = text.split('–').map(Number)
      return range(last - first + 1).map((index) => first + index)
    })
}

function expectEveryCutNumbered(pdf, { sections: [{ plan }] }, keys = 1) {
  const numbers = plan.patterns.flatMap(({ cuts }) => cuts.map((_, index) => index + 1))
  expect(numbersOnDrawings(pdf).sort()).toEqual([...Array(keys).fill(1), ...numbers].sort())
}

describe('the workshop PDF', () => {
  it('says all that a small job needs', async () => {
    const job = await bookcase({ workshopName: 'Oak & Ash' })
    const pdf = await pdfOf(job)
    const [{ plan, offcutCodes, costs }] = job.view.sections
    for (const text of [
      'Cutting plan 1 Oak & Ash Mar 4, 2026 · Not confirmed · Sizes in mm',
      'Order: Bookcase (due Mar 20, 2026)',
      'Edge banding: Oak tape (1.80 m)',
      `Oak · 15 mm 1 3 1 1 ${plan.totals.cuts} ${(plan.totals.cutLength / mm(1000)).toFixed(2)} m $320.50`,
      'S-0001 Oak · 15 mm 2750 × 1830 Whole sheet Bay 4 1',
      'S-0001 Oak · 15 mm 2750 × 1830 1 $320.50 $320.50',
      '1 sheet S-0001 · 2750 × 1830',
      '#1 Side 1800 × 350 1800 × 351 yes L1: Oak tape 1',
      '#3 Shelf 864.5 × 330 yes 1',
      `Offcut ${offcutCodes[0][0]}`,
      'Fence Gives 1 by eye trim',
      `To spend $320.50 Cost of the job $${(costs.job / 100).toFixed(2)}`,
      verdictOf(plan, job.shop.workshop.format()).headline,
    ])
      expect(pdf.text).toContain(text)
    expect([pdf.pages[0].width, pdf.pages[0].height].map(Math.round)).toEqual([210, 297])
    expectLegible(pdf)
  })

  it('follows the language, unit and paper of the settings', async () => {
    const job = await bookcase({ language: 'pt-BR', unit: 'cm', paper: 'Letter', currency: 'BRL' })
    const { text, pages } = await pdfOf(job)
    for (const words of ['Plano de corte 1', 'Lista de separação', '86,45 × 33', 'R$ 320,50', 'Medidas em cm'])
      expect(text).toContain(words)
    expect([pages[0].width, pages[0].height].map(Math.round)).toEqual([216, 279])
  })

  it('numbers the cuts of a bar with their stops, and says how to bundle', async () => {
    const { text } = await pdfOf(await bars([[1400, 28]], { trim: mm(10), bundle: 3, objective: 'material' }))
    expect(text).toContain('7 bars S-0001 · 6000')
    expect(text).toContain('Bundles: 2 cycles of 3 + 1 cycle of 1')
    expect(text).toContain('1 Trim 10 off the start 2–5 1400 4 × #1 Part 1')
  })

  it('puts many bar patterns on a page', async () => {
    const job = await bars(range(20).map((index) => [3100 + 100 * index, 1]))
    const pdf = await pdfOf(job)
    expect(Math.max(...pdf.pages.map(({ text }) => text.match(/Pattern \d+ of 20/g)?.length ?? 0))).toBeGreaterThan(6)
    expectLegible(pdf)
  })

  it('names a run of parts that are too short for a caption each', async () => {
    const pdf = await pdfOf(await bars([[25, 200]]))
    expect(pdf.text).toContain('200 × #1')
    expect(pdf.text).toContain('1–200 25 200 × #1 Part 1')
    expectLegible(pdf)
  })

  it('lists every part of a bar that has hundreds of lengths', async () => {
    const job = await bars(range(220).map((index) => [10 + index / 10, 1]))
    const pdf = await pdfOf(job)
    expectEveryCutNumbered(pdf, job.view)
    expect(new Set(pdf.text.match(/1 × #\d+ Part/g)).size).toBe(220)
    expect(pdf.text).toContain('(continued)')
    expectLegible(pdf)
  })

  it('lists every part of 300, large and tiny', async () => {
    const shop = await shopWith()
    const board = await shop.panels()
    await shop.stock(board, [2750, 1830], 100)
    const sizes = range(60).map((index) => [20 + ((index * 337) % 900), 15 + ((index * 131) % 450)])
    const view = await shop.plan(await shop.order(sizes.map((size) => [board, size, 5])), { seconds: 0.1 })
    const pdf = await pdfOf({ shop, view })
    expectEveryCutNumbered(pdf, view)
    for (const [index, [length, width]] of sizes.entries())
      expect(pdf.text).toContain(`#${index + 1} Part ${index + 1} ${length} × ${width}`)
    expectLegible(pdf)
  })

  it('numbers every cut of a sheet of tiny parts, a run at a time', async () => {
    const shop = await shopWith()
    const board = await shop.panels()
    await shop.stock(board, [2750, 1830], 1)
    const view = await shop.plan(await shop.order([[board, [45, 40], 1500]]), { seconds: 0.02 })
    expectEveryCutNumbered(await pdfOf({ shop, view }), view)
  })

  it('gives the saw its angles and turns, and says where a dent is cut out', async () => {
    const job = await windows({ reversible: true })
    const pdf = await pdfOf(job)
    for (const words of [
      '1 / 45° swing Cut the start',
      'Trim: start 10, end 60',
      'Defect: 120 mm at 2500',
      'with the defect',
      'D-0001 Frame 6000 Damaged',
    ])
      expect(pdf.text).toContain(words)
    expect(pdf.text).toMatch(/45° turn over 1200 1 × #1 Head · W1/)
    expectEveryCutNumbered(pdf, job.view)
    expectLegible(pdf)
  })

  it('fills a page with each sheet when asked, with matched fronts numbered', async () => {
    const job = await kitchen({ sheetPerPage: true })
    const pdf = await pdfOf(job)
    const [cover, sheet] = pdf.pages
    expect(pdf.pages.map(({ width, height }) => width > height)).toEqual([false, true])
    expect(cover.text).not.toContain('Pattern 1 of 1')
    for (const words of [
      'Trim: left 10, right 0, top 5, bottom 0',
      'Defect: 150 × 100 mm at (0; 0)',
      '#4 Side Sink 720 × 559',
      '#3 Low front Drawers · Set 1: 3/3',
    ])
      expect(sheet.text).toContain(words)
    const [length, width] = ['2750', '1830'].map((size) => sheet.items.find(({ text }) => text === size))
    expect(2 * (length.x - width.x)).toBeGreaterThan(0.65 * sheet.width)
    expectEveryCutNumbered(pdf, job.view)
    expectLegible(pdf)
  })

  it('keeps a caption off the banding of a narrow part', async () => {
    const shop = await shopWith()
    const board = await shop.panels({ trim: 0, minOffcut: null })
    const { id } = await shop.call('bandings.save', { name: 'Tape', thickness: 0 })
    await shop.stock(board, [2000, 70], 1)
    const view = await shop.plan(
      await shop.order([[board, [2000, 70], 1, { name: 'Plinth', edges: [id, id, null, null] }]]),
    )
    const bytes = await exported(shop, 'export.plan', { id: view.id, format: 'pdf' })
    const { x, y, width } = (await readPdf(bytes)).pages[0].items.find(
      ({ text, points }) => text.includes('Plinth') && points < 8.2,
    )
    const darkRows = ({ data, width: across, height: down }) =>
      range(down).filter((row) => range(across).every((column) => data[4 * (row * across + column)] < 60))
    const [atCaption, beside] = (
      await pixelsIn(
        bytes,
        1,
        [x, x - width - 10].map((left) => [left, y - 6, width, 11]),
      )
    ).map(darkRows)
    expect(beside.length).toBeGreaterThan(8)
    // A row at the rim of a line may be smoothed to either side of dark.
    expect(atCaption.length).toBeGreaterThanOrEqual(beside.length - 2)
  })

  it('says what is cut already, and picks only the rest', async () => {
    const job = await bars([[5000, 3]])
    await job.shop.mark('plans.tick', job.view, { pattern: 0, copies: 2 })
    const { text } = await pdfOf(job)
    expect(text).toContain('2 already cut, 1 to go')
    expect(text).toContain('Already cut Quantity S-0001 Tube 6000 Whole bar 2 1')
    await job.shop.mark('plans.tick', job.view, { pattern: 0, copies: 3 })
    expect((await pdfOf(job)).text).toContain('Already cut: do not cut again')
  })

  it('writes each material in its own unit', async () => {
    const shop = await shopWith()
    const [lumber, tube] = [await shop.bars({ name: 'Pine', unit: 'ft' }), await shop.bars()]
    await shop.stock(lumber, [4876.8], 1)
    await shop.stock(tube, [6000], 1)
    const view = await shop.plan(
      await shop.order([
        [lumber, [2603.5], 1],
        [tube, [1200], 1],
      ]),
    )
    const { text } = await pdfOf({ shop, view })
    for (const words of [
      `Pine 16' Whole bar`,
      'Tube 6000 mm Whole bar',
      'Sizes in feet and inches',
      `8' 6 1/2" 1 × #1`,
      '1200 1 × #2',
    ])
      expect(text).toContain(words)
  })

  it('is written while the workshop goes on answering', async () => {
    const job = await bars(range(200).map((index) => [3100 + index, 1]))
    const before = performance.eventLoopUtilization()
    await exported(job.shop, 'export.plan', { id: job.view.id, format: 'pdf' })
    expect(performance.eventLoopUtilization(before).utilization).toBeLessThan(0.6)
  })

  it('prints any name as text, and a long one in full', async () => {
    const long = `${'Prateleira removível '.repeat(8)}fim`
    const pdf = await pdfOf(
      await awkwardParts(['=1+1', '<b>', 'Divisória Łódź'.normalize('NFD'), 'a\nb', long, 'W'.repeat(200)]),
    )
    for (const name of ['#1 =1+1', '#2 <b>', '#3 Divisória Łódź', '#4 a b', long]) expect(pdf.text).toContain(name)
    expect(pdf.text.replaceAll(' ', '')).toContain('W'.repeat(200))
    expectLegible(pdf)
  })

  it('says why parts are left out, even when nothing is cut', async () => {
    const job = await bars([[7000, 2]])
    expect((await pdfOf(job)).text).toContain('2 × #1 Part 1 7000 Tube larger than any stock, once trimmed')
    for (const format of ['labels', 'svg', 'dxf'])
      await expect(job.shop.call('export.plan', { id: job.view.id, format })).rejects.toMatchObject(
        refusal('export.cutsNothing'),
      )
  })

  it('warns on every page that a plan was undone', async () => {
    const job = await bars(range(10).map((index) => [3100 + index, 1]))
    await job.shop.call('plans.book', { id: job.view.id })
    await job.shop.call('plans.undo', { id: job.view.id })
    const { pages } = await pdfOf(job)
    expect(pages.length).toBeGreaterThan(1)
    for (const { text } of pages) expect(text).toContain('Undone: do not cut')
  })
})
