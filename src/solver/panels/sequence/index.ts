// The cuts that free a sheet's parts and offcuts, from their places alone. docs/methods/sawing.md has the method.
import type { Direction, PanelJob, PanelStock } from '../../../shared/cutting/job.ts'
import type { Cut, Layout } from '../../../shared/cutting/pattern.ts'
import { usableRect } from '../../saw.ts'
import { axisOf, boxOf, firstStageOf } from './boxes.ts'
import { Divider } from './division.ts'
import { isWithinLimits, LimitedSaw } from './limits.ts'
import { inSawingOrder } from './order.ts'
import { passesOf } from './passes.ts'

/** If the saw's limits leave no way, the sequence is the one for a saw without them, which the verifier refuses. */
export function sequenceCuts(
  job: PanelJob,
  stock: PanelStock,
  places: Pick<Layout, 'parts' | 'offcuts'>,
  favoured: Direction,
): Cut[] {
  const { kerf, saw: limits } = job
  const parts = places.parts.map((part) => boxOf(part, kerf, true))
  const boxes = [...parts, ...places.offcuts.map((offcut) => boxOf(offcut, kerf))]
  if (boxes.length === 0) return []
  const stage = firstStageOf(job, parts, axisOf(favoured)) ?? { axis: axisOf(favoured), left: Infinity }
  const [whole, trimmed] = [{ x: 0, y: 0, length: stock.length, width: stock.width }, boxOf(usableRect(stock), kerf)]
  const divider = new Divider(job.exact)
  const passes = passesOf(divider.divide(boxes, stage, stage.axis, Boolean(job.firstCut)), whole, trimmed, kerf)
  if (!limits || passes.every(({ cut }) => isWithinLimits(cut, limits))) return inSawingOrder(passes)
  return inSawingOrder(new LimitedSaw(job, divider, trimmed).free(whole, boxes, stage) ?? passes)
}
