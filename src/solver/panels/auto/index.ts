import type { PanelJob } from '../../../shared/cutting/job.ts'
import type { PanelPattern } from '../../../shared/cutting/pattern.ts'
import type { Method } from '../../search/method.ts'
import { firstPlan } from './first-plan.ts'
import { modelOf } from './model.ts'
import { patternsOf } from './patterns.ts'

export const panelAuto: Method<PanelJob, PanelPattern> = {
  id: 'auto',
  parallel: true,
  run(job, search) {
    const model = modelOf(job)
    search.offer(patternsOf(model, firstPlan(model)))
  },
}
