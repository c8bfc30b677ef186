// Times what each screen asks of a database with ten years of data, from the call to its JSON.
import { mkdtempSync, rmSync, statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { copyDatabase } from '../../src/main/inventory/backups.ts'
import { Workshop } from '../../src/main/workshop.ts'
import type { Input, OperationName } from '../../src/shared/api/index.ts'
import { Random } from '../../src/solver/search/random.ts'
import { tenYears } from '../generators/ten-years.ts'
import { figure, table } from '../markdown.ts'
import type { Settings } from '../trials.ts'

type Query = { [Name in OperationName]: [Name, Input<Name>] }[OperationName]

const REPEATS = 5

const SCREENS: Record<string, Query[]> = {
  Orders: [
    ['orders.list', { show: 'open' }],
    ['orders.list', { show: 'finished' }],
    ['orders.list', { show: 'finished', text: 'order 77' }],
  ],
  'An order and its plan': [
    ['orders.get', { id: 77 }],
    ['plans.get', { id: 77 }],
  ],
  'Stock and offcuts': [
    ['stock.list', { offcut: false }],
    ['stock.list', { offcut: true }],
    ['stock.list', {}],
    ['stock.scrapped', {}],
  ],
  'Unlikely offcuts': [['stock.unlikely', {}]],
  "An item's story": [
    ['stock.story', { code: 'S-0001' }],
    ['stock.story', { code: 'R77-1' }],
  ],
  Purchases: [['purchases.list', {}]],
  'An entry to reverse': [['ledger.entry', { id: 77 }]],
  'Finished parts': [['orders.waitingParts', {}]],
  Ledger: [
    {},
    { materialId: 8 },
    { kind: 'count' as const },
    { to: '2000-01-01' },
    { text: 'order 77' },
    { text: 'old' },
  ].map((filter) => ['ledger.journal', filter]),
}

async function medianMilliseconds(workshop: Workshop, [name, input]: Query): Promise<number> {
  const times: number[] = []
  for (let repeat = 0; repeat < REPEATS; repeat++) {
    const start = performance.now()
    JSON.stringify(await workshop.call(name, input))
    times.push(performance.now() - start)
  }
  return times.sort((a, b) => a - b)[Math.floor(REPEATS / 2)]
}

async function measure(workshop: Workshop): Promise<string[][]> {
  const rows: string[][] = []
  async function addRow(screen: string, queries: Query[]): Promise<void> {
    let slowest = 0
    for (const query of queries) slowest = Math.max(slowest, await medianMilliseconds(workshop, query))
    rows.push([screen, figure(slowest)])
  }
  for (const [screen, queries] of Object.entries(SCREENS)) await addRow(screen, queries)
  for (const [period, by] of [
    ['week', 'week'],
    ['month', 'month'],
    ['manual', 'closing'],
  ] as const) {
    await workshop.call('settings.update', { period })
    const last = (await workshop.call('periods.list', {})).length - 1
    const statements = [0, Math.floor(last / 2), last].map((number): Query => ['periods.statement', { number }])
    await addRow(`Periods, by ${by}`, [['periods.list', {}], ['periods.lastActive', {}], ...statements])
    await addRow(
      `Trends, by ${by}`,
      [12, 120].map((periods) => ['periods.history', { materialId: 1, periods }]),
    )
    await addRow(
      `Trends of all materials, by ${by}`,
      [12, 120].map((periods) => ['periods.history', { periods }]),
    )
  }
  return rows
}

export async function inventoryTable({ seed }: Settings): Promise<string> {
  const folder = mkdtempSync(join(tmpdir(), 'retalho-'))
  const database = join(folder, 'ten-years.db')
  try {
    await copyDatabase(tenYears(new Random(seed)), database)
    const start = performance.now()
    const workshop = await Workshop.open({ database })
    const opening = performance.now() - start
    const count = (rows: string): string => figure(workshop.store.value(`SELECT count(*) FROM ${rows}`)!)
    const size = `${count('movements')} movements, ${count('plans')} plans and ${count('items WHERE offcut AND on_hand')} offcuts on hand`
    const rows = await measure(workshop)
    await workshop.close()
    const megabytes = figure(statSync(database).size / 2 ** 20)
    return `${size} make a file of ${megabytes} MB, which opens and is checked in ${figure(opening)} ms.\n\n${table(['Screen', 'Slowest query, ms'], rows)}`
  } finally {
    rmSync(folder, { recursive: true })
  }
}
