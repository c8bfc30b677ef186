import type { PanelPattern } from '../../../shared/cutting/pattern.ts'
import type { Search } from '../../search/method.ts'
import type { Model } from './model/model.ts'
import type { SheetFiller } from './pricing/sheet-filler.ts'

/** What the searches of one lane share. */
export interface SearchContext extends Search<PanelPattern> {
  model: Model
  filler: SheetFiller
}
