import type { Editing, Item } from './editing.ts'
import { keyOf } from './items.ts'

const STEPS: Record<string, number> = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 }

function around<Value>(values: Value[], at: number, step: number): Value {
  return values.at(at < 0 ? Math.min(0, step) : (at + step) % values.length)!
}

/** Left and right pass through everything; up and down go from pattern to pattern. */
function nextItem(groups: Item[][], selected: Item | undefined, key: string): Item | undefined {
  const isSelected = (item: Item): boolean => keyOf(item) === keyOf(selected)
  const filled = groups.filter((group) => group.length > 0)
  if (key === 'ArrowLeft' || key === 'ArrowRight')
    return around(filled.flat(), filled.flat().findIndex(isSelected), STEPS[key])
  return around(
    filled,
    filled.findIndex((group) => group.some(isSelected)),
    STEPS[key],
  )?.[0]
}

/** What a key does, if anything. `groups` are the tray's items and those of each pattern. */
export function actionOf(event: KeyboardEvent, editing: Editing, groups: Item[][]): (() => unknown) | undefined {
  const { held, lit, aim, selected } = editing
  const key = event.key.length === 1 ? event.key.toLowerCase() : event.key
  if (event.ctrlKey || event.metaKey) {
    if (key === 'z') return event.shiftKey ? editing.redo : editing.undo
    return key === 'y' ? editing.redo : undefined
  }
  if (key === 'Escape') return held && editing.letGo
  if (key in STEPS && held) return () => (editing.aim = around(lit, aim ? lit.indexOf(aim) : -1, STEPS[key]))
  if (key in STEPS) return () => (editing.selected = nextItem(groups, selected, key))
  if (!selected) return undefined
  const confirms = (key === 'Enter' || key === ' ') && !(event.target instanceof HTMLButtonElement)
  if ('rest' in selected) return confirms ? () => editing.toggleRest(selected) : undefined
  if (confirms && held) return aim ? () => editing.drop(aim) : editing.letGo
  if (confirms) return () => editing.pickUp(selected)
  if (key === 'Delete' || key === 'Backspace') return () => editing.drop()
  if (key !== 'r') return undefined
  return async () => {
    if (!held) await editing.pickUp(selected)
    if (editing.held) await editing.turn()
  }
}
