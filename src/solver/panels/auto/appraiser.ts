// What a plan comes to once it is tidied for the saw.
import { tidyRun } from './engines/tidy.ts'
import { FlatPattern } from './model/flat-pattern.ts'
import type { Model } from './model/model.ts'
import { RowList } from './model/row-list.ts'
import { costLessRests, loadsOf, type Row, type Run } from './model/runs.ts'

export interface Appraisal {
  /** With the rests at their worth and the cuts at their price, in `costUnit`s and up to a constant. */
  objective: number
  cuts: number
  handling: number
}

export class Appraiser {
  private readonly model: Model
  private readonly rows: RowList
  private readonly pattern = new FlatPattern()
  /** For one sheet. Most rows of a plan come from the one before. */
  private readonly known = new WeakMap<Row, Appraisal & { sheet: number }>()

  constructor(model: Model) {
    this.model = model
    this.rows = new RowList(model)
  }

  of(runs: Run[]): Appraisal {
    const total = { objective: 0, cuts: 0, handling: 0 }
    for (const run of runs) {
      const { objective, cuts, handling } = this.ofSheet(run)
      const loads = loadsOf(this.model, run.count)
      total.objective += run.count * objective + loads * cuts * this.model.cutPrice
      total.cuts += loads * cuts
      total.handling += loads * handling
    }
    return total
  }

  private ofSheet(run: Run): Appraisal {
    const { model, rows, pattern } = this
    const known = this.known.get(run.block)
    if (known?.sheet === run.sheet) return known
    rows.load(pattern.load(run))
    rows.countWork(pattern)
    const { sheet, cuts, handling } = pattern
    const keepsRests = model.job.minOffcut && model.job.objective !== 'material'
    const objective = costLessRests(model, keepsRests ? tidyRun(model, run) : run)
    const appraisal = { sheet, objective, cuts, handling }
    this.known.set(run.block, appraisal)
    return appraisal
  }
}
