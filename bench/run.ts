// `npm run bench`: runs sections and prints their Markdown. docs/benchmarks.md says how to read it.
import { readFileSync, writeFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { Argument, Command, InvalidArgumentError } from 'commander'
import loadHighs from 'highs'
import { withSection } from './markdown.ts'
import { SECTIONS } from './sections.ts'
import type { Settings } from './trials.ts'

type Flags = Omit<Settings, 'highs'> & { write?: boolean }

const PAGE = new URL('../docs/benchmarks.md', import.meta.url)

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
  const command = ['npm run bench --', name, ...given.map((flag) => `--${flag} ${flags[flag]}`)].join(' ')
  return `Measured by \`${command}\` on ${cpus()[0]?.model.trim() ?? 'an unknown processor'}, Node ${process.versions.node}.`
}

async function runSections(names: string[], flags: Flags): Promise<void> {
  const highs = await loadHighs()
  for (const name of names.length > 0 ? names : Object.keys(SECTIONS)) {
    console.error(`Running ${name}...`)
    const text = `${(await SECTIONS[name]({ ...flags, highs })).trim()}\n\n${provenance(name, flags)}`
    console.log(`## ${name}\n\n${text}\n`)
    if (flags.write) writeFileSync(PAGE, withSection(readFileSync(PAGE, 'utf8'), name, text))
  }
}

await new Command('npm run bench --')
  .description("Rebuilds the papers' tables with our figures beside theirs.")
  .addArgument(new Argument('[sections...]', 'all, if none is named').choices(Object.keys(SECTIONS)))
  .option('--samples <count>', 'generated jobs of each class', whole)
  .option('--seconds <time>', 'CPU time for auto on each job', positive)
  .option('--seed <number>', 'of the generators and the searches', whole, 1)
  .option('--write', 'also rewrite the tables in docs/benchmarks.md')
  .action(runSections)
  .parseAsync()
