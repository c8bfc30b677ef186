/** For one file. Past these an export is refused before anything is written; docs/printing.md lists them. */
export const EXPORT_LIMITS = {
  labels: 20_000,
  /** Each pattern counts once, however often it is cut. */
  partsInPatterns: 100_000,
  /** A workbook is built whole in memory. */
  movements: { csv: 500_000, xlsx: 100_000 },
} as const
