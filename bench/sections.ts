// The sections of `npm run bench`. One more needs a line here and its pair of markers in docs/benchmarks.md.
import type { Report } from './markdown.ts'
import { cherriTables } from './sections/cherri.ts'
import { cycleTables } from './sections/cycles.ts'
import { heisTables } from './sections/heis.ts'
import { inventoryTable } from './sections/inventory.ts'
import { morabitoTables } from './sections/morabito.ts'
import { kitchenTables, largeJobTable, mixedBarTable, rackTable } from './sections/one-offs.ts'
import { publicTables } from './sections/public.ts'
import { ratingLimitsTable } from './sections/rating-limits.ts'
import { rosaNetoTables } from './sections/rosa-neto.ts'
import { seasonTables } from './sections/seasons.ts'
import type { Settings } from './trials.ts'
import { fitTable } from './value/fit.ts'

export interface Section {
  /** Returns Markdown without a heading. */
  measure(settings: Settings): string | Report | Promise<string | Report>
  /** `product` sections measure `auto` or the app; `papers`, published methods alone. `apart` is only run by name, and is on no page. */
  group: 'product' | 'papers' | 'apart'
  needsSets?: true
}

export const SECTIONS: Record<string, Section> = {
  seasons: { group: 'product', measure: seasonTables },
  'rating-limits': { group: 'product', measure: ratingLimitsTable },
  kitchens: { group: 'product', measure: kitchenTables },
  cycles: { group: 'product', measure: cycleTables },
  'mixed-bars': { group: 'product', measure: mixedBarTable },
  racks: { group: 'product', measure: rackTable },
  large: { group: 'product', measure: largeJobTable },
  'public-bars': { group: 'product', measure: (settings) => publicTables('bars', settings), needsSets: true },
  'public-panels': { group: 'product', measure: (settings) => publicTables('panels', settings), needsSets: true },
  morabito: { group: 'product', measure: morabitoTables },
  inventory: { group: 'product', measure: inventoryTable },
  cherri: { group: 'papers', measure: cherriTables },
  heis: { group: 'papers', measure: heisTables },
  'rosa-neto': { group: 'papers', measure: rosaNetoTables },
  fit: { group: 'apart', measure: fitTable },
}

export const GROUPS = ['product', 'papers']

/** The sections that these names of sections and groups stand for; for none, those of every group. */
export function sectionsNamed(names: string[]): string[] {
  const asked = names.length > 0 ? names : GROUPS
  return Object.keys(SECTIONS).filter((name) => asked.includes(name) || asked.includes(SECTIONS[name].group))
}
