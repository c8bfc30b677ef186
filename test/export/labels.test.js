import { describe, expect, it } from 'vitest'
import { EXPORT_LIMITS } from '../../src/main/files/export/limits.ts'
import { range } from '../../src/shared/collections.ts'
import { LABEL_FORMATS } from '../../src/shared/media.ts'
import { refusal } from '../support/workshop.js'
import { awkwardParts, bars, bookcase, kitchen, shopWith, windows } from './jobs.js'
import { exported, pixelsIn, readPdf, scan } from './readers.js'

/** As the makers' templates give them, in millimetres: columns, rows, left, top, pitch across, width, height. */
const TEMPLATES = {
  'a4-21': [3, 7, 7.2, 15.1, 66, 63.5, 38.1],
  'a4-14': [2, 7, 4.7, 15.1, 101.6, 99.1, 38.1],
  'letter-30': [3, 10, 4.8, 12.7, 69.85, 66.7, 25.4],
  'letter-14': [2, 7, 4, 21.2, 106.4, 101.6, 33.87],
  'letter-10': [2, 5, 4, 12.7, 106.4, 101.6, 50.8],
  'roll-100x50': [1, 1, 0, 0, 0, 100, 50],
  'roll-60x40': [1, 1, 0, 0, 0, 60, 40],
}

function boxesOf(format) {
  const [columns, rows, left, top, pitch, width, height] = TEMPLATES[format]
  return range(columns * rows).map((at) => [
    left + (at % columns) * pitch,
    top + Math.floor(at / columns) * height,
    width,
    height,
  ])
}

const labelsOf = ({ shop, view }) => exported(shop, 'export.plan', { id: view.id, format: 'labels' })

describe('labels', () => {
  it.each(LABEL_FORMATS)('keep their text and a readable QR code on the labels of %s', async (labelFormat) => {
    const boxes = boxesOf(labelFormat)
    const shop = await shopWith({ labelFormat, unit: 'in' })
    const board = await shop.panels({ name: 'Compensado naval '.repeat(8), grain: true })
    const offcut = await shop.stock(board, [1210, 640], boxes.length + 1, { offcut: true, location: 'W'.repeat(80) })
    const bytes = await exported(shop, 'export.offcutLabels', { itemIds: [offcut.id] })
    const { pages } = await readPdf(bytes)
    expect(pages).toHaveLength(2)
    const onALabel = ({ x, y, width }) =>
      boxes.some(
        ([left, top, wide, high]) => x > left + 2 && x + width < left + wide - 2 && y > top + 3 && y < top + high - 2,
      )
    expect(pages[0].items.filter((item) => !onALabel(item))).toEqual([])
    expect(await scan(bytes, 2, [boxes[0]])).toEqual([offcut.code])
  })

  it('cover every part and offcut of a plan, and a scanned offcut is found in the rack', async () => {
    const job = await bookcase()
    const bytes = await labelsOf(job)
    await job.shop.call('plans.book', { id: job.view.id, buy: true })
    const rack = await job.shop.rack()
    const codes = await scan(bytes, 1, boxesOf('a4-21').slice(0, 4 + rack.length))
    expect(codes.filter((code) => code?.startsWith('P')).sort()).toEqual(['P1-1', 'P1-2', 'P1-3'])
    expect(codes.at(-1)).toBeNull()
    const found = await Promise.all(
      codes.filter((code) => code?.startsWith('R')).map((code) => job.shop.call('stock.story', { code })),
    )
    expect(found.map(({ item }) => item.id).sort()).toEqual(rack.map(({ id }) => id).sort())
    expect(rack.length).toBeGreaterThan(0)
    expect((await readPdf(bytes)).text).toContain(
      '#1 Side 1800 × 350 mm Oak · 15 mm Bookcase L1: Oak tape Finished 1800 × 351 Plan 1 · Pattern 1',
    )
    expect(bytes.name).toBe('plan-1-labels.pdf')
  })

  it('come in the order that a bundle leaves the saw', async () => {
    const { text } = await readPdf(await labelsOf(await bars([[4000, 3]], { bundle: 2 })))
    expect(text.match(/#1|Offcut/g)).toEqual(['#1', '#1', 'Offcut', 'Offcut', '#1', 'Offcut'])
  })

  it('have a bar along each side that is banded, and still scan', async () => {
    const job = await kitchen({ labelFormat: 'letter-30' })
    const bytes = await labelsOf(job)
    const boxes = boxesOf('letter-30')
    const codes = await scan(bytes, 1, boxes.slice(0, 20))
    const sidesOf = ([x, y, width, height]) => [
      [x + 5, y + 2.9, width - 10, 0.6],
      [x + 5, y + height - 3.5, width - 10, 0.6],
      [x + 2.9, y + 5, 0.6, height - 10],
      [x + width - 3.5, y + 5, 0.6, height - 10],
    ]
    const sides = await pixelsIn(
      bytes,
      1,
      ['P1-1', 'P1-4'].flatMap((code) => sidesOf(boxes[codes.indexOf(code)])),
    )
    const black = sides.map(({ data }) => data.every((value, index) => index % 4 === 3 || value < 100))
    expect(black).toEqual([true, true, true, true, true, false, false, false])
    expect((await readPdf(bytes)).text).toContain('#2 Middle front 278 × 594 mm Set 1: 2/3 · Drawers')
  })

  it('give a mitred part its window and angles, and a dented bar its defect', async () => {
    const job = await windows({ unit: 'cm' })
    expect((await readPdf(await labelsOf(job))).text).toContain('#4 Jamb 60 cm W2 / 45° \\ 45° Frame')
    const { id } = (await job.shop.call('stock.list')).find(({ defects }) => defects.length > 0)
    const { text } = await readPdf(await exported(job.shop, 'export.offcutLabels', { itemIds: [id] }))
    expect(text).toContain('Damaged D-0001 600 cm Frame 12 cm at 250')
  })

  it('print any name as text', async () => {
    const { text } = await readPdf(await labelsOf(await awkwardParts()))
    for (const name of ['=1+1', '<b>&amp;', 'Divisória Łódź', 'two 0 EOF']) expect(text).toContain(name)
  })

  it('are refused past the limit', async () => {
    const limit = EXPORT_LIMITS.labels
    const job = await bars([[50, limit + 1]])
    await expect(labelsOf(job)).rejects.toMatchObject(refusal('export.tooManyLabels', { limit }))
    const heap = await job.shop.stock(job.view.sections[0].material, [500], limit + 1, { offcut: true })
    await expect(job.shop.call('export.offcutLabels', { itemIds: [heap.id] })).rejects.toMatchObject(
      refusal('export.tooManyOffcutLabels', { count: limit + 1, limit }),
    )
  })
})
