import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { strToU8, zipSync } from 'fflate'
import { openList, readList } from '../../src/main/files/import/reading.ts'
import { columnLetter } from '../../src/main/files/import/table.ts'
import { fromTicks } from '../../src/shared/lengths.ts'

export const fixturePath = (name) => fileURLToPath(new URL(`../fixtures/import/${name}`, import.meta.url))
export const fixture = (name) => readFileSync(fixturePath(name))
export const asFile = (content, name = 'list.csv') => ({ name, base64: Buffer.from(content).toString('base64') })

export const inMm = (ticks) => (ticks === null ? null : fromTicks(ticks, 'mm'))

/** Reads with no workshop. `sizes` are [length, width, quantity] in mm, `leftOut` [row, code], `asks` the doubts. */
export async function read(content, choices = {}, { list = 'parts', unit = 'mm' } = {}) {
  const reading = readList(await openList(list, Buffer.from(content), choices), choices, unit)
  return {
    ...reading,
    sizes: reading.rows.map(({ length, width, quantity }) => [inMm(length), inMm(width), quantity]),
    leftOut: reading.problems.map(({ row, code }) => [row, code.replace('import.row.', '')]),
    asks: reading.doubts.map(({ choice }) => choice),
  }
}

const escape = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;')

/**
 * An XLSX file. A sheet is `{ name, rows, state, merged }`; a cell is a text, a number, null, or
 * `{ attributes, xml }` written as it is. Style 1 is a date.
 */
export function workbook(sheets, otherParts = {}) {
  const strings = []
  const cellXml = (cell, address) => {
    if (cell === null) return ''
    if (typeof cell === 'number') return `<c r="${address}"><v>${cell}</v></c>`
    if (typeof cell === 'string') return `<c r="${address}" t="s"><v>${strings.push(cell) - 1}</v></c>`
    return `<c r="${cell.address ?? address}" ${cell.attributes ?? ''}>${cell.xml}</c>`
  }
  const sheetXml = ({ rows, merged = [] }) => {
    const lines = rows.map(
      (cells, row) =>
        `<row r="${row + 1}">${cells.map((cell, column) => cellXml(cell, columnLetter(column) + (row + 1))).join('')}</row>`,
    )
    const merges = merged.map((range) => `<mergeCell ref="${range}"/>`)
    return `<worksheet><sheetData>${lines.join('')}</sheetData><mergeCells>${merges.join('')}</mergeCells></worksheet>`
  }
  const relation = (id, type, target) => `<Relationship Id="${id}" Type="relationships/${type}" Target="${target}"/>`
  const each = (xmlOf) => sheets.map(xmlOf).join('')
  const parts = {
    ...Object.fromEntries(sheets.map((sheet, index) => [`xl/worksheets/${index}.xml`, sheetXml(sheet)])),
    'xl/workbook.xml': `<workbook><sheets>${each(({ name = 'List', state = 'visible' }, index) => `<sheet name="${name}" state="${state}" r:id="r${index}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((_, index) => relation(`r${index}`, 'worksheet', `worksheets/${index}.xml`))}${relation('s', 'sharedStrings', '/xl/strings.xml')}${relation('t', 'styles', 'styles.xml')}</Relationships>`,
    'xl/strings.xml': `<sst>${strings.map((text) => `<si><t>${escape(text)}</t></si>`).join('')}</sst>`,
    'xl/styles.xml': '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="16"/></cellXfs></styleSheet>',
    ...otherParts,
  }
  return Buffer.from(zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)]))))
}
