// The choices that reading a list offers. Apart from the API, so that they load without its schemas.

export const EDGE_FIELDS = ['edge1', 'edge2', 'edge3', 'edge4'] as const
export const ANGLE_FIELDS = ['angle1', 'angle2'] as const
const SIZE_FIELDS = [
  'material',
  'variety',
  'thickness',
  'length',
  'width',
  'size',
  'inches',
  'unit',
  'quantity',
] as const

/** What a column can mean in each kind of list. */
export const LIST_FIELDS = {
  parts: [
    'name',
    'unitName',
    ...SIZE_FIELDS,
    'extra',
    'grain',
    'rotate',
    'match',
    ...EDGE_FIELDS,
    ...ANGLE_FIELDS,
    'angles',
    'type',
    'enabled',
  ],
  stock: [...SIZE_FIELDS, 'price', 'offcut', 'location', 'code', 'minimum', 'buyable', 'grain', 'type', 'enabled'],
} as const
export type ListKind = keyof typeof LIST_FIELDS
export type Field = (typeof LIST_FIELDS)[ListKind][number]

export const TABLE_ROLES = ['parts', 'stock', 'other'] as const
export type TableRole = (typeof TABLE_ROLES)[number]

/** What a square end is written as; or `signed`, as a line holds it, where the side of a frame is 45/-45. */
export const ANGLE_STYLES = ['square-90', 'square-0', 'signed'] as const
export type AngleStyle = (typeof ANGLE_STYLES)[number]

/** Whether the parts of a repeated cabinet are multiplied by its count. */
export const REPETITIONS = ['multiply', 'ignore'] as const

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
export const MAX_TABLES = 1000
