// The sheets of a plan's workbook. Its CSV is the layout alone.
import type { PartInfo, PlanView, Section } from '../../../../shared/api/plans.ts'
import { type Ends, isMitred, type Size, type Stock } from '../../../../shared/cutting/job.ts'
import type { Rect } from '../../../../shared/cutting/pattern.ts'
import type { Totals } from '../../../../shared/cutting/plan.ts'
import { defectsOf } from '../../../../shared/drawing.ts'
import type { Format } from '../../../../shared/format.ts'
import { verdictOf } from '../../../../shared/verdict.ts'
import { partsMade } from '../../../../solver/quality/measures.ts'
import { across, bandingText, bandingTotals, EDGES, followsGrain, newOffcuts, offcutsOf } from '../plan-lists.ts'
import { marksOf, numberedSteps } from '../sawing-order.ts'
import { dotted } from '../style.ts'
import { type Column, type Columns, type Table, tableOf } from './table.ts'

/** For what only some parts have. Angles are degrees off square, and a positive one leans like "/". */
function specialColumns<Row extends { info?: PartInfo; ends?: Ends }>(column: Columns<Row>): Column<Row>[] {
  return column.ifUsed(
    column.text('export.unitName', ({ info }) => info?.unitName),
    column.number('export.matchedSet', ({ info }) => info?.match?.set),
    column.number('export.placeInSet', ({ info }) => info?.match?.place),
    column.number('export.startAngle', ({ ends }) => ends?.[0]),
    column.number('export.endAngle', ({ ends }) => ends?.[1]),
  )
}

function summaryTable({ sections }: PlanView, format: Format): Table {
  const total =
    (key: Exclude<keyof Totals, 'rackRatio'>) =>
    ({ plan }: Section): number =>
      plan.totals[key]
  const amount =
    (key: Exclude<keyof Totals, 'rackRatio'>) =>
    ({ plan, job }: Section): number =>
      format.inBulkUnits(plan.totals[key], job.kind)
  return tableOf(format, 'export.heading.summary', sections, (column) => [
    column.material(({ material }) => material),
    column.number('export.pieces', total('pieces')),
    column.number('export.parts', total('parts')),
    column.number('export.patterns', total('patterns')),
    column.number('export.cycles', total('cycles')),
    column.number('export.cuts', total('cuts')),
    column.longLength('export.cutLength', ({ plan }) => plan.totals.cutLength || null),
    column.money('export.cost', ({ plan, priced }) => (priced ? plan.totals.cost : null)),
    column.text('export.unit', ({ job }) => format.bulkUnit(job.kind)),
    column.number('export.materialCut', amount('material')),
    column.number('export.inParts', amount('inParts')),
    column.number('export.inOffcuts', amount('inOffcuts')),
    column.number('common.waste', amount('waste')),
    column.number('export.kerfWaste', amount('kerfWaste')),
    column.number('export.trimWaste', amount('trimWaste')),
    column.share('common.waste', ({ plan: { totals } }) => totals.waste / (totals.material || 1)),
    column.number('export.offcutsUsed', total('offcutsUsed')),
    column.number('export.offcutsMade', total('offcutsMade')),
    column.number('export.fuzzyIndex', ({ plan }) => Number(plan.rating.index.toFixed(3))),
    column.text('export.rating', ({ plan }) => format.t(`common.class.${plan.rating.class}`)),
    column.money('plan.cash', ({ costs, priced }) => (priced ? costs.cash : null)),
    column.money('plan.jobCost', ({ costs, priced }) => (priced ? costs.job : null)),
    column.text('export.verdict', ({ plan }) => Object.values(verdictOf(plan, format)).join(' ')),
  ])
}

function partsTable(view: PlanView, format: Format): Table {
  const rows = across(view, (section) => {
    const { job, plan, parts } = section
    const unplaced = new Map(plan.unplaced.map((row) => [row.part, row]))
    return partsMade(job, plan.patterns).map((made, part) => ({
      info: parts[part],
      cut: job.parts[part],
      ends: job.parts[part].ends,
      made,
      grain: followsGrain(section, part),
      left: unplaced.get(part),
    }))
  })
  return tableOf(format, 'export.parts', rows, (column) => [
    column.number('export.mark', ({ info }) => info.mark),
    column.text('common.name', ({ info }) => info.name),
    column.text('common.order', ({ info }) => info.order),
    column.material(({ section }) => section.material),
    column.size(({ cut }) => cut),
    column.number('export.ordered', ({ cut }) => cut.quantity),
    column.number('export.placed', ({ made }) => made),
    column.size(({ info }) => info.finished, ['export.finishedLength', 'export.finishedWidth']),
    column.yesOrNo('export.grain', ({ grain }) => grain),
    EDGES.map((edge) => ({
      ...column.text('export.banding', ({ info }) => info.edges[edge]),
      title: format.t('export.edgeBanding', { edge: format.t(`export.edge.${edge}`) }),
    })),
    column.text('export.notPlaced', ({ left }) => left && format.t(`solver.unplaced.${left.reason}`)),
    specialColumns(column),
  ])
}

interface Placement {
  type: 'common.part' | 'common.offcut' | 'export.defect' | 'export.notPlaced'
  name: string
  size: Size
  quantity: number
  info?: PartInfo
  /** As it lies. */
  ends?: Ends
  /** Absent for a part that is not placed. */
  on?: { pattern: number; stock: Stock; at: Rect; rotated?: boolean }
}

