// The multi-period model as Heis (2.3.3) prints it, over every pattern there is. It shares no code with the product.
import { highs } from '../support/solving.js'

const total = (list) => list.reduce((a, b) => a + b, 0)

/** Each way to pick up to `most` of each item. */
const picks = (most) =>
  most.reduce((all, limit) => all.flatMap((pick) => Array.from({ length: limit + 1 }, (_, n) => [...pick, n])), [[]])

function barPatterns({ length }, items, most) {
  const limits = items.map((item, i) => Math.min(most[i], Math.floor(length / item.length)))
  return picks(limits).filter((pick) => total(pick.map((n, i) => n * items[i].length)) <= length)
}

/** What a rectangle can yield: one item, or anything from the two sides of a cut. Sizes are whole and small. */
function panelPatterns(sheet, items, most) {
  const known = new Map()
  function yields(length, width) {
    const key = `${length} ${width}`
    if (known.has(key)) return known.get(key)
    const found = new Map()
    const add = (pick) => found.set(pick.join(), pick)
    add(items.map(() => 0))
    items.forEach((item, i) => {
      const turned = item.rotate && item.width <= length && item.length <= width
      if (turned || (item.length <= length && item.width <= width)) add(items.map((_, j) => Number(i === j)))
    })
    const join = (some, others) =>
      some.forEach((a) => others.forEach((b) => add(a.map((n, i) => Math.min(most[i], n + b[i])))))
    for (let x = 1; 2 * x <= length; x++) join(yields(x, width), yields(length - x, width))
    for (let y = 1; 2 * y <= width; y++) join(yields(length, y), yields(length, width - y))
    const all = [...found.values()]
    const fullest = all.filter((a) => !all.some((b) => b !== a && a.every((n, i) => n <= b[i])))
    return known.set(key, fullest).get(key)
  }
  const all = yields(sheet.length, sheet.width).flatMap(picks)
  return [...new Map(all.map((pick) => [pick.join(), pick])).values()]
}

/** The least cost of stock and holding. `demand` goes by item, then by period; `holding` by item. */
export function exactCost({ stock, items, demand, holding, capacity }) {
  const periods = [...demand[0].keys()]
  const most = demand.map(total)
  const columns = stock.flatMap((piece, k) =>
    (piece.width ? panelPatterns : barPatterns)(piece, items, most)
      .filter((pick) => total(pick) > 0)
      .flatMap((pick, j) => periods.map((t) => ({ name: `x_${k}_${j}_${t}`, k, pick, t }))),
  )
  const terms = (among, weight = () => 1) => among.map((column) => `+ ${weight(column)} ${column.name}`).join('\n')
  const rows = periods.flatMap((t) => {
    const now = columns.filter((column) => column.t === t)
    return [
      ...items.map((_, i) => {
        const made = terms(
          now.filter(({ pick }) => pick[i]),
          ({ pick }) => pick[i],
        )
        return `${made} ${t > 0 ? `+ r_${i}_${t - 1}` : ''} - r_${i}_${t} = ${demand[i][t]}`
      }),
      // n_kt, the pieces cut so far, is whole: a shortcut for the solver, which changes nothing.
      ...stock.map(
        (_, k) => `${terms(now.filter((c) => c.k === k))} ${t > 0 ? `+ n_${k}_${t - 1}` : ''} - n_${k}_${t} = 0`,
      ),
      ...stock.flatMap(({ quantity }, k) => (quantity === undefined ? [] : `n_${k}_${t} <= ${quantity}`)),
      ...(capacity ? [`${terms(now)} <= ${capacity}`] : []),
    ]
  })
  const held = items.flatMap((_, i) => periods.map((t) => `+ ${holding[i]} r_${i}_${t}`))
  const whole = [...columns.map(({ name }) => name), ...stock.flatMap((_, k) => periods.map((t) => `n_${k}_${t}`))]
  const text = [
    'Minimize',
    terms(columns, ({ k }) => stock[k].cost),
    ...held,
    'Subject To',
    ...rows,
    'General',
    ...whole,
    'End',
  ]
  const { Status, ObjectiveValue } = highs.solve(text.join('\n'), {
    output_flag: false,
    mip_rel_gap: 1e-4,
    presolve: 'off',
  })
  if (Status !== 'Optimal') throw new Error(`the exact model ended as ${Status}`)
  return ObjectiveValue
}
