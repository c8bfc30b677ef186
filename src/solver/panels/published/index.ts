import type { PanelJob } from '../../../shared/cutting/job.ts'
import type { PanelPattern } from '../../../shared/cutting/pattern.ts'
import type { Method } from '../../search/method.ts'

export const publishedPanelMethods: Method<PanelJob, PanelPattern>[] = []
