// The default method for panels; docs/methods/panels-auto.md describes it, and sawing.md its restrictions.
import type { PanelJob } from '../../../shared/cutting/job.ts'
import type { PanelPattern } from '../../../shared/cutting/pattern.ts'
import { featuresOf } from '../../features.ts'
import type { Method, Search } from '../../search/method.ts'
import { searchInPhases } from './phases.ts'
import { Rounds } from './restrictions/rounds.ts'
import { Rules } from './restrictions/rules.ts'
import { withThinFirst } from './restrictions/thin-first.ts'

function run(job: PanelJob, given: Search<PanelPattern>): void {
  const rules = new Rules(job)
  const offerThinFirst = (plan: PanelPattern[]): void => given.offer(plan.map((one) => withThinFirst(rules, one)))
  const search = job.saw?.thinFirst ? { ...given, offer: offerThinFirst } : given
  if (rules.limitsBind || featuresOf(job).some((feature) => feature !== 'sawLimits')) new Rounds(job, search).run()
  else searchInPhases(job, search)
}

export const panelAuto: Method<PanelJob, PanelPattern> = {
  id: 'auto',
  parallel: true,
  honours: ['defects', 'matches', 'sawLimits'],
  run,
}
