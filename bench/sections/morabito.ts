// Morabito (1989), Tables 2 and 5: sheets cut in two stages, three, and any number.
import { sum } from '../../src/shared/collections.ts'
import { withIds } from '../generators/job-class.ts'
import { beside, code, figure, paragraphs, type Report, table } from '../markdown.ts'
import { MORABITO_PROBLEMS, type MorabitoProblem } from '../printed/morabito.ts'
import { recordOfAuto, runTrial, type Settings, type Trial } from '../trials.ts'

/** In the order of the thesis's figures. The first method of each is the one that it measures. */
const STAGINGS = [
  { title: 'Two stages', stages: 2, methods: ['two-stage'] },
  { title: 'Three stages', stages: 3, methods: ['three-stage'] },
  { title: 'Any number of stages', stages: undefined, methods: ['multi-stage', 'and-or', 'n-group'] },
]

/** A sheet costs 1, so a cost is a number of sheets. */
export function morabitoJob({ sheet, parts }: MorabitoProblem, stages?: number): object {
  const rows = parts.map(([width, length, quantity, maxQuantity]) => ({ width, length, quantity, maxQuantity }))
  return {
    kind: 'panels',
    stages,
    stock: withIds([{ ...sheet, cost: 1 }]),
    parts: withIds(rows.map((row) => ({ ...row, rotate: false }))),
  }
}

function stagingTable(trials: Trial[], staging: number): string {
  const { title, methods } = STAGINGS[staging]
  const [own, ...others] = [...methods, 'auto']
  const sheetCells = (among: number[]): string[] => {
    const sheetsBy = (method: string): number => sum(among, (index) => trials[index][method].plan.totals.pieces)
    const printed = sum(among, (index) => MORABITO_PROBLEMS[index].sheets[staging])
    return [beside(sheetsBy(own), printed), ...others.map((method) => figure(sheetsBy(method)))]
  }
  const rows = MORABITO_PROBLEMS.map(({ name, wastePercent }, index) => {
    const { totals, bound } = trials[index][own].plan
    const waste = beside(100 * totals.standardWaste, wastePercent[staging], 1)
    return [name, ...sheetCells([index]), bound === undefined ? '' : figure(bound), waste]
  })
  const total = ['**Total**', ...sheetCells([...trials.keys()]), '', '']
  return table([title, ...[own, ...others].map(code), 'Bound', `Waste of ${code(own)}, %`], [...rows, total])
}

export function morabitoTables(settings: Settings): Report {
  const { seconds = 1 } = settings
  const stagings = STAGINGS.map(({ stages, methods }) =>
    MORABITO_PROBLEMS.map((problem) => runTrial(morabitoJob(problem, stages), methods, settings, seconds)),
  )
  const rows = STAGINGS.map(({ title, methods }, staging) => {
    const sheetsBy = (method: string): string =>
      figure(sum(stagings[staging], (trial) => trial[method].plan.totals.pieces))
    return [
      title,
      figure(sum(MORABITO_PROBLEMS, ({ sheets }) => sheets[staging])),
      methods.map((method) => `${code(method)} ${sheetsBy(method)}`).join(', '),
      sheetsBy('auto'),
    ]
  })
  return {
    summary: paragraphs(
      table(['Sheets cut', 'The thesis', 'Its methods here', code('auto')], rows),
      recordOfAuto(stagings.flat(), seconds),
    ),
    details: paragraphs("Problem by problem, with the thesis's figures in brackets.", ...stagings.map(stagingTable)),
  }
}
