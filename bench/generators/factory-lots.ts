// Made-up lots of furniture for the factory of Martins, Rangel and Yanasse, whose own part sizes are not published:
// sheets of 2750 x 1830, a 4 mm blade, a saw 60 mm high, and free rotation.
import { range } from '../../src/shared/collections.ts'
import type { Random } from '../../src/solver/search/random.ts'
import { type JobClass, withIds } from './job-class.ts'

const SAW_HEIGHT = 60
/** The paper allows any surplus; a job must name a limit. */
const SURPLUS = 1.1

type Span = [least: number, most: number]

const BOARDS: { use: string; thickness: number; lengths: Span; widths: Span }[] = [
  { use: 'backs', thickness: 3, lengths: [600, 1900], widths: [250, 600] },
  { use: 'drawers', thickness: 12, lengths: [350, 900], widths: [90, 300] },
  { use: 'carcasses', thickness: 15, lengths: [400, 2100], widths: [250, 600] },
  { use: 'frames', thickness: 20, lengths: [350, 2000], widths: [50, 200] },
]

export const FACTORY_LOTS: JobClass[] = BOARDS.map(({ use, thickness, lengths, widths }) => ({
  name: `${thickness} mm ${use}`,
  draw(random: Random) {
    const products = 40 * random.between(1, 3)
    const parts = range(random.between(3, 10)).map(() => {
      const quantity = products * random.between(1, 4)
      const size = { length: random.between(...lengths), width: random.between(...widths) }
      return { ...size, quantity, maxQuantity: Math.round(SURPLUS * quantity) }
    })
    return {
      kind: 'panels',
      kerf: 4,
      stages: 3,
      stack: Math.floor(SAW_HEIGHT / thickness),
      stock: withIds([{ length: 2750, width: 1830 }]),
      parts: withIds(parts),
    }
  },
}))
