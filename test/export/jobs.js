// Small workshops whose plans do not depend on how well the search does.
import { mm, openWorkshop } from '../support/workshop.js'

export const AWKWARD_NAMES = [
  '=1+1',
  '<b>&amp;',
  'Divisória Łódź',
  '%%c ^J \\P %<x>%',
  'two\n0\nEOF\u0007',
  'constructor',
]

const BRIEFLY = { seconds: 0.02 }

export async function shopWith(settings = {}) {
  const shop = await openWorkshop()
  await shop.call('settings.update', { currency: 'USD', ...settings })
  return shop
}

/** Three parts with grain and banding, on one sheet that must be bought. */
export async function bookcase(settings) {
  const shop = await shopWith(settings)
  const oak = await shop.panels({ name: 'Oak', grain: true })
  const { id: band } = await shop.call('bandings.save', { name: 'Oak tape', thickness: mm(1) })
  await shop.stock(oak, [2750, 1830], 0, { price: 32_050, location: 'Bay 4' })
  const order = await shop.order(
    [
      [oak, [1800, 351], 1, { name: 'Side', edges: [band, null, null, null] }],
      [oak, [900, 400], 1, { name: 'Top' }],
      [oak, [864.5, 330], 1, { name: 'Shelf' }],
    ],
    { name: 'Bookcase', due: '2026-03-20', deductBanding: true },
  )
  return { shop, view: await shop.plan(order, BRIEFLY) }
}

export async function awkwardParts(names = AWKWARD_NAMES) {
  const shop = await shopWith()
  const board = await shop.panels()
  await shop.stock(board, [2750, 1830], 5)
  const order = await shop.order(names.map((name) => [board, [900, 500], 1, { name }]))
  return { shop, view: await shop.plan(order, BRIEFLY) }
}

/** `lines` are [length, quantity], cut from bars of 6000 mm. */
export async function bars(lines, material = {}, settings = {}) {
  const shop = await shopWith(settings)
  const tube = await shop.bars(material)
  await shop.stock(tube, [6000], 100)
  const order = await shop.order(lines.map(([length, quantity]) => [tube, [length], quantity]))
  return { shop, view: await shop.plan(order, BRIEFLY) }
}

/** Two mitred frames. The only bar on hand has a dent. */
export async function windows(material = {}, settings = {}) {
  const shop = await shopWith(settings)
  const profile = await shop.bars({ name: 'Frame', depth: mm(50), trim: mm(10), clamp: mm(60), ...material })
  const bar = await shop.stock(profile, [6000], 1, { price: 18_000 })
  await shop.call('stock.markDefects', { id: bar.id, defects: [{ x: mm(2500), y: 0, length: mm(120), width: 0 }] })
  const frame = (unitName, width, height) => [
    [profile, [width], 2, { name: 'Head', unitName, ends: [45, -45] }],
    [profile, [height], 2, { name: 'Jamb', unitName, ends: [45, -45] }],
  ]
  const order = await shop.order([...frame('W1', 1200, 1000), ...frame('W2', 800, 600)], { name: 'House' })
  return { shop, view: await shop.plan(order, BRIEFLY) }
}

/** Three matched fronts among other parts, all on one sheet with a chipped corner. */
export async function kitchen(settings = {}) {
  const shop = await shopWith(settings)
  const edgeTrims = [10, 0, 5, 0].map(mm)
  const oak = await shop.panels({ name: 'Oak', thickness: mm(18), grain: true, edgeTrims })
  const { id: band } = await shop.call('bandings.save', { name: 'Oak tape', thickness: mm(1), price: 200 })
  const sheet = await shop.stock(oak, [2750, 1830], 1, { price: 40_000, buyable: false })
  await shop.call('stock.markDefects', { id: sheet.id, defects: [{ x: 0, y: 0, length: mm(150), width: mm(100) }] })
  const front = { unitName: 'Drawers', edges: [band, band, band, band], match: { set: 'a', along: 'length' } }
  const edged = { edges: [band, null, null, null] }
  const order = await shop.order(
    [
      [oak, [140, 596], 1, { name: 'Top front', ...front }],
      [oak, [280, 596], 1, { name: 'Middle front', ...front }],
      [oak, [290, 596], 1, { name: 'Low front', ...front }],
      [oak, [720, 560], 4, { name: 'Side', unitName: 'Sink', ...edged }],
      [oak, [564, 540], 2, { name: 'Base', unitName: 'Sink', ...edged }],
      [oak, [564, 70], 6, { name: 'Rail', unitName: 'Sink', ...edged }],
    ],
    { name: 'Kitchen', client: 'Flat 12', deductBanding: true },
  )
  return { shop, view: await shop.plan(order, BRIEFLY) }
}
