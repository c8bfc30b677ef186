// Material names as they are compared. A long list repeats a few names, so rows are grouped before any is folded.
import { fold } from '../../../shared/search-text.ts'

/** Without case, accents or spaces, so that `MDF 15mm` is `mdf 15 mm`. */
export function squeeze(name: string): string {
  return fold(name).replaceAll(' ', '').replaceAll(',', '.')
}

/** Pairs each material name, squeezed, with its rows, which stay in file order. */
export function byMaterialName<Row extends { material: string }>(rows: Row[]): Map<string, Row[]> {
  const squeezed = new Map([...new Set(rows.map(({ material }) => material))].map((name) => [name, squeeze(name)]))
  return Map.groupBy(rows, ({ material }) => squeezed.get(material)!)
}
