import type { outlookOperations } from '../../shared/api/outlook.ts'
import type { Handlers } from '../core.ts'
import { startHorizon } from '../planning/horizon/index.ts'
import { startReplay } from '../planning/replay.ts'

export const outlookHandlers: Handlers<keyof typeof outlookOperations> = {
  'horizon.start': startHorizon,
  'horizon.adopt': ({ tasks }, { taskId }) => ({ planId: tasks.adopt(taskId) }),
  'replay.start': startReplay,
}
