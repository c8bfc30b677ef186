// All that a sheet's drawing has no room to say of its parts and offcuts.
import type { Section } from '../../../../shared/api/plans.ts'
import type { Format } from '../../../../shared/format.ts'
import { matchLabel } from '../../../../shared/drawing.ts'
import { bandingText, finishedSize, followsGrain, offcutsOf, partName } from '../plan-lists.ts'
import { dotted } from '../style.ts'
import { beside, type Block, chunks, GUTTER, paragraph, type Press, space, stack } from './blocks.ts'
import { grid } from './grid.ts'

type Remark = 'unitName' | 'order' | 'set' | 'finished' | 'banding'
type Row = { name: string; size: string; each: number; grain?: boolean } & Partial<Record<Remark, string>>

const BRIEF = { columns: [3, 2], font: { size: 7 } }

function rowsOf(section: Section, pattern: number, severalOrders: boolean, format: Format): Row[] {
  const parts = [...Map.groupBy(section.plan.patterns[pattern].parts, ({ part }) => part)].sort(([a], [b]) => a - b)
  return [
    ...parts.map(([part, { length: each }]) => {
      const [info, finished] = [section.parts[part], finishedSize(section, part)]
      return {
        name: partName(info, format),
        size: format.size(section.job.parts[part]),
        each,
        grain: followsGrain(section, part),
        unitName: info.unitName,
        order: severalOrders ? info.order : '',
        set: matchLabel(info, format),
        finished: finished && format.size(finished),
        banding: bandingText(info, format),
      }
    }),
    ...offcutsOf(section, pattern).map(({ code, size }) => ({
      name: `${format.t('common.offcut')} ${code}`,
      size: format.size(size),
      each: 1,
    })),
  ]
}

/** As a table, in blocks that a page may break between. */
export function legend(press: Press, section: Section, pattern: number, severalOrders: boolean): Block[] {
  const { format } = press
  const { count } = section.plan.patterns[pattern]
  const { head, rows } = grid(press, rowsOf(section, pattern, severalOrders, format), [
    { title: 'common.part', kind: 'text', cell: ({ name }) => name },
    { title: 'export.unitName', kind: 'text', cell: ({ unitName }) => unitName },
    { title: 'common.order', kind: 'text', cell: ({ order }) => order },
    { title: 'export.cutSize', kind: 'key', bold: true, cell: ({ size }) => size },
    { title: 'export.finishedSize', kind: 'key', cell: ({ finished }) => finished },
    { title: 'export.grain', kind: 'key', cell: ({ set, grain }) => set || (grain && format.t('export.yes')) },
    { title: 'export.banding', kind: 'text', cell: ({ banding }) => banding },
    { title: 'export.each', kind: 'figure', cell: ({ each }) => count > 1 && format.number(each) },
    { title: 'export.quantity', kind: 'figure', bold: true, cell: ({ each }) => format.number(each * count) },
  ])
  return [stack([space(4), head, rows[0]]), ...rows.slice(1)]
}

/** As short lines in columns, which leave the page to the drawing. It counts the parts of one sheet. */
export function briefLegend(press: Press, section: Section, pattern: number, severalOrders: boolean): Block {
  const { format } = press
  const texts = rowsOf(section, pattern, severalOrders, format).map((row) => {
    const finished = row.finished && format.t('export.finished', { size: row.finished })
    return dotted(`${row.each} × ${row.name}`, row.unitName, row.order, row.size, finished, row.set, row.banding)
  })
  const [lowest] = BRIEF.columns
    .map((count) => {
      const step = (press.width + GUTTER) / count
      const entries = texts.map((text) => stack(paragraph({ ...press, width: step - GUTTER }, text, BRIEF.font)))
      return beside(chunks(entries, Math.ceil(entries.length / count)).map(stack), step)
    })
    .sort((a, b) => a.height - b.height)
  return stack([space(2), lowest])
}
