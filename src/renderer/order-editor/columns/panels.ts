// The columns of panel parts: grain, matched fronts and banding.
import type { Banding } from '../../../shared/api/materials.ts'
import type { Line, LineFields } from '../../../shared/api/orders.ts'
import { fold } from '../../../shared/search-text.ts'
import type { Column, ColumnContext } from './column.ts'

const TICKED = ['x', '1', 'y', 'yes', 's', 'sim', 'true']
const UNTICKED = ['', '0', '-', 'n', 'no', 'nao', 'false']

export function grainColumn({ format: { t }, material, fronts }: ColumnContext): Column {
  const choices = [t('order.grain.material'), t('order.grain.keep'), t('order.grain.turn')]
  const text = ({ rotate }: Line): string => (rotate === null ? '' : choices[rotate ? 2 : 1])
  return {
    key: 'rotate',
    label: t('order.grain'),
    track: 'minmax(64px, 112px)',
    only: 'panels',
    choices,
    text,
    face(line) {
      const matched = fronts().has(line.id)
      return (
        (!matched && text(line)) || `(${choices[matched || material(line.materialId)?.grain ? 1 : 2].toLowerCase()})`
      )
    },
    read(typed) {
      const choice = typed === '' ? 0 : choices.findIndex((option) => fold(option) === fold(typed))
      return choice < 0 ? t('order.error.choice') : { rotate: [null, false, true][choice] }
    },
  }
}

/** Typing a set's number puts a row in it, wherever the row lies. */
export function matchColumn({ format: { t }, fronts }: ColumnContext): Column {
  return {
    key: 'match',
    label: t('match.column'),
    name: t('match.columnName'),
    track: '94px',
    only: 'panels',
    text: ({ id }) => String(fronts().get(id)?.set ?? ''),
    face: ({ id }) => (fronts().has(id) ? t('match.face', { set: fronts().get(id)!.set }) : ''),
    note: ({ id }) => (fronts().has(id) ? `${fronts().get(id)!.place}/${fronts().get(id)!.of}` : undefined),
    read(text) {
      const front = [...fronts().values()].find(({ set }) => String(set) === text)
      return text === '' ? { match: null } : front ? { match: front.match } : t('order.error.match')
    },
    fault: ({ id }) => fronts().get(id)?.fault,
  }
}

export function edgeColumn({ format, bandings, banding, newBanding }: ColumnContext, edge: 0 | 1 | 2 | 3): Column {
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
    track: '32px',
    align: 'center',
    only: 'panels',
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
