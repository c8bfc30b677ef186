import { copyFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { sum } from '../../src/shared/collections.ts'
import { costingOf } from '../../src/shared/quote.ts'
import { mm, openWorkshop, refusal, scratchFolder } from '../support/workshop.js'
import { bars, shopWith } from './jobs.js'
import { exported, readPdf } from './readers.js'

const quotesOf = ({ shop, view }) => shop.call('quotes.list', { planId: view.id })
const pdfOf = async ({ shop, view }, orderId) =>
  readPdf(await exported(shop, 'export.plan', { id: view.id, format: 'quote', orderId }))

/** Two doors take half of a sheet that costs 200.00, in two cuts of 1.50, and leave the other half whole. */
async function doors() {
  const shop = await shopWith({ workshopName: 'Oak & Ash', workshopContact: 'Mill Lane 4' })
  const board = await shop.panels({ kerf: 0, trim: 0, grain: true })
  const { id: band } = await shop.call('bandings.save', { name: 'Tape', thickness: 0, price: 250, overlength: mm(50) })
  await shop.call('saws.save', { name: 'Slider', pricePerCut: 150 })
  await shop.stock(board, [2000, 1000], 1, { price: 20_000 })
  const order = await shop.order([[board, [500, 1000], 2, { name: 'Door', edges: [band, null, band, null] }]], {
    name: 'Hall',
    client: 'Flat 12',
  })
  return { shop, order, view: await shop.plan(order) }
}

describe('a quote', () => {
  it('costs material whole or as used, banding with its overlength, cuts and extras', async () => {
    const job = await doors()
    const [quote] = await quotesOf(job)
    const linesAt = (charge) => {
      const terms = {
        charge,
        margin: 0.25,
        extras: [
          { name: 'Hinge', quantity: 4, price: 333 },
          { name: 'Lock', quantity: 0, price: 900 },
        ],
      }
      return costingOf(quote, terms, job.shop.workshop.format()).lines.map(Object.values)
    }
    expect(linesAt('sheets')).toEqual([
      ['MDF · 15 mm', '1 sheet', 20_000, 25_000],
      ['Edge banding: Tape', '3.20 m', 800, 1000],
      ['Cutting', '2 cuts', 300, 375],
      ['Hinge', '4', 1332, 1665],
    ])
    expect(linesAt('used')[0]).toEqual(['MDF · 15 mm', '1.00 m²', 10_000, 12_500])
    expect(quote.doubts).toEqual([])
    await job.shop.call('plans.book', { id: job.view.id })
    expect(await quotesOf(job)).toEqual([quote])
  })

  it('shows the client the shop, prices and conditions, and no cost or margin', async () => {
    const job = await doors()
    const save = (terms) => job.shop.call('quotes.save', { orderId: job.order.id, terms })
    const moneyOn = async () => (await pdfOf(job)).text.match(/\$[\d.]+/g)
    await save({ margin: 0.5, conditions: 'Half now.\n<b>Half</b> later.' })
    const { text } = await pdfOf(job)
    expect(text).toContain(
      'Oak & Ash Mill Lane 4 Quote no. 1 Mar 4, 2026 · Valid until Mar 19, 2026 Client: Flat 12 Order: Hall',
    )
    expect(text).toContain('Half now. <b>Half</b> later.')
    expect(text).toContain('Door MDF · 15 mm 500 × 1000 mm 2')
    expect(text).not.toMatch(/cost|margin|%/i)
    expect(await moneyOn()).toEqual(['$316.50'])
    await save({ itemised: true })
    expect(await moneyOn()).toEqual(['$300.00', '$12.00', '$4.50', '$316.50'])
  })

  it('shares a joint plan among its orders to the cent, and gives each pages of its own', async () => {
    const shop = await shopWith()
    const tube = await shop.bars({ kerf: 0 })
    await shop.stock(tube, [6000], 1, { price: 6001 })
    const orders = [
      await shop.order([[tube, [1000], 1]], { client: 'North' }),
      await shop.order([[tube, [1000], 3]], { client: 'South' }),
    ]
    const job = { shop, view: await shop.plan(orders) }
    const quotes = await quotesOf(job)
    expect(quotes.map(({ materials: [{ cost }], cutting }) => [cost.used, cost.sheets, cutting.cuts])).toEqual([
      [1000, 1500, 1],
      [3001, 4501, 3],
    ])
    expect(sum(quotes, ({ materials }) => materials[0].cost.used)).toBe(job.view.sections[0].costs.job)
    const { pages } = await pdfOf(job)
    expect(pages.map(({ text }) => text.match(/North|South|Page 1 of 1/g))).toEqual([
      ['North', 'Page 1 of 1'],
      ['South', 'Page 1 of 1'],
    ])
    expect((await pdfOf(job, orders[1].id)).text).not.toContain('North')
    await expect(pdfOf(job, 9)).rejects.toMatchObject(refusal('quote.notInPlan'))
  })

  it('keeps its terms with the order, and offers the last ones to the next without their extras counted', async () => {
    const job = await doors()
    const { shop, order } = job
    const hinges = { name: 'Hinge', quantity: 4, price: 333 }
    await shop.call('quotes.save', { orderId: order.id, terms: { margin: 0.8, charge: 'used', extras: [hinges] } })
    const next = await shop.order([[job.view.sections[0].material, [100, 100], 1]])
    const other = { shop, view: await shop.plan(next, { seconds: 0.02 }) }
    expect((await quotesOf(other))[0].terms).toMatchObject({
      margin: 0.8,
      charge: 'used',
      extras: [{ ...hinges, quantity: 0 }],
    })
    await shop.call('quotes.save', { orderId: next.id, terms: { margin: 0.1 } })
    expect((await quotesOf(job))[0].terms).toMatchObject({ margin: 0.8, extras: [hinges] })
    await shop.call('plans.discard', { id: other.view.id })
    await shop.call('orders.remove', { id: next.id })
    await expect(shop.call('quotes.save', { orderId: next.id, terms: {} })).rejects.toMatchObject(
      refusal('inventory.noOrder'),
    )
  })

  it('warns the owner of what the price leaves out, and tells the client which parts', async () => {
    const job = await bars([
      [1000, 1],
      [7000, 2],
    ])
    expect((await quotesOf(job))[0].doubts).toMatchObject([
      { code: 'quote.doubt.missing', values: { count: 2 } },
      { code: 'quote.doubt.unpriced', values: { names: 'Tube' } },
      { code: 'quote.doubt.cutting' },
    ])
    expect((await pdfOf(job)).text).toContain('Parts not included Part Material Size Qty Part 2 Tube 7000 mm 2')
  })

  it('is made for a plan that format 1 stored', async () => {
    const database = join(scratchFolder(), 'old.db')
    copyFileSync(new URL('../fixtures/format-1.db', import.meta.url), database)
    const shop = await openWorkshop({ database })
    const view = await shop.view({ id: shop.workshop.store.value("SELECT min(id) FROM plans WHERE status = 'booked'") })
    await shop.call('quotes.save', { orderId: view.orders[0].id, terms: { margin: 1 } })
    const quotes = await quotesOf({ shop, view })
    expect(quotes[0].terms.margin).toBe(1)
    const used = sum(quotes, ({ materials }) => sum(materials, ({ cost }) => cost.used))
    expect(used).toBeGreaterThan(0)
    expect(used).toBe(sum(view.sections, ({ costs }) => costs.job))
  })
})
