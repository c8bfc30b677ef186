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
import { type Model, otherAxis, worthOfRest } from '../model/model.ts'
import { type Block, type Row, type Run, shapesIn, sizeOf, worthOfRests } from '../model/runs.ts'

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

function gathered(model: Model, { axis, pieces }: Row, length: number, span: number): Row {
  const acrossOf = (piece: Block): number => sizeOf(model, piece, axis ^ 1)
  const within = (row: Block[], rowSpan: number): Row => ({
    axis,
    pieces: row.map((piece) =>
      typeof piece === 'number' ? piece : gathered(model, piece, rowSpan, sizeOf(model, piece, axis)),
    ),
  })
  let best = within(pieces, span)
  for (const limit of [...new Set(pieces.map(acrossOf))].sort((a, b) => a - b).slice(0, MOST_GROUPS)) {
    const short: Row = { axis, pieces: pieces.filter((piece) => acrossOf(piece) <= limit) }
    if (short.pieces.length < 2 || worthOfRest(model, axis ^ 1, span - limit, sizeOf(model, short, axis)) === 0)
      continue
    const row = within(
      pieces.filter((piece) => acrossOf(piece) > limit),
      span,
    )
    row.pieces.push({ axis: otherAxis(axis), pieces: [short] })
    if (worthOfRests(model, row, axis, length, span) > worthOfRests(model, best, axis, length, span)) best = row
  }
  return best
}

export function tidyRun(model: Model, run: Run): Run {
  const row = sorted(model, run.block, true)
  if (!model.job.minOffcut) return { ...run, block: row }
  const { size } = model.sheets[run.sheet]
  const [length, span] = [size[row.axis], size[row.axis ^ 1]]
  const plain = gathered(model, row, length, span)
  if (model.job.firstCut) return { ...run, block: plain }
  // One cut the other way may first take off the end of the whole sheet.
  const across = otherAxis(row.axis)
  const turned: Row = { axis: across, pieces: [gathered(model, row, length, sizeOf(model, row, across))] }
  const gains = worthOfRests(model, turned, across, span, length) > worthOfRests(model, plain, row.axis, length, span)
  return { ...run, block: gains ? turned : plain }
}