function placementsOf(section: Section): Placement[] {
  const { job, plan, parts } = section
  const partAt = (part: number): Pick<Placement, 'name' | 'size' | 'info'> => ({
    name: parts[part].name,
    size: job.parts[part],
    info: parts[part],
  })
  const placed = plan.patterns.flatMap((laidOut, pattern): Placement[] => {
    const where = { pattern, stock: job.stock[laidOut.stock] }
    return [
      ...laidOut.parts.map((at): Placement => {
        const on = { ...where, at, rotated: at.rotated }
        return { type: 'common.part', ...partAt(at.part), ends: at.ends, quantity: laidOut.count, on }
      }),
      ...offcutsOf(section, pattern).map(({ code, size, quantity }, index): Placement => {
        return { type: 'common.offcut', name: code, size, quantity, on: { ...where, at: laidOut.offcuts[index] } }
      }),
      ...defectsOf(section, pattern).map((at): Placement => ({
        type: 'export.defect',
        name: '',
        size: at,
        quantity: laidOut.count,
        on: { ...where, at },
      })),
    ]
  })
  return [
    ...placed,
    ...plan.unplaced.map(({ part, quantity }): Placement => ({ type: 'export.notPlaced', ...partAt(part), quantity })),
  ]
}

/** A row for each part, offcut and defect of each pattern, and for each part that is not placed. */
export function layoutTable(view: PlanView, format: Format): Table {
  return tableOf(format, 'export.heading.layout', across(view, placementsOf), (column) => [
    column.material(({ section }) => section.material),
    column.number('export.pattern', ({ on }) => on && on.pattern + 1),
    column.text('export.stock', ({ on }) => on?.stock.id),
    column.size(({ on }) => on?.stock, ['export.stockLength', 'export.stockWidth']),
    column.text('export.type', ({ type }) => format.t(type)),
    column.number('export.mark', ({ info }) => info?.mark),
    column.text('common.name', ({ name }) => name),
    column.text('common.order', ({ info }) => info?.order),
    column.size(({ size }) => size),
    column.number('common.quantity', ({ quantity }) => quantity),
    column.length('export.x', ({ on }) => on?.at.x),
    column.length('export.y', ({ on }) => (on?.at.width ? on.at.y : null)),
    column.yesOrNo('export.turned', ({ on }) => (on?.at.width ? on.rotated : null)),
    column.text('export.banding', ({ info }) => info && bandingText(info, format)),
    specialColumns(column),
  ])
}

function cutsTable(view: PlanView, format: Format): Table {
  const rows = across(view, (section) =>
    section.plan.patterns.flatMap((_, pattern) =>
      numberedSteps(section, pattern).map((step) => ({ ...step, pattern })),
    ),
  )
  const { t } = format
  const mitred = new Set(view.sections.filter(({ job }) => isMitred(job)))
  return tableOf(format, 'export.cuts', rows, (column) => [
    column.material(({ section }) => section.material),
    column.number('export.pattern', ({ pattern }) => pattern + 1),
    column.number('export.cut', ({ first }) => first),
    column.text('export.direction', ({ cut }) => format.t(`common.direction.${cut.direction}`)),
    column.length('export.fence', ({ cut }) => cut.fence),
    column.yesOrNo('export.trim', ({ cut }) => cut.stage === 0),
    column.number('export.stage', ({ cut }) => cut.stage || null),
    column.size(({ cut }) => cut.piece, ['export.pieceLength', 'export.pieceWidth']),
    column.ifUsed(column.number('export.angle', ({ section, cut }) => (mitred.has(section) ? (cut.angle ?? 0) : null))),
    column.text('export.note', ({ cut, newAngle }) =>
      dotted(cut.turned && t('saw.turns'), newAngle && t(`saw.${newAngle}`), cut.squares && t('saw.noFence')),
    ),
    column.text('export.comesOff', ({ section, pattern, freed }) => marksOf(section, pattern, freed)),
  ])
}

function pickTable(view: PlanView, format: Format): Table {
  const rows = across(view, ({ pick, job }) => pick.map((row) => ({ ...row, stock: job.stock[row.stock] })))
  return tableOf(format, 'export.heading.pick', rows, (column) => [
    column.text('common.code', ({ code }) => code),
    column.material(({ section }) => section.material),
    column.size(({ stock }) => stock),
    column.number('common.quantity', ({ quantity }) => quantity),
    column.yesOrNo('common.offcut', ({ stock }) => stock.offcut),
    column.text('common.location', ({ location }) => location),
    column.number('export.toBuy', ({ toBuy }) => toBuy),
    column.money('common.price', ({ price }) => price || null),
  ])
}

function offcutsTable(view: PlanView, format: Format): Table {
  return tableOf(format, 'export.offcutsMade', across(view, newOffcuts), (column) => [
    column.text('common.code', ({ code }) => code),
    column.material(({ section }) => section.material),
    column.size(({ size }) => size),
    column.number('common.quantity', ({ quantity }) => quantity),
    column.number('export.pattern', ({ pattern }) => pattern + 1),
  ])
}

function bandingTable(view: PlanView, format: Format): Table {
  return tableOf(format, 'export.banding', bandingTotals(view), (column) => [
    column.text('export.banding', ({ name }) => name),
    column.longLength('common.length', ({ length }) => length),
  ])
}

/** Sheets with no rows are left out. */
export function planTables(view: PlanView, format: Format): Table[] {
  const details = [partsTable, pickTable, layoutTable, cutsTable, offcutsTable, bandingTable]
  return [
    summaryTable(view, format),
    ...details.map((table) => table(view, format)).filter(({ rows }) => rows.length > 0),
  ]
}
