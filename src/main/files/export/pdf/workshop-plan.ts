// The PDF that goes to the saw.
import type { PlanView } from '../../../../shared/api/plans.ts'
import { PAPER_SIZES } from '../../../../shared/media.ts'
import { commonFormat } from '../plan-lists.ts'
import { dotted, type Style } from '../style.ts'
import { offcutList, pickList, purchaseList } from './lists.ts'
import { MARGIN, Pages } from './pages.ts'
import { patternPassage } from './patterns.ts'
import { Pen, POINTS_PER_MM } from './pen.ts'
import { summary, unitNote } from './summary.ts'

export function writeWorkshopPlan(view: PlanView, style: Style): Promise<Buffer> {
  const format = commonFormat(view, style.format)
  const paper = PAPER_SIZES[style.paper]
  const title = format.t('export.title', { id: view.id })
  const pen = new Pen(title, paper, style)
  const press = { pen, format, width: paper.width * POINTS_PER_MM - 2 * MARGIN.side }
  const pages = new Pages(press, paper.height)

  const lists = [pickList, purchaseList, offcutList].flatMap((list) => list(press, view))
  for (const passage of [...summary(press, view, style.workshopName), ...lists]) pages.add(passage)
  for (const section of view.sections)
    for (const pattern of section.plan.patterns.keys())
      pages.add(patternPassage(press, pages, { view, section, pattern }, style.sheetPerPage))

  const undone = view.status === 'undone' && format.t('export.status.undone')
  const orders = view.orders.map(({ name }) => name).join('; ')
  pages.sign(dotted(title, undone, unitNote(view, format), orders))
  return pen.finish()
}
