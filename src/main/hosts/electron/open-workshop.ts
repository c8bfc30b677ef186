import { readFileSync } from 'node:fs'
import { dialog } from 'electron'
import { problemOf } from '../../../shared/errors.ts'
import { Format } from '../../../shared/format.ts'
import { backupPath, listBackups } from '../../inventory/backups.ts'
import { openInMemory } from '../../inventory/open.ts'
import { isRescuable, rescue } from '../../inventory/restore.ts'
import { Workshop, type WorkshopOptions } from '../../workshop.ts'

/** A damaged database gets the offer of its newest backup, as the app cannot open to show the list. Undefined if that is declined. */
export async function openWorkshop(
  options: Required<Pick<WorkshopOptions, 'database' | 'language' | 'log'>>,
): Promise<Workshop | undefined> {
  const { database, language, log } = options
  try {
    return await Workshop.open(options)
  } catch (error) {
    const problem = problemOf(error)
    const [newest] = isRescuable(problem) ? listBackups(database) : []
    if (!newest) throw error
    log(error)
    const format = new Format({ language, unit: 'mm', currency: 'USD' })
    const { response } = await dialog.showMessageBox({
      type: 'error',
      message: format.t(problem.code, problem.values),
      detail: format.t('desktop.rescue', { moment: format.moment(newest.takenAt) }),
      buttons: [format.t('backups.restore'), format.t('menu.quit')],
      cancelId: 1,
    })
    if (response !== 0) return undefined
    await rescue(
      database,
      openInMemory(() => new Date(), { name: newest.name, bytes: readFileSync(backupPath(database, newest.name)) }),
    )
    return Workshop.open(options)
  }
}
