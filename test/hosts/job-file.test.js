import { expect, test } from 'vitest'
import { parseJob } from '../../src/main/files/job-file.ts'
import { problemOf } from '../../src/shared/errors.ts'

const bars = (part, stock, fields) => ({
  kind: 'bars',
  stock: [{ id: 's', length: 6000, ...stock }],
  parts: [{ id: 'p', length: 600, quantity: 1, ...part }],
  ...fields,
})
const fronts = (second, ...sets) => ({
  kind: 'panels',
  stock: [{ id: 's', length: 2750, width: 1830 }],
  parts: [
    { id: 'a', length: 800, width: 180, quantity: 2 },
    { id: 'b', length: 800, width: 360, quantity: 2, ...second },
  ],
  matches: sets.map((parts) => ({ along: 'width', parts })),
})

function problemWith(file) {
  try {
    parseJob(file)
  } catch (error) {
    const { code, values } = problemOf(error)
    return `${code} ${values.field}`
  }
}

test.each([
  [bars({ ends: [45, -45] }), 'field.needsDepth parts[0].ends'],
  [bars({ ends: [90, 0] }, {}, { depth: 40 }), 'field.tooLarge parts[0].ends[0]'],
  [bars({ length: 79, ends: [45, -45] }, {}, { depth: 40 }), 'field.mitresCross parts[0].ends'],
  [bars({ length: 39, ends: [45, 45] }, {}, { depth: 40 }), 'field.mitresCross parts[0].ends'],
  [bars({ length: 80, ends: [45, -45] }, {}, { depth: 40 }), undefined],
  [bars({}, { trim: [3000, 3000] }), 'field.trimTooLarge stock[0].trim'],
  [bars({}, { trim: [0, 5000] }), undefined],
  [bars({}, { defects: [{ x: 6000, length: 10 }] }), 'field.outsideStock stock[0].defects[0]'],
  [fronts({}, ['a', 'c']), 'field.unknownPart matches[0].parts'],
  [fronts({}, ['a', 'b'], ['b', 'a']), 'field.matchedTwice matches[1]'],
  [fronts({ length: 799 }, ['a', 'b']), 'field.unlikeParts matches[0]'],
  [fronts({ quantity: 1 }, ['a', 'b']), 'field.unlikeParts matches[0]'],
  [fronts({}, ['b', 'a']), undefined],
])('job file %# is read, or refused by its field', (file, problem) => {
  expect(problemWith(file)).toBe(problem)
})

test('the objective is value where offcuts are kept, and an offcut among priced stock costs nothing', () => {
  const offcut = { id: 'r', length: 900, quantity: 1, offcut: true }
  const read = (stock, fields) => {
    const file = bars({}, stock, fields)
    const { objective, stock: rows } = parseJob({ ...file, stock: [...file.stock, offcut] }).job
    return [objective, rows[1].cost]
  }
  expect(read({ cost: 60 }, { minOffcut: 300 })).toEqual(['value', 0])
  expect(read({})).toEqual(['material', 900])
})
