import type { PlanView } from '../../../../shared/api/plans.ts'
import { Refusal } from '../../../../shared/errors.ts'
import { fromTicks } from '../../../../shared/lengths.ts'
import { listMethods } from '../../../../solver/kinds.ts'
import { planToJson } from '../../../files/result-file.ts'
import type { Workshop } from '../../../workshop.ts'
import { type Cli, type DatabaseFlag, interruptibly, wholeNumber } from '../cli.ts'
import { describePlan } from '../plan-text.ts'
import { EXIT } from '../terminal.ts'
import { addImportOptions, type ImportFlags, importOrder } from './import.ts'

interface PlanFlags extends DatabaseFlag, ImportFlags {
  confirm?: boolean
  buy?: boolean
  method: string
  time?: number
  seed?: number
}

function printPlan({ terminal }: Cli, view: PlanView, problems: unknown[]): void {
  const { t, format } = terminal
  const materials = view.sections.map(({ material, job, parts, plan, pick, offcutCodes, priced }) => ({
    material: material.name,
    thickness: material.thickness === null ? undefined : fromTicks(material.thickness, 'mm'),
    kind: material.kind,
    parts: parts.map(({ lineId, name }) => ({ id: lineId, name })),
    plan: planToJson({ job, unit: 'mm' }, plan, t),
    cost: priced ? plan.totals.cost / 100 : undefined,
    toBuy: pick.filter(({ toBuy }) => toBuy > 0).map(({ code, toBuy }) => ({ code, quantity: toBuy })),
    offcutCodes,
  }))
  const unplaced = view.sections.flatMap(({ plan, parts }) =>
    plan.unplaced.map(({ part, quantity, reason }) => ({
      name: parts[part].name,
      quantity,
      reason: t(`solver.unplaced.${reason}`),
    })),
  )
  terminal.result(
    { id: view.id, orderId: view.orders[0].id, status: view.status, materials, unplaced, problems },
    () => [
      ...view.sections.flatMap(({ material, job, plan, parts, pick }) => [
        `== ${format.material(material)}`,
        ...describePlan(format, job, plan, (part) => parts[part].name || `#${parts[part].mark}`),
        ...pick.filter(({ toBuy }) => toBuy > 0).map(({ code, toBuy }) => t('cli.toBuy', { code, quantity: toBuy })),
        '',
      ]),
      t(view.status === 'booked' ? 'cli.booked' : 'cli.planSaved', { id: view.id }),
    ],
  )
}

async function plan(cli: Cli, workshop: Workshop, file: string, flags: PlanFlags): Promise<void> {
  const { terminal } = cli
  const { method, time: seconds, seed, buy = false } = flags
  // The method serves the kinds that have it; `auto` plans the rest.
  const methods = Object.fromEntries(listMethods().flatMap(({ id, kind }) => (id === method ? [[kind, id]] : [])))
  if (Object.keys(methods).length === 0) throw new Refusal('cli.unknownMethod', { method })
  const { orderId, problems } = await importOrder(cli, workshop, file, flags)
  const task = await workshop.call('plans.start', { orderIds: [orderId], buy, methods, seconds, seed })
  terminal.progress(terminal.t('cli.planning'))
  const { result, problem } = await interruptibly(
    () => workshop.tasks.get(task.taskId).stop(),
    () => workshop.tasks.outcome(task),
  )
  terminal.progress('')
  const id = result?.planId
  if (id === undefined) throw new Refusal(problem!.code, problem!.values)
  if (problem) terminal.note(terminal.explain(problem))

  const { sections } = await workshop.call('plans.get', { id })
  if (flags.confirm && sections.some((section) => section.plan.patterns.length > 0))
    await workshop.call('plans.book', { id, buy })
  printPlan(cli, await workshop.call('plans.get', { id }), problems)
  const unplaced = sections.flatMap((section) => section.plan.unplaced)
  if (!buy && unplaced.some(({ reason }) => reason === 'outOfStock')) terminal.note(terminal.t('cli.buyHint'))
  if (unplaced.length + problems.length > 0) cli.status = EXIT.incomplete
}

export function addPlanCommands(cli: Cli): void {
  const { terminal } = cli
  const command = cli
    .databaseCommand('plan <parts>', 'cli.plan')
    .addOption(cli.option('--confirm', 'cli.flag.confirm'))
    .addOption(cli.option('--buy', 'cli.flag.buy'))
    .addOption(cli.option('--method <id>', 'cli.flag.method').default('auto'))
    .addOption(cli.timeOption())
    .addOption(cli.seedOption())
    .action((file: string, flags: PlanFlags) => cli.withWorkshop(flags, (workshop) => plan(cli, workshop, file, flags)))
  addImportOptions(cli, command)

  const changeStatus =
    (
      status: 'booked' | 'discarded' | 'undone',
      change: (workshop: Workshop, id: number, buy?: boolean) => Promise<void>,
    ) =>
    (text: string, flags: DatabaseFlag & { buy?: boolean }): Promise<void> => {
      const id = wholeNumber('ID', text)
      return cli.withWorkshop(flags, async (workshop) => {
        await change(workshop, id, flags.buy)
        terminal.result({ id, status }, () => [terminal.t(`cli.${status}`, { id })])
      })
    }
  cli
    .databaseCommand('book <id>', 'cli.book')
    .addOption(cli.option('--buy', 'cli.flag.buy'))
    .action(changeStatus('booked', (workshop, id, buy) => workshop.call('plans.book', { id, buy })))
  cli
    .databaseCommand('discard <id>', 'cli.discard')
    .action(changeStatus('discarded', (workshop, id) => workshop.call('plans.discard', { id })))
  cli
    .databaseCommand('undo <id>', 'cli.undo')
    .action(changeStatus('undone', (workshop, id) => workshop.call('plans.undo', { id })))
}
