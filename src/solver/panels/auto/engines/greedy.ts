// A plan at once, for a job of any size: the widest part that fits opens a strip, and those nearest its width follow.
// Each pattern is repeated as often as demand and stock allow.
import { minBy, range } from '../../../../shared/collections.ts'
import { type Axis, costWhenFull, isExact, type Model, type Remainder, otherAxis } from '../model/model.ts'
import { PoseQueue } from '../model/pose-queue.ts'
import { type Block, copiesWithin, type Row, type Run, shapesIn } from '../model/runs.ts'

export function packGreedily(model: Model, remainder: Remainder): Run[] {
  const { shapes, sizes, sheets, stages } = model
  const queues = [new PoseQueue(model, remainder.least, 0), new PoseQueue(model, remainder.least, 1)]
  const wanted = [...remainder.least]
  const supplies = [...remainder.supplies]

  function take(shape: number, count: number): void {
    wanted[shape] -= count
    if (count > 0 && wanted[shape] === 0) for (const queue of queues) queue.remove(shape)
  }

  function fill(axis: Axis, room: number, span: number, stage: number, lead: number): Row {
    const pieces: Block[] = []
    for (let pose = lead; pose >= 0;) {
      const [along, across] = [sizes[pose ^ axis], sizes[pose ^ axis ^ 1]]
      if (stage === stages || across === span) {
        take(pose >> 1, 1)
        pieces.push(pose)
      } else pieces.push(fill(otherAxis(axis), span, along, stage + 1, pose))
      room -= along
      const fitsAgain = along <= room && wanted[pose >> 1] > 0
      // A pose that was the first to fit stays so for as long as it fits.
      if (fitsAgain && pieces.length > 1) continue
      pose = stage === 1 ? queues[axis].find(room, span) : queues[otherAxis(axis)].find(span, room)
      if (pose >= 0 && stage === stages && isExact(model) && sizes[pose ^ axis ^ 1] !== span) break
    }
    return { axis, pieces }
  }

  const [axis] = model.firstAxes
  const pricePerArea = (sheet: number): number => costWhenFull(model, sheets[sheet]) / sheets[sheet].area
  const usable = range(sheets.length).sort((a, b) => pricePerArea(a) - pricePerArea(b))
  const runs: Run[] = []
  for (const shape of range(shapes.length).sort((a, b) => shapes[b].area - shapes[a].area)) {
    for (const sheet of usable) {
      if (wanted[shape] === 0) break
      if (supplies[sheet] === 0 || sheets[sheet].area < shapes[shape].area) continue
      const [room, span] = [sheets[sheet].size[axis], sheets[sheet].size[axis ^ 1]]
      const fitting = shapes[shape].poses.filter((pose) => sizes[pose ^ axis] <= room && sizes[pose ^ axis ^ 1] <= span)
      const lead = minBy(fitting, (pose) => sizes[pose ^ axis])
      while (lead !== undefined && wanted[shape] > 0 && supplies[sheet] > 0) {
        const block = fill(axis, room, span, 1, lead)
        const repeats = copiesWithin(block, wanted, supplies[sheet] - 1)
        for (const held of shapesIn(block)) take(held, repeats)
        supplies[sheet] -= repeats + 1
        runs.push({ sheet, count: repeats + 1, block })
      }
    }
  }
  return runs
}
