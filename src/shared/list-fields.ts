// The choices that reading a list offers. Apart from the API, so that they load without its schemas.

export const EDGE_FIELDS = ['edge1', 'edge2', 'edge3', 'edge4'] as const
const SIZE_FIELDS = ['material', 'variety', 'thickness', 'length', 'width', 'size', 'unit', 'quantity'] as const

/** What a column can mean in each kind of list. */
export const LIST_FIELDS = {
  parts: ['name', ...SIZE_FIELDS, 'extra', 'grain', 'rotate', ...EDGE_FIELDS, 'type', 'enabled'],
  stock: [...SIZE_FIELDS, 'price', 'offcut', 'location', 'code', 'minimum', 'buyable', 'grain', 'type', 'enabled'],
} as const
export type ListKind = keyof typeof LIST_FIELDS
export type Field = (typeof LIST_FIELDS)[ListKind][number]

export const FILE_UNITS = ['mm', 'cm', 'm', 'in', 'ft'] as const
export const ENCODINGS = [
  'utf-8',
  'utf-16le',
  'utf-16be',
  'windows-1252',
  'macintosh',
  'windows-1250',
  'windows-1251',
  'gbk',
  'shift_jis',
  'euc-kr',
] as const
export type Encoding = (typeof ENCODINGS)[number]

export const MAX_COLUMNS = 256
