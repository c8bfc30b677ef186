import fc from 'fast-check'
import { strToU8, unzipSync, zipSync } from 'fflate'
import { describe, expect, it } from 'vitest'
import { Refusal } from '../../src/shared/errors.ts'
import { LIMITS } from '../../src/shared/limits.ts'
import { fixture, read, workbook } from './support.js'

const HEADER = ['Name', 'Length', 'Width', 'Qty']
const refuses = (content, code, choices) =>
  expect(read(content, choices)).rejects.toMatchObject({ problem: { code: `import.${code}` } })

describe('any way of writing a list', () => {
  const name = fc.stringMatching(/^[A-Z][a-z]{2}[çãé,;"<=& ][a-z]{1,4}[0-9]$/)
  const size = fc.integer({ min: 1000, max: 60_000 }).map((tenths) => tenths / 10)
  const parts = fc.array(fc.tuple(name, size, size, fc.integer({ min: 1, max: 500 })), { minLength: 1, maxLength: 6 })
  const encoders = {
    utf8: (text) => Buffer.from(text),
    marked: (text) => Buffer.from(`\uFEFF${text}`),
    utf16: (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
    utf16Unmarked: (text) => Buffer.from(text, 'utf16le').swap16(),
    western: (text) => Buffer.from(text, 'latin1'),
  }
  const style = fc.record({
    header: fc.constantFrom(HEADER, ['PEÇA', 'COMP. (mm)', 'LARG. (mm)', 'QTDE'], ['pieza', 'largo', 'ancho', 'cant.']),
    order: fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 }),
    separator: fc.constantFrom(',', ';', '\t'),
    locale: fc.constantFrom('en', 'pt-BR'),
    useGrouping: fc.boolean(),
    lineEnd: fc.constantFrom('\n', '\r\n', '\r', '\n\n'),
    title: fc.constantFrom([], ['Kitchen, second floor']),
    encoding: fc.constantFrom(...Object.keys(encoders)),
  })

  function write(rows, { header, order, separator, locale, useGrouping, lineEnd, title, encoding }) {
    const quote = (text) => (text.includes(separator) || text.includes('"') ? `"${text.replaceAll('"', '""')}"` : text)
    const line = (cells) => order.map((at) => quote(cells[at].toLocaleString(locale, { useGrouping }))).join(separator)
    return encoders[encoding]([...title.map(quote), ...[header, ...rows].map(line)].join(lineEnd))
  }

  it('gives the same parts as text, or asks about the decimal mark where all sizes are whole', () =>
    fc.assert(
      fc.asyncProperty(parts, style, async (rows, how) => {
        const reading = await read(write(rows, how))
        const whole = rows.every((row) => row.slice(1).every(Number.isInteger))
        if (!(whole && how.useGrouping)) expect(reading.asks).toEqual([])
        expect(reading.rows.map((row, index) => [row.name, ...reading.sizes[index]])).toEqual(rows)
      }),
      { numRuns: 150 },
    ))

  it('gives the same parts as a workbook', () =>
    fc.assert(
      fc.asyncProperty(parts, async (rows) => {
        const reading = await read(workbook([{ rows: [HEADER, ...rows] }]))
        expect(reading.rows.map((row, index) => [row.name, ...reading.sizes[index]])).toEqual(rows)
      }),
      { numRuns: 25 },
    ))

  it('accounts for every row, whatever its cells hold', () => {
    const cell = fc.constantFrom('', '0', '2', '720', '1.200', '-3', '72 cm', '3x4', 'Door', 'Total', '#REF!', 'yes')
    const rows = fc.array(fc.tuple(fc.constant('720'), cell, cell, cell, cell), { minLength: 1 })
    return fc.assert(
      fc.asyncProperty(rows, async (lines) => {
        const text = ['Length;Width;Qty;Name;Enabled', ...lines.map((cells) => cells.join(';'))].join('\n')
        const { rows: parts, problems } = await read(text)
        const seen = [...parts, ...problems].map(({ row }) => row).sort((a, b) => a - b)
        expect(seen).toEqual(lines.map((_, index) => index + 2))
      }),
    )
  })

  it('reads or refuses a file with any bytes changed, and never fails otherwise', () => {
    const files = fc.constantFrom(
      fixture('marcenaria.csv'),
      fixture('corte-certo.txt'),
      workbook([{ rows: [HEADER, ['A', 720, 560, 1]] }]),
    )
    return fc.assert(
      fc.asyncProperty(files, fc.array(fc.tuple(fc.nat(), fc.nat(255))), async (file, changes) => {
        const bytes = Buffer.from(file)
        for (const [at, byte] of changes) bytes[at % bytes.length] = byte
        await read(bytes).catch((error) => expect(error).toBeInstanceOf(Refusal))
      }),
      { numRuns: 200 },
    )
  })
})

describe('a workbook', () => {
  const sheet = (...rows) => ({ rows: [HEADER, ...rows] })

  it('leaves no doubt about a stored number, and drops the noise of binary fractions', async () => {
    const { sizes, asks } = await read(workbook([sheet(['A', 568.4999999999999, 12.125, 2.0000000000000004])]))
    expect([sizes, asks]).toEqual([[[568.5, 12.125, 2]], []])
  })

  it('joins the runs of a formatted text and takes the result of a formula', async () => {
    const name = { attributes: 't="inlineStr"', xml: '<is><r><t>Top_x000A_</t></r><r><t>&amp; base</t></r></is>' }
    const { rows, sizes } = await read(workbook([sheet([name, { xml: '<f>700+20</f><v>720</v>' }, 560, 1])]))
    expect([rows[0].name, sizes]).toEqual(['Top & base', [[720, 560, 1]]])
  })

  it.each([
    ['an error', { attributes: 't="e"', xml: '<v>#DIV/0!</v>' }],
    ['a formula with no result', { xml: '<f>B2-4</f>' }],
    ['a fraction that became a date', { attributes: 's="1"', xml: '<v>46054</v>' }],
  ])('refuses a width that is %s', async (_, width) => {
    expect((await read(workbook([sheet([], ['A', 720, width, 1])]))).leftOut).toEqual([[3, 'notSize']])
  })

  it('repeats a cell that is merged down', async () => {
    const rows = [
      ['Material', 'Length'],
      ['Oak', 720],
      [null, 500],
      [null, 400],
    ]
    const reading = await read(workbook([{ rows, merged: ['A2:A3'] }]))
    expect(reading.rows.map(({ material }) => material)).toEqual(['Oak', 'Oak', ''])
  })

  it('gives a merged range the value of its first cell, whatever lies hidden under it', async () => {
    const rows = [
      ['A', 720, 560, 2],
      ['B', 500, 111, 9],
      ['Old', 222, 333, 9],
    ]
    const merged = ['B3:C4', 'A3:A4', 'D2:D4']
    const reading = await read(workbook([{ ...sheet(...rows), merged }]))
    expect([reading.sizes, reading.leftOut]).toEqual([
      [
        [720, 560, 2],
        [500, 500, 2],
      ],
      [],
    ])
  })

  it('is found through the relationships of its package', async () => {
    const parts = unzipSync(workbook([sheet(['A', 720, 560, 1])]))
    const moved = Object.entries(parts).map(([path, xml]) => [
      path.replace(/^xl\/(?!strings)/, 'book/').replace('workbook.', 'main.'),
      xml,
    ])
    const root =
      '<Relationships><Relationship Id="a" Type="relationships/officeDocument" Target="book/main.xml"/></Relationships>'
    const file = zipSync({ ...Object.fromEntries(moved), '_rels/.rels': strToU8(root) })
    expect((await read(file)).sizes).toEqual([[720, 560, 1]])
  })

  it('finds the one visible sheet with a list, and asks which of two', async () => {
    const list = (name, length, state) => ({ name, state, ...sheet(['A', length, 560, 1]) })
    const cover = { name: 'Cover', rows: [['Kitchen'], ['Budget', 4200]] }
    const one = await read(workbook([cover, list('Old', 100, 'hidden'), list('Parts', 720)]))
    expect([one.file.sheet, one.asks]).toEqual(['Parts', []])
    const two = workbook([list('Kitchen', 720), list('Bath', 900)])
    expect((await read(two)).asks).toEqual(['sheet'])
    for (const chosen of ['bath', '2']) expect((await read(two, { sheet: chosen })).sizes).toEqual([[900, 560, 1]])
    await refuses(two, 'noSheet', { sheet: 'Hall' })
  })
})

describe('a file that is refused', () => {
  const withDeclaredSize = (zip, path, bytes) => {
    // The last mention of a part is in the zip's directory, 22 bytes after its unpacked size.
    zip.writeUInt32LE(bytes, zip.lastIndexOf(path) - 22)
    return zip
  }
  const small = () => workbook([{ rows: [HEADER, ['A', 720, 560, 1]] }])

  it.each([
    ['is empty', '', 'empty'],
    ['has only a header', 'Name,Length,Qty\n', 'empty'],
    ['is a PDF', '%PDF-1.7\n1 0 obj', 'unknownFormat'],
    ['is a web page', '<html><table>', 'unknownFormat'],
    ['is a picture', Buffer.from('89504e470d0a1a0a0000000d494844520000001000000010080600', 'hex'), 'unknownFormat'],
    ['is an old workbook', Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'oldWorkbook'],
    ['is cut short', small().subarray(0, 300), 'damaged'],
    ['unpacks past the limit', withDeclaredSize(small(), 'xl/strings.xml', LIMITS.unpackedBytes), 'unpacksTooLarge'],
    ['unpacks to more than it declares', withDeclaredSize(small(), 'xl/strings.xml', 10), 'damaged'],
    ['has a cell in the last column', workbook([{ rows: [[{ address: 'XFD1', xml: '<v>1</v>' }]] }]), 'tooManyColumns'],
    ['has too many columns', 'a,'.repeat(300), 'tooManyColumns'],
    ['has an endless line', 'a'.repeat(100_001), 'lineTooLong'],
    ['has too many lines', '\n'.repeat(2 ** 21), 'tooManyRows'],
  ])('%s', (_, content, code) => refuses(content, code))

  it('has one row past the limit, while the limit itself is read', async () => {
    const list = (rows) => `Length,Qty\n${'720,1\n'.repeat(rows)}`
    expect((await read(list(LIMITS.rows))).rows).toHaveLength(LIMITS.rows)
    await refuses(list(LIMITS.rows + 1), 'tooManyRows')
  })
})
