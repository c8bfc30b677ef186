// Makes a pattern sensible to saw, without changing what it holds or its stages: the widest strips first, like ones
// side by side, and the ends of short strips taken off together where that leaves a better offcut.
//
//   +-------------+--+       +-------------+--+
//   | A           |  |       | A           |  |
//   +------+------+--+       +------+------+--+
//   | B    | rest    |  -->  | B    | one     |
//   +-----++---------+       +-----++ offcut  |
//   | C   | rest     |       | C   ||         |
//   +-----+----------+       +-----++---------+
import { sum } from '../../../../shared/collections.ts'
import { type Model, otherAxis, worthOfRest } from '../model/model.ts'
import { type Row, type Run, shapesIn, sizeOf, worthOfRests } from '../model/runs.ts'

/** Of the groups of short pieces that are tried in one row. */
const MOST_GROUPS = 12

function sorted(model: Model, { axis, pieces }: Row, isSheet = false): Row {
  const measured = pieces.map((piece) => {
    const block = typeof piece === 'number' ? piece : sorted(model, piece)
    return {
      block,
      along: sizeOf(model, block, axis),
      across: sizeOf(model, block, axis ^ 1),
      shapes: `${shapesIn(block)}`,
    }
  })
  // Pieces that are equal across lie side by side, where one cut takes the rest off them all.
  const widest = new Map<number, number>()
  for (const { along, across } of measured) widest.set(across, Math.max(along, widest.get(across) ?? 0))
  measured.sort(
    (a, b) =>
      (isSheet ? widest.get(b.across)! - widest.get(a.across)! : 0) ||
      b.across - a.across ||
      b.along - a.along ||
      Number(a.shapes > b.shapes) - Number(a.shapes < b.shapes),
  )
  return { axis, pieces: measured.map(({ block }) => block) }
}

function gathered(model: Model, row: Row, length: number, span: number): Row {
  if (worthOfRest(model, row.axis, length, span) === 0) return row
  const { axis, pieces } = row
  const measured = pieces.map((piece) => {
    const along = sizeOf(model, piece, axis)
    const alone = typeof piece === 'number' ? piece : gathered(model, piece, span, along)
    return { piece, along, across: sizeOf(model, piece, axis ^ 1), alone }
  })
  let best: Row = { axis, pieces: measured.map(({ alone }) => alone) }
  for (const limit of [...new Set(measured.map(({ across }) => across))].sort((a, b) => a - b).slice(0, MOST_GROUPS)) {
    const short = measured.filter(({ across }) => across <= limit)
    const together = sum(short, ({ along }) => along)
    if (short.length < 2 || worthOfRest(model, axis ^ 1, span - limit, together) === 0) continue
    const group: Row = { axis: otherAxis(axis), pieces: [{ axis, pieces: short.map(({ piece }) => piece) }] }
    const joined = {
      axis,
      pieces: [...measured.filter(({ across }) => across > limit).map(({ alone }) => alone), group],
    }
    if (worthOfRests(model, joined, axis, length, span) > worthOfRests(model, best, axis, length, span)) best = joined
  }
  return best
}

function tidyRow(model: Model, run: Run): Row {
  const row = sorted(model, run.block, true)
  if (!model.job.minOffcut) return row
  const { size } = model.sheets[run.sheet]
  const [length, span] = [size[row.axis], size[row.axis ^ 1]]
  const plain = gathered(model, row, length, span)
  if (model.job.firstCut) return plain
  // One cut the other way may first take off the end of the whole sheet.
  const across = otherAxis(row.axis)
  const turned: Row = { axis: across, pieces: [gathered(model, row, length, sizeOf(model, row, across))] }
  const gains = worthOfRests(model, turned, across, span, length) > worthOfRests(model, plain, row.axis, length, span)
  return gains ? turned : plain
}

/** Most rows of a plan come from the one before. */
const known = new WeakMap<Row, { model: Model; sheet: number; tidied: Row }>()

export function tidyRun(model: Model, run: Run): Run {
  const entry = known.get(run.block)
  const tidied = entry?.model === model && entry.sheet === run.sheet ? entry.tidied : tidyRow(model, run)
  known.set(run.block, { model, sheet: run.sheet, tidied })
  return { ...run, block: tidied }
}
