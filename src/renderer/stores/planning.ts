import { defineStore } from 'pinia'
import { useRouter } from 'vue-router'
import type { Input } from '../../shared/api/index.ts'
import type { Planning } from '../../shared/api/plans.ts'
import { Refusal } from '../../shared/errors.ts'
import { useTask } from '../composables/task.ts'
import { call } from '../host.ts'
import { useNotices } from './notices.ts'
import { useLocale } from './settings.ts'
import { useWorkshop } from './workshop.ts'

/** The search that is running. It lives here so that the user can leave its screen and work on. */
export const usePlanning = defineStore('planning', () => {
  const { t } = useLocale()
  const [router, notices, workshop] = [useRouter(), useNotices(), useWorkshop()]
  const task = useTask<Planning>()

  async function start(request: Input<'plans.start'>): Promise<void> {
    if (task.running) throw new Refusal('plan.busy')
    const handle = await call('plans.start', request)
    const finished = task.follow(handle)
    await router.push('/planning')
    await finished
    const planId = task.result?.planId
    await workshop.refresh()
    if (router.currentRoute.value.path === '/planning')
      await router.replace(planId ? `/plans/${planId}` : `/orders/${request.orderIds[0]}`)
    else if (planId && !task.failed) notices.tell(t('plan.ready', { id: planId }))
    if (task.result?.unpinned) notices.tell(t('plan.unpinned', { count: task.result.unpinned }))
  }

  return { task, start }
})
