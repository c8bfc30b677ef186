import type { taskOperations } from '../../shared/api/tasks.ts'
import type { Handlers } from '../core.ts'

export const taskHandlers: Handlers<keyof typeof taskOperations> = {
  'tasks.get': ({ tasks }, { taskId, seen }) => tasks.get(taskId).state(seen),
  'tasks.stop': ({ tasks }, { taskId }) => tasks.get(taskId).stop(),
}
