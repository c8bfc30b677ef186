import type { Choices, importOperations, ImportPreview } from '../../../shared/api/imports.ts'
import type { Checked } from '../../../shared/api/index.ts'
import { sum } from '../../../shared/collections.ts'
import { Refusal } from '../../../shared/errors.ts'
import { LIMITS } from '../../../shared/limits.ts'
import { ANGLE_FIELDS } from '../../../shared/list-fields.ts'
import { offThread } from '../../background/off-thread.ts'
import type { Core, Handlers } from '../../core.ts'
import { remember } from '../../inventory/settings.ts'
import type { Store } from '../../inventory/store.ts'
import { readImport } from './background.ts'
import { type Habits, habitsAfter } from './habits.ts'
import { type Proposal, propose } from './proposal.ts'
import type { Reading } from './reading.ts'
import { save } from './save.ts'
import { isWorkbook } from './source.ts'

interface Opened {
  reading: Reading
  layout: string
  habits?: Habits
}

const ROWS_SHOWN = 100
/** Less text than this is read sooner than a thread starts. A workbook's size does not tell what it unpacks to. */
const SMALL_TEXT = 20_000

function recallHabits(store: Store): Record<string, Habits> {
  const rows = store.all<{ key: string; value: string }>("SELECT key, value FROM settings WHERE key LIKE 'import.%'")
  return Object.fromEntries(rows.map(({ key, value }) => [key, JSON.parse(value)]))
}

async function open(core: Core, { list, source, choices }: Checked<'import.preview'>): Promise<Opened> {
  const bytes = 'text' in source ? Buffer.byteLength(source.text) : Buffer.byteLength(source.base64, 'base64')
  if (bytes > LIMITS.fileBytes) {
    const file = 'name' in source ? source.name : core.format().t('import.pasted')
    throw new Refusal('common.fileTooLarge', { file, limit: LIMITS.fileBytes / 2 ** 20 })
  }
  const habits = recallHabits(core.store)
  const request = { list, source, choices, habits, usualUnit: core.format().plainUnit }
  const isSmall = bytes < SMALL_TEXT && ('text' in source || !isWorkbook(Buffer.from(source.base64, 'base64')))
  const { reading, layout } = await (isSmall ? readImport(request) : offThread('readImport', request))
  return { reading, layout, habits: habits[layout] }
}

function proposalFor(core: Core, { reading, habits }: Opened, choices: Choices): Proposal {
  const materials = { ...habits?.materials, ...choices.materials }
  return propose(core.store, reading, { ...choices, materials }, core.format())
}

function previewOf(proposal: Proposal, remembered: boolean): ImportPreview {
  const { file, tables, columns, units, decimal, doubts, rows, stock, problems, looksLikeStock, client, notices } =
    proposal
  const { sheets, sheet, encoding } = file
  return {
    sheets,
    sheet,
    encoding,
    tables,
    columns: columns.map((field, column) => ({ field, ...proposal.headings[column] })),
    unit: units.length,
    thicknessUnit: units.thickness,
    decimal,
    angles: [...ANGLE_FIELDS, 'angles' as const].some((field) => columns.includes(field)) ? proposal.angles : undefined,
    repeats: file.promob?.repeats ?? false,
    remembered,
    doubts,
    materials: proposal.groups.map(({ match }) => match),
    rows: rows.slice(0, ROWS_SHOWN),
    rowCount: rows.length,
    pieces: sum(rows, ({ quantity }) => quantity),
    problems,
    stock: { rows: stock.slice(0, ROWS_SHOWN), rowCount: stock.length },
    looksLikeStock,
    client,
    notices,
  }
}

export const importHandlers: Handlers<keyof typeof importOperations> = {
  async 'import.preview'(core, request) {
    const opened = await open(core, request)
    return previewOf(proposalFor(core, opened, request.choices), opened.habits !== undefined)
  },

  async 'import.commit'(core, request) {
    const { store } = core
    const opened = await open(core, request)
    const fileName = 'name' in request.source ? request.source.name : ''
    return store.write(() => {
      const result = save(store, proposalFor(core, opened, request.choices), { ...request, fileName }, core.format())
      const habits = habitsAfter(opened.habits ?? {}, request.choices, result.materials)
      if (habits) remember(store, opened.layout, habits)
      return result
    })
  },
}
