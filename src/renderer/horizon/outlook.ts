import { defineStore } from 'pinia'
import { ref } from 'vue'
import type { Horizon } from '../../shared/api/horizon.ts'
import { useTask } from '../composables/task.ts'
import { call } from '../host.ts'

/** The last horizon. It lives here so that the user can see one period's plan, come back and make the next. */
export const useOutlook = defineStore('outlook', () => {
  const task = useTask<Horizon>()
  const periods = ref(4)
  /** The plans made from it, by period. */
  const planIds = ref<Record<number, number>>({})

  async function run(): Promise<void> {
    const handle = await call('horizon.start', { periods: periods.value })
    planIds.value = {}
    await task.follow(handle)
  }

  async function adopt(period: number): Promise<number> {
    return (planIds.value[period] = (await call('horizon.adopt', { taskId: task.id, period })).planId)
  }

  return { task, periods, planIds, run, adopt }
})
