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
