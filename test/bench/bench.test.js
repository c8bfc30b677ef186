import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { CHERRI_CLASSES } from '../../bench/generators/cherri.ts'
import { FACTORY_LOTS } from '../../bench/generators/factory-lots.ts'
import { HEIS_CLASSES } from '../../bench/generators/heis.ts'
import { drawJobs } from '../../bench/generators/job-class.ts'
import { ROSA_NETO_CLASSES } from '../../bench/generators/rosa-neto.ts'
import { markersOf, withSection } from '../../bench/markdown.ts'
import { ROSA_NETO_MEANS } from '../../bench/printed/rosa-neto.ts'
import { SECTIONS } from '../../bench/sections.ts'
import { compareFronts, frontOf } from '../../bench/sections/cycles.ts'
import { recordOfAuto } from '../../bench/trials.ts'
import { solve } from '../support/solving.js'

describe('the generators', () => {
  it.each([
    ['Cherri', CHERRI_CLASSES, 18, 'ffd'],
    ['Heis', HEIS_CLASSES, 18, 'ffd'],
    ['Rosa Neto', ROSA_NETO_CLASSES, 12, 'ffd'],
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
      Object.keys(SECTIONS)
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
