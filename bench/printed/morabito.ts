// The problems of Morabito's thesis (1989, Tables 1, 3 and 4) and its results (Tables 2 and 5).
// No part may turn. The thesis does not print the data of its problem 7.

type Row = [width: number, length: number, quantity: number, maxQuantity?: number]

export interface MorabitoProblem {
  name: string
  sheet: { width: number; length: number }
  parts: Row[]
  /** In two stages, three, and any number with no thinning. */
  sheets: number[]
  wastePercent: number[]
}

/** Problems A, B and C are the first 5, 10 and 20 rows. */
// prettier-ignore
const TABLE_1: Row[] = [
  [30, 60, 100], [60, 60, 100], [90, 45, 200], [45, 135, 100, 150], [60, 45, 100, 200],
  [50, 100, 100], [75, 50, 100], [75, 75, 180, 220], [50, 120, 200], [100, 115, 108, 132],
  [50, 60, 100], [75, 60, 100], [100, 45, 200], [45, 115, 100, 150], [60, 120, 100, 200],
  [50, 90, 100], [90, 75, 100], [30, 75, 180, 220], [50, 135, 200], [45, 30, 108, 132],
]
const SHEET_1 = { width: 170, length: 230 }

// prettier-ignore
export const MORABITO_PROBLEMS: MorabitoProblem[] = [
  { name: 'A', sheet: SHEET_1, parts: TABLE_1.slice(0, 5), sheets: [66, 65, 65], wastePercent: [13.5, 10.4, 9.8] },
  { name: 'B', sheet: SHEET_1, parts: TABLE_1.slice(0, 10), sheets: [185, 182, 181], wastePercent: [7.5, 7.1, 6.6] },
  { name: 'C', sheet: SHEET_1, parts: TABLE_1, sheets: [352, 348, 351], wastePercent: [4, 3.8, 3.3] },
  {
    name: '1', sheet: { width: 100, length: 156 }, sheets: [601, 599, 580], wastePercent: [11.7, 11.1, 8.5],
    parts: [
      [27, 32, 704], [16, 50, 435], [47, 66, 164], [37, 46, 797], [31, 51, 246],
      [47, 51, 322], [48, 44, 234], [49, 45, 899], [59, 78, 109], [21, 87, 713],
    ],
  },
  {
    name: '2', sheet: { width: 253, length: 294 }, sheets: [849, 849, 846], wastePercent: [6.7, 6.7, 6.5],
    parts: [
      [130, 130, 566], [49, 134, 363], [45, 52, 178], [64, 134, 977], [38, 100, 674],
      [121, 146, 946], [48, 123, 851], [83, 79, 539], [42, 187, 769], [112, 92, 409],
    ],
  },
  {
    name: '3', sheet: { width: 318, length: 473 }, sheets: [900, 897, 880], wastePercent: [14.8, 14.4, 12.9],
    parts: [
      [141, 128, 336], [109, 151, 489], [76, 142, 187], [204, 124, 192], [110, 165, 750],
      [142, 168, 920], [82, 238, 383], [169, 75, 920], [165, 185, 338], [162, 184, 981],
    ],
  },
  {
    name: '4', sheet: { width: 501, length: 556 }, sheets: [635, 632, 616], wastePercent: [11.3, 10.9, 9],
    parts: [
      [136, 113, 513], [81, 177, 420], [237, 237, 193], [184, 163, 911], [153, 182, 351],
      [233, 183, 441], [241, 155, 183], [246, 160, 925], [296, 278, 161], [103, 310, 599],
    ],
  },
  {
    name: '5', sheet: { width: 750, length: 806 }, sheets: [608, 599, 586], wastePercent: [13.1, 11.9, 9.9],
    parts: [
      [205, 163, 704], [121, 257, 435], [356, 343, 164], [276, 236, 797], [230, 264, 246],
      [350, 266, 322], [361, 225, 234], [369, 232, 899], [445, 404, 109], [155, 449, 713],
    ],
  },
  {
    name: '6', sheet: { width: 507, length: 999 }, sheets: [794, 781, 781], wastePercent: [14.2, 12.8, 12.8],
    parts: [
      [110, 488, 225], [108, 176, 715], [182, 332, 656], [275, 583, 199], [229, 449, 487],
      [90, 619, 151], [238, 579, 750], [179, 360, 824], [103, 501, 436], [192, 396, 135],
    ],
  },
]
