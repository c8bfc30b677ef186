/** Input past these is refused at once. They are far above real use; docs/files.md lists them. */
export const LIMITS = {
  fileBytes: 20 * 1024 * 1024,
  unpackedBytes: 200 * 1024 * 1024,
  /** Restored through the interface; the command line takes any size. */
  backupBytes: 200 * 1024 * 1024,
  /** Of parts or stock, in a job, a file or an order. */
  rows: 20_000,
  /** Of one row, and of all parts of one material together. */
  quantity: 1_000_000,
  /** Of one material: each row counts for as many of its parts as one piece of stock holds. */
  drawnParts: { bars: 100_000, panels: 50_000 },
  /** On one piece of stock. */
  defects: 20,
  /** On a pattern that is edited by hand. */
  editedParts: 300,
  price: 1e9,
  nameLength: 200,
  seconds: 3600,
  threads: 64,
} as const
