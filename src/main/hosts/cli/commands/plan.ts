import { extraSpendingOf } from '../../../../shared/advice.ts'
import type { Input } from '../../../../shared/api/index.ts'
import type { PlanView, Section } from '../../../../shared/api/plans.ts'
import { Refusal } from '../../../../shared/errors.ts'
import { fromTicks } from '../../../../shared/lengths.ts'
import { listMethods } from '../../../../solver/kinds.ts'
import { planToJson } from '../../../files/result-file.ts'
import { checkDay } from '../../../inventory/periods.ts'
import type { Workshop } from '../../../workshop.ts'
import { type Cli, type DatabaseFlag, type DateFlag, interruptibly } from '../cli.ts'
import { describePlan } from '../plan-text.ts'
import { EXIT } from '../terminal.ts'
import { addImportOptions, type ImportFlags, importOrder } from './import.ts'
import { addBookingCommands } from './plan-booking.ts'

interface PlanFlags extends DatabaseFlag, DateFlag, ImportFlags {
  confirm?: boolean
  buy?: boolean
  untrimmed?: boolean
  method: string
  time?: number
  seed?: number
}

function describeSection({ terminal: { t, format } }: Cli, section: Section): string[] {
  const { material, job, plan, parts, pick, costs, priced } = section
  return [
    `== ${format.material(material)}`,
    ...describePlan(format.of(material), job, plan, (part) => parts[part].name || `#${parts[part].mark}`),
    ...(priced ? [t('plan.costs', { cash: format.money(costs.cash), job: format.money(costs.job) })] : []),
    ...[extraSpendingOf(section, format)?.text ?? []].flat(),
    ...pick.filter(({ toBuy }) => toBuy > 0).map(({ code, toBuy }) => t('cli.toBuy', { code, quantity: toBuy })),
    '',
  ]
}

function printPlan(cli: Cli, view: PlanView, problems: unknown[]): void {
  const { terminal } = cli
  const { t } = terminal
  const materials = view.sections.map(({ material, job, parts, plan, pick, offcutCodes, priced, costs }) => ({
    material: material.name,
    thickness: material.thickness === null ? undefined : fromTicks(material.thickness, 'mm'),
    kind: material.kind,
    parts: parts.map(({ lineId, name }) => ({ id: lineId, name })),
    plan: planToJson({ job, unit: 'mm' }, plan, t),
    cost: priced ? plan.totals.cost / 100 : undefined,
    cash: costs.cash / 100,
    jobCost: costs.job / 100,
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
      ...view.sections.flatMap((section) => describeSection(cli, section)),
      t(view.status === 'booked' ? 'cli.booked' : 'cli.planSaved', { id: view.id }),
    ],
  )
}

/** The order is saved by then, so a failure must say what it leaves in the workshop. */
async function leaving<Result>(
  { terminal }: Cli,
  left: { orderId: number; id?: number },
  work: () => Promise<Result>,
): Promise<Result> {
  try {
    return await work()
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    const values = { ...left, cause: terminal.explain(error.problem) }
    throw new Refusal(left.id === undefined ? 'planning.cli.leftOrder' : 'planning.cli.leftPlan', values)
  }
}

async function search({ terminal }: Cli, workshop: Workshop, request: Input<'plans.start'>): Promise<number> {
  const task = await workshop.call('plans.start', request)
  terminal.progress(terminal.t('cli.planning'))
  const { result, problem } = await interruptibly(
    () => workshop.tasks.get(task.taskId).stop(),
    () => workshop.tasks.outcome(task),
  )
  terminal.progress('')
  if (result?.planId === undefined) throw new Refusal(problem!.code, problem!.values)
  if (problem) terminal.note(terminal.explain(problem))
  return result.planId
}

async function plan(cli: Cli, workshop: Workshop, file: string, flags: PlanFlags): Promise<void> {
  const { terminal } = cli
  const { method, time: seconds, seed, untrimmed, buy = false, date: day } = flags
  // The method serves the kinds that have it; `auto` plans the rest.
  const methods = Object.fromEntries(listMethods().flatMap(({ id, kind }) => (id === method ? [[kind, id]] : [])))
  if (Object.keys(methods).length === 0) throw new Refusal('cli.unknownMethod', { method })
  if (day !== undefined) checkDay(workshop.store, day)
  const { orderId, problems } = await importOrder(cli, workshop, file, flags)
  const request = { orderIds: [orderId], buy, untrimmed, methods, seconds, seed }
  const id = await leaving(cli, { orderId }, () => search(cli, workshop, request))

  const { sections } = await workshop.call('plans.get', { id })
  if (flags.confirm && sections.some((section) => section.plan.patterns.length > 0))
    await leaving(cli, { orderId, id }, () => workshop.call('plans.book', { id, buy, day }))
  printPlan(cli, await workshop.call('plans.get', { id }), problems)
  const reasons = new Set(sections.flatMap((section) => section.plan.unplaced.map(({ reason }) => reason)))
  if (!buy && reasons.has('outOfStock')) terminal.note(terminal.t('cli.buyHint'))
  if (!untrimmed && reasons.has('trim')) terminal.note(terminal.t('planning.cli.untrimmedHint'))
  if (reasons.size + problems.length > 0) cli.status = EXIT.incomplete
}

export function addPlanCommands(cli: Cli): void {
  const command = cli
    .databaseCommand('plan <parts>', 'cli.plan')
    .addOption(cli.option('--confirm', 'cli.flag.confirm'))
    .addOption(cli.option('--buy', 'cli.flag.buy'))
    .addOption(cli.option('--untrimmed', 'planning.cli.flag.untrimmed'))
    .addOption(cli.dateOption())
    .addOption(cli.option('--method <id>', 'cli.flag.method').default('auto'))
    .addOption(cli.timeOption())
    .addOption(cli.seedOption())
    .action((file: string, flags: PlanFlags) => cli.withWorkshop(flags, (workshop) => plan(cli, workshop, file, flags)))
  addImportOptions(cli, command)
  addBookingCommands(cli)
}
