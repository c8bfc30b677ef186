import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { readJob } from '../../src/main/files/job-file.ts'
import { translator } from '../../src/shared/messages/translate.ts'
import { retalho } from '../support/cli.js'
import { scratchFolder } from '../support/workshop.js'

const JOB = {
  kind: 'bars',
  kerf: 0.1,
  stock: [{ id: 'bar', length: 3000.2 }],
  parts: [{ id: 'rail', length: 1000, quantity: 3 }],
}

function fileOf(name, content) {
  const path = join(scratchFolder(), name)
  writeFileSync(path, typeof content === 'string' ? content : JSON.stringify(content))
  return path
}

describe('solve', () => {
  test('prints one JSON value, in which decimals add up exactly', async () => {
    const { status, json } = await retalho('solve', fileOf('job.json', JOB), '--json')
    const parts = [0, 1000.1, 2000.2].map((x) => ({ id: 'rail', x }))
    expect(status).toBe(0)
    expect(json.plans).toMatchObject([
      {
        method: 'auto',
        patterns: [{ stock: 'bar', count: 1, parts }],
        unplaced: [],
        optimal: true,
        quality: { class: 'desirable' },
      },
    ])
  })

  test('answers in the unit of the job, and exits 1 for a part that does not fit', async () => {
    const parts = [
      { id: 'door', length: 47.9375, width: 96, quantity: 1 },
      { id: 'top', length: 97, width: 5, quantity: 2 },
    ]
    const job = { kind: 'panels', unit: 'in', stock: [{ id: 'ply', length: 96, width: 48 }], parts }
    const { status, json } = await retalho('solve', fileOf('job.json', job), '--json', '--threads', 1)
    expect(status).toBe(1)
    expect(json.plans[0]).toMatchObject({
      patterns: [{ parts: [{ id: 'door', x: 0, y: 0, rotated: true }] }],
      unplaced: [{ id: 'top', quantity: 2 }],
      totals: { waste: 6 },
    })
  })

  test('speaks to a person in their language', async () => {
    expect((await retalho('solve', fileOf('job.json', JOB), '--lang', 'pt-BR', '--method', 'ffd')).stdout).toMatch(
      /1 × bar \(3000,2 mm\)[^]*Barras: 1\./,
    )
  })

  test.each([
    [['solve', 'absent.json'], /absent\.json: no such file/],
    [['solve', 'x.json', '--time', '-1'], /--time must be at least 0/],
    [['slove'], /unknown command “slove”/],
    [['undo', 'one'], /ID must be a number/],
  ])('bad usage exits 2: %j', async (args, message) => {
    expect(await retalho(...args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(message) })
  })

  test('a bad job exits 2 with one line that names the file and the field', async () => {
    const path = fileOf('job.json', { ...JOB, kerf: -1 })
    expect(await retalho('solve', path, '--json')).toMatchObject({
      status: 2,
      stdout: '',
      stderr: `retalho: ${path}: kerf must be at least 0.\n`,
    })
  })
})

describe('a job file', () => {
  const [part] = JOB.parts
  const bytesOf = (job) => Buffer.from(typeof job === 'string' ? job : JSON.stringify(job))
  function complaint(job) {
    try {
      readJob(bytesOf(job))
    } catch ({ problem }) {
      return translator('en')(problem.code, problem.values)
    }
  }

  test.each([
    [{ parts: [{ ...part, length: -5 }] }, 'parts[0].length must be more than 0.'],
    [{ parts: [{ id: 'a', quantity: 1 }] }, 'parts[0].length is missing.'],
    [{ parts: [{ id: 'a', lenght: 5, quantity: 1 }] }, 'parts[0].lenght is not a known field.'],
    [{ parts: [{ ...part, width: 5 }] }, 'parts[0].width is not a known field.'],
    [{ parts: [{ ...part, quantity: 1.5 }] }, 'parts[0].quantity must be a whole number.'],
    [{ parts: [{ ...part, length: '5' }] }, 'parts[0].length must be a number.'],
    [{ parts: [{ ...part, maxQuantity: 2 }] }, 'parts[0].maxQuantity must be at least 3.'],
    [{ parts: [{ ...part, quantity: 1e9 }] }, 'parts[0].quantity must be at most 1,000,000.'],
    [{ parts: [part, part] }, 'parts[1].id repeats “rail”; each id must be unique.'],
    [{ stock: [{ id: 'r', length: 5, offcut: true }] }, 'stock[0].quantity is missing.'],
    [{ stock: [{ id: 'r', length: 5, trim: 3 }] }, 'stock[0].trim leaves nothing to cut.'],
    [{ kind: 'panels' }, 'stock[0].width is missing.'],
    [{ unit: 'ft' }, 'unit must be one of: mm, cm, m, in.'],
  ])('with %j is refused', (change, message) => expect(complaint({ ...JOB, ...change })).toBe(message))

  test('that is broken says so', () => expect(complaint('{"kind": "bars",')).toMatch(/^not valid JSON/))

  test('may have a byte-order mark, or be UTF-16', () => {
    const text = `\ufeff${JSON.stringify(JOB)}`
    const variants = [Buffer.from(text), Buffer.from(text, 'utf16le'), Buffer.from(text, 'utf16le').swap16()]
    for (const bytes of variants) expect(readJob(bytes)).toEqual(readJob(bytesOf(JOB)))
  })
})

test('methods lists auto for both kinds, beside the published ones', async () => {
  const { json } = await retalho('methods', '--json')
  expect(json).toEqual(
    expect.arrayContaining([
      { id: 'auto', kind: 'bars' },
      { id: 'auto', kind: 'panels' },
      { id: 'pinto-5r', kind: 'bars' },
      { id: 'afm-p', kind: 'panels' },
    ]),
  )
})

test('stock is imported, planned, booked and given back', async () => {
  const db = join(scratchFolder(), 'shop.db')
  const run = (...args) => retalho(...args, '--json', '--db', db)
  const parts = fileOf('gate.csv', 'name,material,length,quantity\nRail,Tube,1997,2\n')
  await run('stock', 'import', fileOf('stock.csv', 'material,length,quantity,price\nTube,6000,1,50\n'))
  const before = (await run('stock', 'list')).json
  expect(before).toMatchObject([{ material: 'Tube', length: 6000, quantity: 1, offcut: false }])

  const booked = await run('plan', parts, '--confirm')
  expect(booked).toMatchObject({ status: 0, json: { status: 'booked', materials: [{ cost: 50 }] } })
  expect((await run('stock', 'list')).json).toMatchObject([{ length: 2000, quantity: 1, offcut: true }])

  const short = await run('plan', parts)
  expect(short).toMatchObject({
    status: 1,
    json: { status: 'open', unplaced: [{ name: 'Rail', quantity: 1 }] },
    stderr: expect.stringContaining('--buy'),
  })
  expect((await run('discard', short.json.id)).status).toBe(0)
  expect((await run('undo', booked.json.id)).status).toBe(0)
  expect((await run('stock', 'list')).json).toEqual(before)
})
