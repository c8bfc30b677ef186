// The numbered cuts of a bar: the angle, the stop, and what comes off.
import type { Section } from '../../../../shared/api/plans.ts'
import type { Cut } from '../../../../shared/cutting/pattern.ts'
import { angleLabel, defectsOf } from '../../../../shared/drawing.ts'
import { type Format, isImperial } from '../../../../shared/format.ts'
import { TICKS } from '../../../../shared/lengths.ts'
import { partName } from '../plan-lists.ts'
import { inSawingOrder, joinedSteps, type NumberedStep, numberedSteps, numbersOf, type Piece } from '../sawing-order.ts'
import { dotted } from '../style.ts'
import { type Block, GUTTER, inColumns, type Press } from './blocks.ts'
import { grid } from './grid.ts'

interface Row {
  cuts: string
  angle?: string
  turn?: string
  stop?: string
  each?: number
  name: string
}

/** It needs no stop, but one that clears a defect must say how far along it falls. */
function startCut(section: Section, pattern: number, { stage, piece, blade, fence }: Cut, format: Format): string {
  const { t } = format
  if (stage === 0) return t('export.trimStart', { trim: format.length(blade.x + blade.length) })
  const step = isImperial(format.unit) ? TICKS.in / 16 : TICKS.mm
  const clears = defectsOf(section, pattern).some(({ x, length }) => x + length > piece.x && x < blade.x + blade.length)
  return clears
    ? t('export.pastDefect', { length: format.length(Math.round(fence / step) * step) })
    : t('saw.squares', { kind: 'bars' })
}

function rowsOf(section: Section, pattern: number, severalOrders: boolean, format: Format): Row[] {
  const { t } = format
  const mitred = section.plan.patterns[pattern].cuts.some(({ angle }) => angle)
  const nameOf = (piece: Piece): string => {
    if (piece.part === undefined)
      return dotted(`${t('common.offcut')} ${section.offcutCodes[pattern][piece.offcut]}`, format.size(piece))
    const info = section.parts[piece.part]
    return dotted(partName(info, format), info.unitName, severalOrders && info.order)
  }
  const leftOver = (piece: Piece): Row => ({
    cuts: '–',
    name: nameOf(piece),
    ...(piece.part !== undefined && { stop: format.length(piece.length), each: 1 }),
  })
  const rowOf = (step: NumberedStep): Row => {
    const {
      cut,
      newAngle,
      freed: [piece],
      first,
      last,
    } = step
    const setting = {
      cuts: numbersOf(step),
      angle: mitred ? angleLabel(cut.angle ?? 0, format) : '',
      turn: newAngle && t(`export.turn.${newAngle}`),
    }
    if (cut.squares) return { ...setting, name: startCut(section, pattern, cut, format) }
    const each = piece?.part === undefined ? undefined : last - first + 1
    return { ...setting, stop: format.length(cut.fence), each, name: piece ? nameOf(piece) : '' }
  }
  // A cut's line has what comes off at the stop. What the last cut leaves of the bar is listed after it.
  const steps = numberedSteps(section, pattern).map((step) => ({
    ...step,
    freed: step.freed.slice(0, step.cut.squares ? 0 : 1),
  }))
  const atStop = steps.filter(({ freed }) => freed.length > 0).length
  return [...joinedSteps(steps).map(rowOf), ...inSawingOrder(section, pattern).slice(atStop).map(leftOver)]
}

export function barCuts(press: Press, section: Section, pattern: number, severalOrders: boolean): Block[] {
  const { format } = press
  const width = (press.width - GUTTER) / 2
  const { head, rows } = grid({ ...press, width }, rowsOf(section, pattern, severalOrders, format), [
    { title: 'export.cut', kind: 'key', cell: ({ cuts }) => cuts },
    {
      title: 'export.angle',
      kind: 'key',
      bold: true,
      cell: ({ angle, turn }) => [angle, turn].filter(Boolean).join(' '),
    },
    { title: 'export.stop', kind: 'figure', bold: true, cell: ({ stop }) => stop },
    { title: 'export.perBar', kind: 'figure', cell: ({ each }) => each !== undefined && `${format.number(each)} ×` },
    { title: 'common.part', kind: 'text', cell: ({ name }) => name },
  ])
  return inColumns(head, rows, 2, width + GUTTER)
}
