// The sections of `npm run bench`. One more needs a line here and its pair of markers in docs/benchmarks.md.
import { cherriTables } from './sections/cherri.ts'
import { cycleTables } from './sections/cycles.ts'
import { heisTables } from './sections/heis.ts'
import { inventoryTable } from './sections/inventory.ts'
import { morabitoTables } from './sections/morabito.ts'
import { rosaNetoTables } from './sections/rosa-neto.ts'
import type { Settings } from './trials.ts'

/** Measures, and returns Markdown without a heading. */
export type Section = (settings: Settings) => string | Promise<string>

export const SECTIONS: Record<string, Section> = {
  cherri: cherriTables,
  heis: heisTables,
  'rosa-neto': rosaNetoTables,
  morabito: morabitoTables,
  cycles: cycleTables,
  inventory: inventoryTable,
}
