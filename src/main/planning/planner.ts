// Plans orders: one search for each material, side by side on the pool's threads, then one saved plan.
import pMap from 'p-map'
import type { Checked } from '../../shared/api/index.ts'
import type { Planning } from '../../shared/api/plans.ts'
import type { TaskHandle } from '../../shared/api/tasks.ts'
import { Refusal } from '../../shared/errors.ts'
import { findMethod } from '../../solver/kinds.ts'
import { readSettings } from '../inventory/settings.ts'
import type { Store } from '../inventory/store.ts'
import { type Brief, readBrief } from './jobs/brief.ts'
import { bookedFor } from './booking/costs.ts'
import { joinKept } from './jobs/join-kept.ts'
import { progressOf } from './jobs/kept.ts'
import { bestPlans, type FirstPlan, firstPlan, type Supply } from './jobs/material-search.ts'
import { viewSection } from './saved/plan-view.ts'
import type { Planner } from './planner-context.ts'
import { begunPlansOf, openPlansOf, replacePlans } from './saved/plans.ts'
import type { SolvedJob } from './saved/sections.ts'
import { withUntrimmedPieces } from './jobs/untrimmed.ts'

interface Beginning {
  supply: Supply
  first: FirstPlan
}

function save(store: Store, { orders, begun, progress, kept }: Brief, solved: SolvedJob[]): number {
  return store.write(() => {
    const own = orders.filter(({ early }) => !early).map(({ id }) => id)
    // Someone may have been at the saw while the search ran.
    if (progressOf(store, begunPlansOf(store, own)) !== progress) throw new Refusal('planning.cutMeanwhile')
    return replacePlans(store, orders, joinKept(solved, kept), [...begun, ...openPlansOf(store, own)], begun[0])
  })
}

function preview(store: Store, { begun: [heir], kept, materials }: Brief, solved: SolvedJob[]): Planning {
  const sections = joinKept(solved, kept).map((section, index) => {
    const booked = heir ? bookedFor(store, heir, section.material.id, false) : []
    return viewSection(store, section, booked, ({ id, onHand }) => Math.min(onHand, materials[index].free.get(id) ?? 0))
  })
  return { sections }
}

export function startPlanning({ store, pool, tasks }: Planner, request: Checked<'plans.start'>): TaskHandle<Planning> {
  const brief = store.read(() => readBrief(store, request))
  const { materials } = brief
  const methods = materials.map(
    ({
      supply: {
        demand: { material },
      },
    }) => findMethod(material.kind, request.methods[material.kind] ?? 'auto').id,
  )
  const seconds = request.seconds ?? readSettings(store).searchSeconds
  const busy = materials.map(({ supply }) => supply.demand.parts.length > 0)
  const concurrency = Math.max(1, Math.min(pool.size, busy.filter(Boolean).length))

  return tasks.start<Planning>(async (task) => {
    const start = performance.now()
    task.progress = () => (performance.now() - start) / (1000 * seconds + 1)
    const begin = async ({ supply: asRead, untrimmed }: Brief['materials'][number]): Promise<Beginning> => {
      const supply = untrimmed ? await withUntrimmedPieces(pool, asRead) : asRead
      return { supply, first: await firstPlan(pool, supply) }
    }
    const beginnings = await pMap(materials, begin, { concurrency })
    const latest = beginnings.map(({ first: { solved } }) => () => ({
      ...solved,
      solutions: solved.solutions.slice(0, 1),
    }))
    const bestSoFar = (): Planning =>
      preview(
        store,
        brief,
        latest.map((solved) => solved()),
      )
    task.publish(bestSoFar)

    const search = async ({ supply, first }: Beginning, index: number): Promise<SolvedJob | Error> => {
      // Time that earlier materials did not need goes to those that are left.
      const rounds = Math.ceil(busy.slice(index).filter(Boolean).length / concurrency) || 1
      try {
        const { solved, problem } = await bestPlans(pool, supply, first, {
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
        return solved
      } catch (error) {
        // The other searches must end before the task does.
        task.stop()
        return error as Error
      }
    }
    const outcomes = await pMap(beginnings, search, { concurrency })
    const failure = outcomes.find((outcome) => outcome instanceof Error)
    if (failure) throw failure
    const planId = save(store, brief, outcomes as SolvedJob[])
    task.publish(() => ({ sections: [], planId, unpinned: brief.kept.unpinned || undefined }))
  })
}
