import { openWorkshop } from '../support/workshop.js'
import { asFile, inMm } from './support.js'

export async function openImporter() {
  const shop = await openWorkshop()
  const request = (list, content, more) => ({ list, source: asFile(content, 'Kitchen.csv'), ...more })
  return {
    ...shop,
    preview: (content, choices) => shop.call('import.preview', request('parts', content, { choices })),
    receive: (content, more) => shop.call('import.commit', request('stock', content, more)),
    async parts(content, more) {
      const { orderId } = await shop.call('import.commit', request('parts', content, more))
      return shop.call('orders.get', { id: orderId })
    },
    materials: async () =>
      (await shop.call('materials.list')).map(({ name, kind, thickness }) => [name, kind, inMm(thickness)]),
  }
}
