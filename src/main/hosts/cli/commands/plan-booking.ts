// The commands for a plan that is saved: book, discard and undo.
import type { Input } from '../../../../shared/api/index.ts'
import type { Section } from '../../../../shared/api/plans.ts'
import { Refusal } from '../../../../shared/errors.ts'
import type { Format } from '../../../../shared/format.ts'
import { fromTicks } from '../../../../shared/lengths.ts'
import { squeeze } from '../../../files/import/names.ts'
import type { Workshop } from '../../../workshop.ts'
import { type Cli, type DatabaseFlag, type DateFlag, wholeNumber } from '../cli.ts'

type Only = NonNullable<Input<'plans.book'>['only']>

interface Flags extends DatabaseFlag, DateFlag {
  buy?: boolean
  ticked?: boolean
  material?: string
  patterns?: Only[number]['patterns']
  reopen?: boolean
  force?: boolean
}

/** `1,3:2` is all of pattern 1 and two copies of pattern 3. */
function parsePatterns(text: string): Flags['patterns'] {
  return text.split(',').map((item) => {
    const [, number, copies] = /^\s*(\d+)(?::(\d+))?\s*$/.exec(item) ?? []
    if (!number) throw new Refusal('planning.cli.badPatterns', { text })
    return {
      pattern: wholeNumber('--patterns', number) - 1,
      copies: copies === undefined ? undefined : wholeNumber('--patterns', copies),
    }
  })
}

/** By its name, which needs the thickness after it where two share a name. */
function sectionNamed(sections: Section[], name: string | undefined, format: Format): Section {
  const plain = (text: string): string => squeeze(text).replaceAll('·', '')
  const namesOf = ({ material }: Section): string[] => {
    const thickness = material.thickness === null ? '' : fromTicks(material.thickness, 'mm')
    return [
      material.name,
      format.material(material),
      `${material.name} ${thickness}`,
      `${material.name} ${thickness} mm`,
    ].map(plain)
  }
  const found = name === undefined ? sections : sections.filter((section) => namesOf(section).includes(plain(name)))
  if (found.length === 1) return found[0]
  const options = (found.length > 0 ? found : sections)
    .map(({ material }) => `“${format.material(material).replace(' ·', '')}”`)
    .join(', ')
  throw found.length > 1
    ? new Refusal('planning.cli.whichMaterial', { options })
    : new Refusal('planning.cli.noSuchMaterial', { name: name!, options })
}

async function book({ terminal }: Cli, workshop: Workshop, id: number, flags: Flags): Promise<void> {
  const { buy, ticked, material, patterns, date: day } = flags
  let only: Only | undefined
  if (material !== undefined || patterns) {
    const { sections } = await workshop.call('plans.get', { id })
    only = [{ materialId: sectionNamed(sections, material, terminal.format).material.id, patterns }]
  }
  await workshop.call('plans.book', { id, buy, ticked, only, day })
  const { status, sections } = await workshop.call('plans.get', { id })
  const left = sections.flatMap(({ material, plan, progress }) =>
    plan.patterns.flatMap(({ count }, index) => {
      const copies = count - progress[index].booked
      return copies > 0 ? [{ material, pattern: index + 1, copies }] : []
    }),
  )
  terminal.result({ id, status, left: left.map((row) => ({ ...row, material: row.material.name })) }, () => [
    terminal.t(status === 'booked' ? 'cli.booked' : 'planning.cli.partlyBooked', { id }),
    ...left.map(
      (row) => `    ${terminal.t('planning.cli.left', { ...row, material: terminal.format.material(row.material) })}`,
    ),
  ])
}

export function addBookingCommands(cli: Cli): void {
  const { terminal } = cli
  const onPlan =
    (work: (workshop: Workshop, id: number, flags: Flags) => Promise<void>) =>
    (text: string, flags: Flags): Promise<void> => {
      const id = wholeNumber('ID', text)
      return cli.withWorkshop(flags, (workshop) => work(workshop, id, flags))
    }
  cli
    .databaseCommand('book <id>', 'cli.book')
    .addOption(cli.option('--patterns <numbers>', 'planning.cli.flag.patterns').argParser(parsePatterns))
    .addOption(cli.option('--material <name>', 'planning.cli.flag.material'))
    .addOption(cli.option('--ticked', 'planning.cli.flag.ticked'))
    .addOption(cli.option('--buy', 'cli.flag.buy'))
    .addOption(cli.dateOption())
    .action(onPlan((workshop, id, flags) => book(cli, workshop, id, flags)))
  cli
    .databaseCommand('discard <id>', 'cli.discard')
    .addOption(cli.option('--force', 'planning.cli.flag.force'))
    .action(
      onPlan(async (workshop, id, { force }) => {
        await workshop.call('plans.discard', { id, evenIfCut: force })
        terminal.result({ id, status: 'discarded' }, () => [terminal.t('cli.discarded', { id })])
      }),
    )
  cli
    .databaseCommand('undo <id>', 'cli.undo')
    .addOption(cli.option('--reopen', 'planning.cli.flag.reopen'))
    .addOption(cli.dateOption())
    .action(
      onPlan(async (workshop, id, { reopen, date: day }) => {
        await workshop.call('plans.undo', { id, reopen, day })
        const { status } = await workshop.call('plans.get', { id })
        terminal.result({ id, status }, () => [
          terminal.t(status === 'open' ? 'planning.cli.reopened' : 'cli.undone', { id }),
        ])
      }),
    )
}
