// The default method for panels; docs/methods/panels-auto.md describes it.
import type { PanelJob } from '../../../shared/cutting/job.ts'
import type { PanelPattern } from '../../../shared/cutting/pattern.ts'
import type { Method } from '../../search/method.ts'
import { searchInPhases } from './phases.ts'

export const panelAuto: Method<PanelJob, PanelPattern> = { id: 'auto', parallel: true, run: searchInPhases }
