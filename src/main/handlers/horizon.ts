import type { horizonOperations } from '../../shared/api/horizon.ts'
import type { Handlers } from '../core.ts'
import { adoptPeriod } from '../planning/horizon/adopt.ts'
import { startHorizon } from '../planning/horizon/index.ts'

export const horizonHandlers: Handlers<keyof typeof horizonOperations> = {
  'horizon.start': startHorizon,
  'horizon.adopt': async (planner, request) => ({ planId: await adoptPeriod(planner, request) }),
}
