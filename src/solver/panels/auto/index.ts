import type { PanelJob } from '../../../shared/cutting/job.ts'
import type { PanelPattern } from '../../../shared/cutting/pattern.ts'
import type { Method } from '../../search/method.ts'

export const panelAuto: Method<PanelJob, PanelPattern> = {
  id: 'auto',
  parallel: true,
  run: (_, search) => search.offer([]),
}
