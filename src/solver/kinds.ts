import type { BarJob, Job, Kind, PanelJob } from '../shared/cutting/job.ts'
import type { BarPattern, Layout, PanelPattern, Pattern } from '../shared/cutting/pattern.ts'
import { Refusal } from '../shared/errors.ts'
import { barAuto } from './bars/auto/index.ts'
import { layOutBar } from './bars/layout.ts'
import { barOffcutObjective } from './bars/objective.ts'
import { publishedBarMethods } from './bars/published/index.ts'
import { panelAuto } from './panels/auto/index.ts'
import { layOutPanel } from './panels/layout.ts'
import { panelOffcutObjective } from './panels/objective.ts'
import { publishedPanelMethods } from './panels/published/index.ts'
import type { Method } from './search/method.ts'

/** All that differs between bars and panels for the code that runs searches. */
interface KindRules<J, P> {
  methods: Method<J, P>[]
  layOut(job: J, pattern: P): Layout
  /** In the job's units of length (bars) or area (panels). */
  offcutObjective(job: J, patterns: P[]): number
}

const bars: KindRules<BarJob, BarPattern> = {
  methods: [barAuto, ...publishedBarMethods],
  layOut: layOutBar,
  offcutObjective: barOffcutObjective,
}

const panels: KindRules<PanelJob, PanelPattern> = {
  methods: [panelAuto, ...publishedPanelMethods],
  layOut: layOutPanel,
  offcutObjective: panelOffcutObjective,
}

export function rulesOf(kind: Kind): KindRules<Job, Pattern> {
  return kind === 'bars' ? bars : panels
}

export function findMethod(kind: Kind, id: string): Method<Job, Pattern> {
  const method = rulesOf(kind).methods.find((candidate) => candidate.id === id)
  if (!method) throw new Refusal('solver.unknownMethod', { method: id, kind })
  return method
}

export function listMethods(): { id: string; kind: Kind }[] {
  return (['bars', 'panels'] as const).flatMap((kind) => rulesOf(kind).methods.map(({ id }) => ({ id, kind })))
}
