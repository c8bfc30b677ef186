// Plans orders: one search for each material, side by side on the pool's threads, then one saved plan.
import pMap from 'p-map'
import type { Checked } from '../../shared/api/index.ts'
import type { Planning } from '../../shared/api/plans.ts'
import type { TaskHandle } from '../../shared/api/tasks.ts'
import { Refusal } from '../../shared/errors.ts'
import { findMethod } from '../../solver/kinds.ts'
import { verifiedPlan } from '../../solver/plan.ts'
import { getOrder } from '../inventory/orders.ts'
import { readSettings } from '../inventory/settings.ts'
import { type Demand, demandOf } from './demand.ts'
import { materialJobOf, type FreeItem, freeStock } from './material-job.ts'
import { viewSection } from './plan-view.ts'
import { openPlansOf, plannedOrder, savePlan } from './plans.ts'
import type { Planner } from './planner-context.ts'
import { searchJob } from './search.ts'
import type { SolvedJob } from './sections.ts'

/** A first plan at once. It also settles whether to buy: only if the stock on hand does not do. */
async function firstPlan({ pool }: Planner, demand: Demand, items: FreeItem[], mayBuy: boolean): Promise<SolvedJob> {
  const solve = async (buy: boolean): Promise<SolvedJob> => {
    const materialJob = materialJobOf(demand, items, buy)
    return {
      ...materialJob,
      solutions: (await searchJob(pool, materialJob.job, { method: 'auto', seconds: 0, threads: 1 })).solutions,
    }
  }
  const fromHand = await solve(false)
  return mayBuy && verifiedPlan(fromHand.job, fromHand.solutions[0]).unplaced.length > 0 ? solve(true) : fromHand
}

export function startPlanning(planner: Planner, request: Checked<'plans.start'>): TaskHandle<Planning> {
  const { store, pool, tasks } = planner
  const orderIds = [...new Set(request.orderIds)]
  const { orders, demands, stocks } = store.read(() => {
    const whole = orderIds.map((id) => getOrder(store, id))
    const unfit = whole.find(({ product, status }) => product || status === 'closed')
    if (unfit) throw new Refusal('planning.notPlannable', { order: unfit.name })
    const replaced = openPlansOf(store, orderIds)
    const demands = demandOf(store, whole, replaced)
    return {
      orders: orderIds.map((id) => plannedOrder(store, id)),
      demands,
      stocks: demands.map(({ material }) => freeStock(store, material.id, replaced)),
    }
  })
  if (demands.length === 0) throw new Refusal('planning.nothingToCut')
  const methods = demands.map(({ material: { kind } }) => findMethod(kind, request.methods[kind] ?? 'auto').id)
  const seconds = request.seconds ?? readSettings(store).searchSeconds
  const concurrency = Math.min(pool.size, demands.length)
  const free = new Map(stocks.flat().map((item) => [item.id, item.free]))

  return tasks.start<Planning>(async (task) => {
    const start = performance.now()
    task.progress = () => (performance.now() - start) / (1000 * seconds + 1)
    const materialJobs = await pMap(
      demands,
      (demand, index) => firstPlan(planner, demand, stocks[index], request.buy),
      {
        concurrency,
      },
    )
    const latest = materialJobs.map((materialJob) => () => materialJob.solutions)
    const bestSoFar = (): Planning => ({
      sections: materialJobs.map((materialJob, index) =>
        viewSection(
          store,
          { ...materialJob, solutions: latest[index]().slice(0, 1), chosen: 0, offcutCodes: [], done: [] },
          (item, needed) => Math.max(0, needed - free.get(item.id)!),
        ),
      ),
    })
    task.publish(bestSoFar)

    const search = async (materialJob: SolvedJob, index: number): Promise<SolvedJob | Error> => {
      // Time that earlier materials did not need goes to those that are left.
      const rounds = Math.ceil((materialJobs.length - index) / concurrency)
      try {
        const { solutions, problem } = await searchJob(pool, materialJob.job, {
          method: methods[index],
          seconds: Math.max(0, seconds - (performance.now() - start) / 1000) / rounds,
          seed: request.seed,
          threads: Math.floor(pool.size / concurrency),
          signal: task.signal,
          onProgress: (found) => {
            latest[index] = found
            task.publish(bestSoFar)
          },
        })
        task.problem ??= problem
        return { ...materialJob, solutions }
      } catch (error) {
        // The other searches must end before the task does.
        task.stop()
        return error as Error
      }
    }
    const outcomes = await pMap(materialJobs, search, { concurrency })
    const failure = outcomes.find((outcome) => outcome instanceof Error)
    if (failure) throw failure
    const planId = savePlan(store, orders, outcomes as SolvedJob[])
    task.publish(() => ({ sections: [], planId }))
  })
}
