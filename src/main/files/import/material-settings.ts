// What a list shows of a material beyond its name: the unit it is measured in, and the depth that its mitres cross.
import type { ListRow } from '../../../shared/api/imports.ts'
import { type DisplayUnit, isImperial } from '../../../shared/format.ts'
import { toTicks } from '../../../shared/lengths.ts'

/** Of a new material: null for the workshop's, unless its rows are in the other system, or in feet. */
export function unitFor(rows: ListRow[], workshopUnit: DisplayUnit): DisplayUnit | null {
  const units = new Set(rows.map(({ unit }) => unit))
  const imperial = units.has('ft') ? 'ft' : units.has('in') ? 'in' : null
  if (!imperial) return isImperial(workshopUnit) ? (units.has('cm') ? 'cm' : 'mm') : null
  const mixed = [...units].some((unit) => unit !== 'ft' && unit !== 'in')
  return mixed || imperial === workshopUnit || workshopUnit === 'ft' ? null : imperial
}

/** Smaller sections are named in inches, and a 2x4 is not two by four. */
const SMALLEST_METRIC_SECTION = 10

/**
 * From the rows' section, or from a name such as `Tube 40x20`. Which way the profile lies is not known, so this is its
 * smaller side: too small a depth nests mitres less closely than they could be, and too large a one cuts them short.
 */
export function depthFor(name: string, rows: ListRow[]): number | undefined {
  const { width, thickness } = rows[0]
  if (width) return Math.min(width, thickness && thickness > width / 4 ? thickness : width)
  const sides = /(?<![\d.,/])(\d+(?:[.,]\d+)?) ?[x×] ?(\d+(?:[.,]\d+)?)/i.exec(name)?.slice(1) ?? ['0']
  const side = Math.min(...sides.map((text) => Number(text.replace(',', '.'))))
  return side >= SMALLEST_METRIC_SECTION && side < 1000 ? toTicks(side, 'mm') : undefined
}
