import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { describe, expect, it, onTestFinished } from 'vitest'
import { CHERRI_CLASSES } from '../../bench/generators/cherri.ts'
import { FACTORY_LOTS } from '../../bench/generators/factory-lots.ts'
import { HEIS_CLASSES } from '../../bench/generators/heis.ts'
import { drawJobs } from '../../bench/generators/job-class.ts'
import { KITCHENS } from '../../bench/generators/one-offs.ts'
import { ROSA_NETO_CLASSES } from '../../bench/generators/rosa-neto.ts'
import { markersOf, withSection } from '../../bench/markdown.ts'
import { ROSA_NETO_MEANS } from '../../bench/printed/rosa-neto.ts'
import { sectionsNamed } from '../../bench/sections.ts'
import { compareFronts, frontOf } from '../../bench/sections/cycles.ts'
import { wasteWithSlip } from '../../bench/sections/heis.ts'
import { publicTables } from '../../bench/sections/public.ts'
import { recordOfAuto } from '../../bench/trials.ts'
import { barJob } from '../solver/published-jobs.js'
import { highs, solve } from '../support/solving.js'

describe('the generators', () => {
  it.each([
    ['Cherri', CHERRI_CLASSES, 18, 'ffd'],
    ['Heis', HEIS_CLASSES, 18, 'ffd'],
    ['Rosa Neto', ROSA_NETO_CLASSES, 12, 'ffd'],
    ['kitchens', KITCHENS, 6, 'two-stage'],
    ['factory lots', FACTORY_LOTS, 4, 'two-stage'],
  ])('%s: a seed repeats its jobs, and their stock suffices', (_, classes, count, method) => {
    const jobs = drawJobs(classes, 2, 1)
    expect(jobs).toHaveLength(count)
    expect(drawJobs(classes, 3, 1).map((more) => more.slice(0, 2))).toEqual(jobs)
    expect(drawJobs(classes, 2, 2)).not.toEqual(jobs)
    for (const [job] of jobs) expect(solve(job, { method, steps: 0 })[0].unplaced).toEqual([])
  })

  it("name Rosa Neto's classes as the paper's tables do", () => {
    expect(ROSA_NETO_CLASSES.map(({ name }) => name)).toEqual(Object.keys(ROSA_NETO_MEANS.loss))
  })
})

describe('the benchmarks page', () => {
  it('has a place for every section', () => {
    const page = readFileSync(new URL('../../docs/benchmarks.md', import.meta.url), 'utf8')
    expect(
      sectionsNamed([])
        .flatMap(markersOf)
        .filter((marker) => !page.includes(marker)),
    ).toEqual([])
  })

  it("is rewritten between one section's markers only", () => {
    const page = (text) => `Before\n<!-- bench:a -->\n\n${text}\n\n<!-- /bench:a -->\nAfter`
    expect(withSection(page('old'), 'a', 'new $& text')).toBe(page('new $& text'))
    expect(() => withSection(page('old'), 'b', 'new')).toThrow('<!-- bench:b -->')
  })
})

describe('comparisons with auto', () => {
  const points = (text) =>
    text.split(' ').map((point) => ({ pieces: Number(point.split('/')[0]), cycles: Number(point.split('/')[1]) }))

  it('keep the plans that no other beats on sheets and cycles', () => {
    expect(frontOf(points('12/4 10/6 10/5 11/5 12/4'))).toEqual(points('10/5 12/4'))
  })

  it.each([
    ['10/5 11/4', 'dominates'],
    ['10/5 12/4', 'equal'],
    ['9/6', 'neither'],
    ['10/5', 'dominated'],
  ])('judge the front %s against 10/5 12/4: %s', (ours, verdict) => {
    expect(compareFronts(points(ours), points('10/5 12/4'))).toBe(verdict)
  })

  it('name the methods that beat it', () => {
    const trial = (ffd, auto) => ({ ffd: { plan: { objective: ffd } }, auto: { plan: { objective: auto } } })
    expect(recordOfAuto([trial(5, 5), trial(6, 5)], 1)).toContain('in all 2 jobs')
    expect(recordOfAuto([trial(5, 5), trial(4, 5)], 1)).toContain('in 1 of 2 jobs. Jobs won against it: `ffd` 1.')
  })
})

it("Heis's slip cuts the least filled bar", () => {
  // Two parts fill the long bar. The slip prefers one part in the short bar, twice.
  expect(wasteWithSlip(barJob({ 100: 1, 80: 2 }, { 50: 2 }), 'greedy')).toBe(60)
})

describe('public sets', () => {
  function summaryOf(kind, files) {
    const sets = mkdtempSync(join(tmpdir(), 'retalho-sets-'))
    onTestFinished(() => rmSync(sets, { recursive: true }))
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(dirname(join(sets, path)), { recursive: true })
      writeFileSync(join(sets, path), text)
    }
    return publicTables(kind, { highs, seed: 1, seconds: 0.2, sets }).summary
  }

  it('are read as BPPLIB lists them or as job files, and set beside the best known', () => {
    const summary = summaryOf('bars', {
      'Ours/single.txt': '3\r\n100\r\n60\r\n60\r\n40\r\n',
      'Ours/lots.txt': '1\n100\n70\t4\n',
      'Ours/job.json': JSON.stringify(barJob([{ length: 100 }], { 50: 2 })),
      'Ours/known.csv': 'single,2\nlots,3\njob,1\n',
    })
    expect(summary).toContain('| Ours | 3 | 7 (6) | 6 | 2 |')
  })

  it('are read from a 2bp file of several instances', () => {
    const instance = (number, parts) =>
      `    1 PROBLEM CLASS\n    2 N. OF ITEMS\n    ${number} ${number} RELATIVE AND ABSOLUTE N. OF INSTANCE\n   10 10 HBIN,WBIN\n${parts}\n\n`
    const text = instance(1, '10 5 H(I),W(I),I=1,...,N\n10 5') + instance(2, '6 6 H(I),W(I),I=1,...,N\n6 6')
    expect(summaryOf('panels', { 'Ours/a.2bp': text, 'Ours/known.csv': 'a_2_1,1\na_2_2,2' })).toContain(
      '| Ours | 2 | 3 (3) | 2 | 2 |',
    )
  })

  it('name a file that is cut short', () => {
    expect(() => summaryOf('bars', { 'Ours/short.txt': '3\n100\n60\n' })).toThrow(
      /short.txt: it announces 3 rows of parts and has 1/,
    )
  })
})
