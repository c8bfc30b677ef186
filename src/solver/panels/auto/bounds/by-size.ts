// Lower bounds. Each gives every shape a value and finds a capacity that no pattern of a sheet can exceed; the sheets
// cut must then have capacity for the value of the whole order.
import { range } from '../../../../shared/collections.ts'
import { holdsPose, type Model } from '../model/model.ts'
import { sheetsWanted } from '../model/runs.ts'

const ROUNDING = 1e-9
const MOST_NODES = 20_000
const MOST_DEPTH = 200
/** Of the step functions tried on each axis. */
const MOST_STEPS = 8
const MOST_THRESHOLDS = 16
/** With more shapes, rescaling takes long and adds little. */
const MOST_RESCALED = 2000

/** The least cost of whole sheets whose capacities add up to `need`; Infinity if the stock cannot cover it. */
export function cheapestCover({ sheets, remainder }: Model, capacities: number[], need: number): number {
  const price = (sheet: number): number => sheets[sheet].cost / capacities[sheet]
  const useful = range(sheets.length)
    .filter((sheet) => capacities[sheet] > 0)
    .sort((a, b) => price(a) - price(b))
  let nodes = 0
  let best = Infinity

  function inFractions(from: number, left: number): number {
    let cost = 0
    for (let place = from; place < useful.length && left > 0; place++, nodes++) {
      const taken = Math.min(left, remainder.supplies[useful[place]] * capacities[useful[place]])
      cost += taken * price(useful[place])
      left -= taken
    }
    return left > 0 ? Infinity : cost
  }

  function branch(place: number, left: number, cost: number): void {
    const least = cost + inFractions(place, left)
    if (least >= best) return
    // Past the limit a branch counts at its own bound, which keeps the whole a bound.
    if (left <= 0 || nodes > MOST_NODES || place > MOST_DEPTH) {
      best = least
      return
    }
    const sheet = useful[place]
    for (let count = Math.min(remainder.supplies[sheet], Math.ceil(left / capacities[sheet])); count >= 0; count--) {
      const [rest, spent] = [left - count * capacities[sheet], cost + count * sheets[sheet].cost]
      branch(place + 1, rest, spent)
      if (rest > 0 && spent + inFractions(place + 1, rest) >= best) break
    }
  }

  branch(0, need * (1 - ROUNDING), 0)
  return best
}

/** Maps a size within `whole` to a share of it, such that sizes that fit side by side add up to 1 at most. */
type Rescaling = (size: number) => number

/** The dual feasible functions of Fekete and Schepers. */
function rescalings(whole: number, sizes: number[]): Rescaling[] {
  const steps = range(MOST_STEPS).map((step): Rescaling => (size) => {
    const scaled = size * (step + 2)
    return scaled % whole === 0 ? size / whole : Math.floor(scaled / whole) / (step + 1)
  })
  const small = [...new Set(sizes)].filter((size) => 2 * size <= whole).sort((a, b) => a - b)
  const thresholds = small.filter((_, place) => place % Math.ceil(small.length / MOST_THRESHOLDS) === 0)
  const cuts = [0, ...thresholds].map((least): Rescaling => (size) => {
    if (size > whole - least) return 1
    return size < least ? 0 : size / whole
  })
  return [...steps, ...cuts]
}

/** For a job with one sheet: the largest area of the order when both axes are rescaled. */
function sheetsByRescaling(model: Model): number {
  const { shapes, sizes, remainder } = model
  const [sheet] = model.sheets
  const poses = shapes.flatMap((shape) => shape.poses).filter((pose) => holdsPose(model, sheet, pose))
  const [lengths, widths] = [0, 1].map((axis) => {
    const sides = poses.map((pose) => sizes[pose ^ axis])
    return rescalings(sheet.size[axis], sides).map((rescale) => Float64Array.from(sides, rescale))
  })
  let most = 0
  for (const length of lengths) {
    for (const width of widths) {
      let area = 0
      for (let place = 0; place < poses.length; place++) {
        const shape = poses[place] >> 1
        let least = length[place] * width[place]
        if (poses[place + 1] === 2 * shape + 1) least = Math.min(least, length[++place] * width[place])
        area += remainder.least[shape] * least
      }
      most = Math.max(most, area)
    }
  }
  return most
}

/** On the cost of the stock, from sizes alone. */
export function boundBySize(model: Model): number {
  const { sheets } = model
  if (sheets.length === 1 && model.shapes.length <= MOST_RESCALED)
    return cheapestCover(model, [1], sheetsByRescaling(model))
  return cheapestCover(
    model,
    sheets.map((sheet) => sheet.area),
    sheetsWanted(model, model.remainder),
  )
}
