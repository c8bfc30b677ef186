// Cuts a material's booked plans again, in memory, under other settings. The rack starts as it stood for the
// first of them and is carried on; standard stock is bought as needed.
import pMap from 'p-map'
import type { Checked } from '../../shared/api/index.ts'
import type { Replay, ReplayPoint, Scenario } from '../../shared/api/replay.ts'
import type { TaskHandle } from '../../shared/api/tasks.ts'
import { sum } from '../../shared/collections.ts'
import type { Job, Stock } from '../../shared/cutting/job.ts'
import { newStockOf, rackAfterOf, type Plan } from '../../shared/cutting/plan.ts'
import { Refusal } from '../../shared/errors.ts'
import { findMethod } from '../../solver/kinds.ts'
import { verifiedPlan } from '../../solver/plan.ts'
import { worthOfRack } from '../../solver/value/rack.ts'
import { checkWidth, getMaterial } from '../inventory/materials.ts'
import { rackAfter } from './jobs/carry.ts'
import { isUntrimmed } from './jobs/material-job.ts'
import { rulesFor } from './jobs/material-rules.ts'
import { cuttingOf, pastCuttings } from './saved/past-cuttings.ts'
import type { Planner } from './planner-context.ts'
import { searchJob } from './threads/search.ts'

function addPoint(points: ReplayPoint[], { totals }: Plan, unplaced: number): void {
  const last = points.at(-1)
  points.push({
    bought: (last?.bought ?? 0) + newStockOf(totals),
    cost: (last?.cost ?? 0) + totals.cost,
    waste: (last?.waste ?? 0) + totals.waste,
    unplaced: (last?.unplaced ?? 0) + unplaced,
    rack: rackAfterOf(totals),
  })
}

export function startReplay(
  { store, pool, tasks }: Planner,
  { materialId, scenarios, plans, seconds }: Checked<'replay.start'>,
): TaskHandle<Replay> {
  const material = getMaterial(store, materialId)
  for (const { method, minOffcut } of scenarios) {
    findMethod(material.kind, method)
    if (minOffcut) checkWidth(material, minOffcut.width ?? null)
  }
  const bookings = pastCuttings(store, materialId, plans)
  if (bookings.length === 0) throw new Refusal('planning.noHistory', { material: material.name })

  return tasks.start<Replay>(async (task) => {
    const replay: Replay = {
      days: bookings.map(({ day }) => day),
      priced: true,
      actual: [],
      scenarios: scenarios.map(() => []),
    }
    const racks: Stock[][] = []
    task.progress = () => replay.actual.length / bookings.length

    async function cutAgain(
      past: Job,
      { method, objective = material.objective, ...settings }: Scenario,
      index: number,
    ): Promise<void> {
      const standard = past.stock
        .filter(({ offcut }) => !offcut)
        .map((stock) => (stock.defects || isUntrimmed(stock) ? stock : { ...stock, quantity: undefined, toBuy: false }))
      const rack = racks[index] ?? past.stock.filter(({ offcut }) => offcut)
      const { minOffcut, rackPolicy } = rulesFor({ ...material, ...settings })
      const job = { ...past, minOffcut, rackPolicy, objective, stock: [...standard, ...rack] } as Job
      const { solutions, problem } = await searchJob(pool, job, { method, seconds, threads: 1 })
      task.problem ??= problem
      const plan = verifiedPlan(job, solutions[0])
      racks[index] = rackAfter(job, plan.patterns)
      addPoint(
        replay.scenarios[index],
        plan,
        sum(plan.unplaced, ({ quantity }) => quantity),
      )
    }

    for (const { planId } of bookings) {
      if (task.signal.aborted) return
      const { job: past, plan: booked, priced } = cuttingOf(store, planId, materialId)
      await pMap(scenarios, (scenario, index) => cutAgain(past, scenario, index), {
        concurrency: pool.size,
      })
      addPoint(replay.actual, booked, 0)
      if (replay.actual.length === bookings.length) {
        const worthOf = (rack: Stock[]): number => Math.round(worthOfRack(past, rack))
        replay.rackWorths = { actual: worthOf(rackAfter(past, booked.patterns)), scenarios: racks.map(worthOf) }
      }
      replay.priced &&= priced
      task.publish(() => structuredClone(replay))
    }
  })
}
