export const PAPERS = ['A4', 'Letter'] as const
export type Paper = (typeof PAPERS)[number]

/** Each has a name in the catalogues, under `export.labelFormat.`. */
export const LABEL_FORMATS = [
  'a4-21',
  'a4-14',
  'letter-30',
  'letter-14',
  'letter-10',
  'roll-100x50',
  'roll-60x40',
] as const
export type LabelFormat = (typeof LABEL_FORMATS)[number]

/** In millimetres. The labels lie in a grid that is centred on the page, with no gap between rows. */
export interface LabelLayout {
  page: { width: number; height: number }
  label: { width: number; height: number }
  columns: number
  rows: number
  columnGap: number
}

/** In millimetres. */
export const PAPER_SIZES: Record<Paper, LabelLayout['page']> = {
  A4: { width: 210, height: 297 },
  Letter: { width: 215.9, height: 279.4 },
}

function sheet(paper: Paper, columns: number, rows: number, size: [number, number], columnGap: number): LabelLayout {
  return { page: PAPER_SIZES[paper], label: { width: size[0], height: size[1] }, columns, rows, columnGap }
}

function roll(width: number, height: number): LabelLayout {
  return { page: { width, height }, label: { width, height }, columns: 1, rows: 1, columnGap: 0 }
}

export const LABEL_LAYOUTS: Record<LabelFormat, LabelLayout> = {
  'a4-21': sheet('A4', 3, 7, [63.5, 38.1], 2.54),
  'a4-14': sheet('A4', 2, 7, [99.1, 38.1], 2.5),
  'letter-30': sheet('Letter', 3, 10, [66.675, 25.4], 3.175),
  'letter-14': sheet('Letter', 2, 7, [101.6, 33.867], 4.763),
  'letter-10': sheet('Letter', 2, 5, [101.6, 50.8], 4.763),
  'roll-100x50': roll(100, 50),
  'roll-60x40': roll(60, 40),
}
