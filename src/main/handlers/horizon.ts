import type { horizonOperations } from '../../shared/api/horizon.ts'
import type { Handlers } from '../core.ts'
import { startHorizon } from '../planning/horizon/index.ts'

export const horizonHandlers: Handlers<keyof typeof horizonOperations> = {
  'horizon.start': startHorizon,
  'horizon.adopt': ({ tasks }, { taskId }) => ({ planId: tasks.adopt(taskId) }),
}
