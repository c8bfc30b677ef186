import { describe, expect, it } from 'vitest'
import { range } from '../../src/shared/collections.ts'
import { mm, refusal } from '../support/workshop.js'
import { awkwardParts, bars, bookcase, shopWith } from './jobs.js'
import { exported, readPdf } from './readers.js'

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

describe('the workshop PDF', () => {
  it('says all that a small job needs', async () => {
    const job = await bookcase({ workshopName: 'Oak & Ash' })
    const pdf = await pdfOf(job)
    const [{ plan, offcutCodes }] = job.view.sections
    for (const text of [
      'Cutting plan 1 Oak & Ash Mar 4, 2026 · Not booked yet · Sizes in mm',
      'Order: Bookcase (due Mar 20, 2026)',
      'Edge banding: Oak tape (1.80 m)',
      `Oak · 15 mm 1 3 1 1 ${plan.totals.cuts} ${(plan.totals.cutLength / mm(1000)).toFixed(2)} m $320.50`,
      'S-0001 Oak · 15 mm 2750 × 1830 Whole sheet Bay 4 1',
      'S-0001 Oak · 15 mm 2750 × 1830 1 $320.50 $320.50',
      '1 sheet S-0001 · 2750 × 1830',
      '#1 Side 1800 × 350 1800 × 351 yes L1: Oak tape 1',
      '#3 Shelf 864.5 × 330 yes 1',
      `Offcut ${offcutCodes[0][0]}`,
      'Cut Fence Part 1 6 trim',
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
    expect(text).toContain('1–2 Trim 10 off each end 3–6 1400 4 × #1 Part 1')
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
    const pdf = await pdfOf(await bars(range(220).map((index) => [10 + index / 10, 1])))
    expect(new Set(pdf.text.match(/1 × #\d+ Part/g)).size).toBe(220)
    expect(pdf.text).toContain('(continued)')
    expectLegible(pdf)
  })

  it('lists every part of 300, large and tiny', async () => {
    const shop = await shopWith()
    const board = await shop.panels()
    await shop.stock(board, [2750, 1830], 100)
    const sizes = range(60).map((index) => [20 + ((index * 337) % 900), 15 + ((index * 131) % 450)])
    const view = await shop.plan(await shop.order(sizes.map((size) => [board, size, 5])))
    const pdf = await pdfOf({ shop, view })
    for (const [index, [length, width]] of sizes.entries())
      expect(pdf.text).toContain(`#${index + 1} Part ${index + 1} ${length} × ${width}`)
    expectLegible(pdf)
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
