import { describe, expect, it } from 'vitest'
import { mm } from '../support/workshop.js'
import { openImporter } from './importer.js'
import { fixture } from './support.js'

describe('importing real material', () => {
  it('keeps mitres and the unit, and gives the profile the depth of its smaller side', async () => {
    const shop = await openImporter()
    const { lines } = await shop.parts('Janela;Perfil;Comp;Ângulos\nJ1;Tubo 50x30;1200;45/45')
    expect(lines).toMatchObject([{ unitName: 'J1', ends: [45, -45] }])
    expect(await shop.call('materials.list')).toMatchObject([{ depth: mm(30), unit: null }])
  })

  it('does not join the sets of a second import to those of the first', async () => {
    const shop = await openImporter()
    const list = 'Length,Width,Match\n200,600,A\n300,600,A'
    const { lines } = await shop.parts(list, { orderId: (await shop.parts(list)).id })
    expect(lines.map(({ match }) => match.set)).toEqual(['A', 'A', 'A 2', 'A 2'])
  })

  it('measures a new material in the feet of its rows, and then asks about bare numbers for it', async () => {
    const shop = await openImporter()
    await shop.receive(`Material,Length,Qty\nFir,16',4\nTube,6000 mm,2`)
    expect((await shop.call('materials.list')).map(({ unit }) => unit)).toEqual(['ft', null])
    expect((await shop.preview('Material,Length\nFir,120')).doubts).toMatchObject([
      { code: 'import.doubt.materialUnit' },
    ])
    expect((await shop.preview('Material,Length\nTube,120')).doubts).toEqual([])
  })

  it('receives the stock of a parts list only on request, and only what is lacking', async () => {
    const shop = await openImporter()
    const onHand = async (choices) => {
      await shop.parts(fixture('stock-and-parts.csv'), { choices })
      return (await shop.call('stock.list')).map((item) => item.onHand)
    }
    expect(await onHand({})).toEqual([])
    await shop.receive('Material,Thickness,Length,Width,Qty\nOkoume ply,12,3100,1530,1')
    expect([await onHand({ withStock: true }), await onHand({ withStock: true })]).toEqual([[2], [2]])
  })

  it('answers other calls while a large list is read', async () => {
    const shop = await openImporter()
    let turns = 0
    const counter = setInterval(() => turns++, 0)
    const { rowCount } = await shop.preview(`Length,Qty\n${'720,1\n'.repeat(5000)}`)
    clearInterval(counter)
    expect([rowCount, turns > 0]).toEqual([5000, true])
  })
})
