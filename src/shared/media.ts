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
