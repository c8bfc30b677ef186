// The columns of the parts list: how each shows a line, and what a text typed into it means.
import type { Banding, Material } from '../../shared/api/materials.ts'
import type { Line, LineFields } from '../../shared/api/orders.ts'
import type { Format } from '../../shared/format.ts'
import { LIMITS } from '../../shared/limits.ts'
import { fold } from '../../shared/search-text.ts'
import { codecOf } from '../codecs.ts'

/** The change to a line, or why the text was not understood. */
export type Reading = Partial<LineFields> | string

export interface Column {
  key: string
  label: string
  /** In full, where the header is short. */
  name?: string
  /** A CSS grid track. */
  track: string
  align?: 'end' | 'center'
  text(line: Line): string
  /** What the cell shows, if not its text. */
  face?(line: Line): string
  read(text: string, line: Line): Reading
  panelsOnly?: boolean
  /** Cannot change once parts are cut for the line. */
  fixedOnceCut?: boolean
  choices?: string[]
  /** Offered after the choices: makes what was typed. Undefined if the user backs out. */
  create?: { label: string; run(text: string): Promise<Partial<LineFields> | undefined> }
  /** What a click or the space bar does. */
  toggle?(line: Line): Promise<Partial<LineFields> | undefined>
}

export interface ColumnContext {
  format: Format
  materials: Material[]
  material(id: number | null): Material | undefined
  bandings: Banding[]
  /** The banding that a tick stands for. */
  banding: Banding | undefined
  newMaterial(name: string): Promise<Material | undefined>
  newBanding(): Promise<Banding | undefined>
}

const TICKED = ['x', '1', 'y', 'yes', 's', 'sim', 'true']
const UNTICKED = ['', '0', '-', 'n', 'no', 'nao', 'false']

function numberColumn(
  { format }: ColumnContext,
  key: 'length' | 'width' | 'quantity' | 'extra',
): Omit<Column, 'label' | 'track'> {
  const [kind, empty] = (
    { length: ['length', null], width: ['length', null], quantity: ['quantity', 1], extra: ['count', 0] } as const
  )[key]
  const codec = codecOf(kind, format)
  return {
    key,
    align: 'end',
    text: (line) => (line[key] ? codec.show(line[key]) : ''),
    read(text) {
      const value = text === '' ? empty : codec.read(text)
      return value === undefined ? codec.hint : { [key]: value }
    },
  }
}

function materialColumn({ format, materials, material, newMaterial }: ColumnContext): Column {
  const { t } = format
  const labelled = Map.groupBy(materials, (option) => fold(format.material(option)))
  const named = Map.groupBy(materials, ({ name }) => fold(name))
  return {
    key: 'materialId',
    label: t('common.material'),
    track: 'minmax(170px, 1fr)',
    fixedOnceCut: true,
    text: ({ materialId }) => (material(materialId) ? format.material(material(materialId)!) : ''),
    read(text) {
      const found = labelled.get(fold(text)) ?? named.get(fold(text))
      return text === ''
        ? { materialId: null }
        : found?.length === 1
          ? { materialId: found[0].id }
          : t('order.error.material')
    },
    choices: materials.map((option) => format.material(option)),
    create: {
      label: t('order.newMaterial'),
      run: (name) => newMaterial(name).then((made) => made && { materialId: made.id }),
    },
  }
}

function grainColumn({ format: { t }, material }: ColumnContext): Column {
  const choices = [t('order.grain.material'), t('order.grain.keep'), t('order.grain.turn')]
  const text = ({ rotate }: Line): string => (rotate === null ? '' : choices[rotate ? 2 : 1])
  return {
    key: 'rotate',
    label: t('order.grain'),
    track: '112px',
    panelsOnly: true,
    choices,
    text,
    face: (line) => text(line) || `(${choices[material(line.materialId)?.grain ? 1 : 2].toLowerCase()})`,
    read(typed) {
      const choice = typed === '' ? 0 : choices.findIndex((option) => fold(option) === fold(typed))
      return choice < 0 ? t('order.error.choice') : { rotate: [null, false, true][choice] }
    },
  }
}

function edgeColumn({ format, bandings, banding, newBanding }: ColumnContext, edge: 0 | 1 | 2 | 3): Column {
  const { t } = format
  const on = ({ edges }: Line): Banding | undefined => bandings.find(({ id }) => id === edges[edge])
  const set = ({ edges }: Line, id: number | null): Partial<LineFields> => ({
    edges: edges.with(edge, id) as Line['edges'],
  })
  const side = { side: edge < 2 ? 'length' : 'width', number: (edge % 2) + 1 }
  return {
    key: `edge${edge}`,
    label: t('order.edge', side),
    name: t('order.edgeName', side),
    track: '42px',
    align: 'center',
    panelsOnly: true,
    text: (line) => on(line)?.name ?? '',
    // With several bandings, the number is the one's place in the list above the grid.
    face: (line) => (on(line) ? `■${bandings.length > 1 ? bandings.indexOf(on(line)!) + 1 : ''}` : '□'),
    read(text, line) {
      if (UNTICKED.includes(fold(text))) return set(line, null)
      const chosen = bandings.find(({ name }) => fold(name) === fold(text)) ?? (TICKED.includes(fold(text)) && banding)
      return chosen ? set(line, chosen.id) : t('order.error.edge')
    },
    async toggle(line) {
      if (on(line)) return set(line, null)
      const chosen = banding ?? (await newBanding())
      return chosen && set(line, chosen.id)
    },
  }
}

export function columnsOf(context: ColumnContext): Column[] {
  const { t, unit } = context.format
  return [
    {
      key: 'name',
      label: t('common.part'),
      track: 'minmax(130px, 1fr)',
      text: ({ name }) => name,
      read: (name) =>
        name.length > LIMITS.nameLength
          ? t('field.tooLong', { field: t('common.name'), limit: LIMITS.nameLength })
          : { name },
    },
    {
      ...numberColumn(context, 'length'),
      label: t('order.length', { unit }),
      name: t('common.length'),
      track: '104px',
      fixedOnceCut: true,
    },
    {
      ...numberColumn(context, 'width'),
      label: t('order.width', { unit }),
      name: t('common.width'),
      track: '96px',
      fixedOnceCut: true,
      panelsOnly: true,
    },
    { ...numberColumn(context, 'quantity'), label: t('order.quantity'), name: t('common.quantity'), track: '62px' },
    materialColumn(context),
    grainColumn(context),
    ...([0, 1, 2, 3] as const).map((edge) => edgeColumn(context, edge)),
    { ...numberColumn(context, 'extra'), label: t('order.extra'), name: t('order.extraName'), track: '62px' },
  ]
}
