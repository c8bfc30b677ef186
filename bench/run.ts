// `npm run bench`: runs sections and prints their Markdown. docs/benchmarks.md says how to read it.
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { fileURLToPath } from 'node:url'
import { Argument, Command, InvalidArgumentError } from 'commander'
import loadHighs from 'highs'
import { format, resolveConfig } from 'prettier'
import { markersOf, paragraphs, withSection } from './markdown.ts'
import { GROUPS, SECTIONS, sectionsNamed } from './sections.ts'
import type { Settings } from './trials.ts'

type Flags = Omit<Settings, 'highs'> & { write?: boolean }

const PAGES = ['../docs/benchmarks.md', '../README.md'].map((path) => fileURLToPath(new URL(path, import.meta.url)))

function positive(text: string): number {
  if (!(Number(text) > 0 && Number.isFinite(Number(text)))) throw new InvalidArgumentError('It must be above 0.')
  return Number(text)
}

function whole(text: string): number {
  if (!Number.isInteger(positive(text))) throw new InvalidArgumentError('It must be a whole number.')
  return Number(text)
}

/** The command that repeats a section's run, and the machine. */
function provenance(name: string, flags: Flags): string {
  const given = (['samples', 'seconds', 'seed'] as const).filter((flag) => flags[flag] !== undefined)
  const sets = SECTIONS[name].needsSets ? ['--sets FOLDER'] : []
  const command = ['npm run bench --', name, ...sets, ...given.map((flag) => `--${flag} ${flags[flag]}`)].join(' ')
  return `Measured by \`${command}\` on ${cpus()[0]?.model.trim() ?? 'an unknown processor'}, Node ${process.versions.node}.`
}

function folder(path: string): string {
  if (!existsSync(path)) throw new InvalidArgumentError('There is no such folder.')
  return path
}

async function rewrite(name: string, text: string): Promise<void> {
  for (const filepath of PAGES) {
    const page = readFileSync(filepath, 'utf8')
    if (!page.includes(markersOf(name)[0])) continue
    writeFileSync(
      filepath,
      await format(withSection(page, name, text), { ...(await resolveConfig(filepath)), filepath }),
    )
  }
}

async function runSections(names: string[], flags: Flags): Promise<void> {
  const highs = await loadHighs()
  for (const name of sectionsNamed(names)) {
    const { measure, needsSets } = SECTIONS[name]
    if (needsSets && !flags.sets) {
      console.error(`Skipping ${name}: it needs --sets.`)
      continue
    }
    console.error(`Running ${name}...`)
    const measured = await measure({ ...flags, highs })
    const { summary, details = '' } = typeof measured === 'string' ? { summary: measured } : measured
    const text = paragraphs(summary.trim(), provenance(name, flags))
    console.log(`${paragraphs(`## ${name}`, text, details).trim()}\n`)
    if (flags.write) await rewrite(name, text)
  }
}

await new Command('npm run bench --')
  .description('Measures the figures of docs/benchmarks.md and the README.')
  .addArgument(
    new Argument('[sections...]', 'or groups; both groups, if none is named').choices([
      ...GROUPS,
      ...Object.keys(SECTIONS),
    ]),
  )
  .option('--sets <folder>', 'of the public instances, with a folder for each set', folder)
  .option('--samples <count>', 'jobs of each class or set', whole)
  .option('--seconds <time>', 'CPU time for auto on each job', positive)
  .option('--seed <number>', 'of the generators and the searches', whole, 1)
  .option('--write', 'also rewrite the tables on those pages')
  .action(runSections)
  .parseAsync()
