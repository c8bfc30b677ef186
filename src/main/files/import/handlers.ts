import type { importOperations, ImportPreview } from '../../../shared/api/imports.ts'
import type { Checked } from '../../../shared/api/index.ts'
import { sum } from '../../../shared/collections.ts'
import { Refusal } from '../../../shared/errors.ts'
import { LIMITS } from '../../../shared/limits.ts'
import type { Core, Handlers } from '../../core.ts'
import { readByHabit, recallHabits, rememberHabits } from './memory.ts'
import { type Proposal, propose } from './proposal.ts'
import { type ListFile, openList } from './reading.ts'
import { save } from './save.ts'

type Request = Checked<'import.preview'>

const ROWS_SHOWN = 100
const SAMPLE_LENGTH = 60

function open(core: Core, { list, source, choices }: Request): Promise<ListFile> {
  const bytes = 'text' in source ? Buffer.byteLength(source.text) : Buffer.byteLength(source.base64, 'base64')
  if (bytes > LIMITS.fileBytes) {
    const file = 'name' in source ? source.name : core.format().t('import.pasted')
    throw new Refusal('common.fileTooLarge', { file, limit: LIMITS.fileBytes / 2 ** 20 })
  }
  return openList(list, 'text' in source ? source.text : Buffer.from(source.base64, 'base64'), choices)
}

function proposalFor(core: Core, file: ListFile, { choices }: Request): Proposal {
  const format = core.format()
  const habits = recallHabits(core.store, file) ?? {}
  const reading = readByHabit(file, habits, choices, format.unit)
  return propose(core.store, reading, { ...habits.materials, ...choices.materials }, format)
}

function previewOf(proposal: Proposal, remembered: boolean): ImportPreview {
  const { file, units, decimal, doubts, rows, problems } = proposal
  const { sheets, sheet, encoding, header } = file
  const columns = proposal.columns.map((field, column) => {
    const sample = header.body.find(({ cells }) => (cells[column] ?? '') !== '')?.cells[column] ?? ''
    const [heading, text] = [header.headings[column].text, String(sample)].map((all) => all.slice(0, SAMPLE_LENGTH))
    return { field, heading, sample: text }
  })
  return {
    sheets,
    sheet,
    encoding,
    columns,
    unit: units.length,
    thicknessUnit: units.thickness,
    decimal,
    remembered,
    doubts,
    materials: proposal.groups.map(({ match }) => match),
    rows: rows.slice(0, ROWS_SHOWN),
    rowCount: rows.length,
    pieces: sum(rows, ({ quantity }) => quantity),
    problems,
  }
}

export const importHandlers: Handlers<keyof typeof importOperations> = {
  async 'import.preview'(core, request) {
    const file = await open(core, request)
    return previewOf(proposalFor(core, file, request), recallHabits(core.store, file) !== undefined)
  },

  async 'import.commit'(core, request) {
    const { store } = core
    const file = await open(core, request)
    const fileName = 'name' in request.source ? request.source.name : ''
    return store.write(() => {
      const proposal = proposalFor(core, file, request)
      const result = save(store, proposal, { ...request, fileName }, core.format())
      rememberHabits(store, proposal, request.choices)
      return result
    })
  },
}
