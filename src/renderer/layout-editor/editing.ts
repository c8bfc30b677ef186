// The state of an edit by hand: the part that is held, where it can go, and what can be undone.
import { until } from '@vueuse/core'
import { computed, reactive, shallowRef } from 'vue'
import type { Input } from '../../shared/api/index.ts'
import type { Place, Places, Snapshot, Source } from '../../shared/api/layouts.ts'
import type { Section } from '../../shared/api/plans.ts'
import { minBy } from '../../shared/collections.ts'
import type { Rect } from '../../shared/cutting/pattern.ts'
import { Refusal } from '../../shared/errors.ts'
import { call } from '../host.ts'
import { useWorkshop } from '../stores/workshop.ts'

export interface Rest {
  pattern: number
  rest: Rect
  kept: boolean
}

/** What can be selected. */
export type Item = Source | Rest

export interface Point {
  x: number
  y: number
}

/** The longest wait for the plan on screen to follow an edit. */
const RELOAD_MS = 10_000

type Edit = 'layouts.move' | 'layouts.chooseRest' | 'layouts.closeGaps' | 'layouts.restore'

export interface Editing {
  selected: Item | undefined
  /** Known a moment after a part is picked up. */
  held: (Places & { from: Source }) | undefined
  /** Of the places, those to show: where the part can lie its present way, it does. */
  lit: Place[]
  /** The place that a drop would take. */
  aim: Place | undefined
  /** An edit is on its way to the screen. */
  busy: boolean
  canTurn: boolean
  canUndo: boolean
  canRedo: boolean
  pickUp(from: Source): Promise<void>
  /** Resolves once the places of the part last picked up are known. */
  ready(): Promise<unknown>
  letGo(): void
  placeAt(pattern: number, point: Point): Place | undefined
  /** With no place, in the tray. */
  drop(place?: Place): Promise<void>
  turn(): Promise<void>
  toggleRest(rest: Rest): Promise<void>
  closeGaps(pattern: number): Promise<void>
  undo(): Promise<void>
  redo(): Promise<void>
}

export const patternOf = ({ target }: Place): number | undefined => ('pattern' in target ? target.pattern : undefined)

function distance({ x, y, length, width }: Rect, point: Point): number {
  return Math.hypot(x + length / 2 - point.x, y + width / 2 - point.y)
}

function holds({ x, y, length, width }: Rect, point: Point): boolean {
  return point.x >= x && point.x <= x + length && point.y >= y && point.y <= y + width
}

/** `shown` gives the patterns on screen. */
export function useEditing(planId: number, section: () => Section, shown: () => number[]): Editing {
  const workshop = useWorkshop()
  const [selected, held, aim] = [shallowRef<Item>(), shallowRef<Editing['held']>(), shallowRef<Place>()]
  const way = shallowRef<number>()
  const [done, undone] = [shallowRef<Snapshot[]>([]), shallowRef<Snapshot[]>([])]
  const ids = (): { planId: number; materialId: number } => ({ planId, materialId: section().material.id })
  const ways = computed(() => [...new Set(held.value?.places.map((place) => place.way))].sort())
  let asking: Promise<unknown> = Promise.resolve()
  const busy = shallowRef(false)

  const lit = computed(() =>
    [...Map.groupBy(held.value?.places ?? [], ({ target }) => JSON.stringify(target)).values()].flatMap((places) => {
      // On a bar, the way that nests best is the one to offer until the user turns the part.
      const own = places.some((place) => place.way === way.value) ? way.value : minBy(places, ({ rect }) => rect.x)!.way
      return places.filter((place) => place.way === own)
    }),
  )

  function letGo(): void {
    held.value = aim.value = undefined
  }

  async function pickUp(from: Source): Promise<void> {
    if (busy.value) return
    letGo()
    selected.value = from
    const answer = call('layouts.places', { ...ids(), from, patterns: shown() }).then((places) => {
      if (selected.value !== from) return
      held.value = { ...places, from }
      way.value = section().job.kind === 'panels' ? (places.home?.way ?? 0) : undefined
    })
    asking = answer.catch(() => {})
    await answer
  }

  /** One at a time, as each is made on the numbers that the last one left. */
  async function edit<Name extends Edit>(
    name: Name,
    input: Omit<Input<Name>, 'planId' | 'materialId'>,
    remember = (before: Snapshot): unknown => ([done.value, undone.value] = [[...done.value, before], []]),
  ): Promise<void> {
    if (busy.value) return
    busy.value = true
    letGo()
    selected.value = undefined
    const before = section()
    try {
      remember((await workshop.change(name, { ...ids(), ...input } as Input<Name>)) as Snapshot)
      await until(() => section() !== before).toBe(true, { timeout: RELOAD_MS })
    } finally {
      busy.value = false
    }
  }

  function isHome(place: Place): boolean {
    const { from, home } = held.value!
    const isSame = home?.way === place.way && home.rect.x === place.rect.x && home.rect.y === place.rect.y
    return isSame && 'pattern' in from && from.pattern === patternOf(place)
  }

  async function drop(place?: Place): Promise<void> {
    const from = held.value?.from ?? selected.value
    if (!from || 'rest' in from) return
    if (place ? isHome(place) : 'part' in from) return letGo()
    const to = place && { target: place.target, way: place.way, x: place.rect.x, y: place.rect.y }
    await edit('layouts.move', { from, to })
  }

  /** Where it lies if there is room. Otherwise it stays held, and the places where it fits turned are lit. */
  async function turn(): Promise<void> {
    const { from, home, places } = held.value!
    const present = way.value ?? home?.way ?? -1
    const next = ways.value.find((other) => other > present) ?? ways.value[0]
    if (next === undefined || next === present) throw new Refusal('layout.cannotTurn')
    way.value = next
    aim.value = undefined
    if (!home || !('pattern' in from) || next === home.way) return
    const middle = { x: home.rect.x + home.rect.length / 2, y: home.rect.y + home.rect.width / 2 }
    const here = places.filter((place) => place.way === next && patternOf(place) === from.pattern)
    if (here.length > 0) await drop(minBy(here, ({ rect }) => distance(rect, middle)))
  }

  const step = (from: typeof done, to: typeof done) => async (): Promise<void> => {
    const snapshot = from.value.at(-1)
    if (!snapshot) return
    await edit(
      'layouts.restore',
      { snapshot },
      (back) => ([from.value, to.value] = [from.value.slice(0, -1), [...to.value, back]]),
    )
  }

  return reactive({
    selected,
    held,
    lit,
    aim,
    busy,
    canTurn: computed(() => ways.value.some((other) => other !== (way.value ?? held.value?.home?.way))),
    canUndo: computed(() => done.value.length > 0),
    canRedo: computed(() => undone.value.length > 0),
    pickUp,
    ready: () => asking,
    letGo,
    placeAt: (pattern: number, point: Point) =>
      minBy(
        lit.value.filter((place) => patternOf(place) === pattern && holds(place.room, point)),
        ({ rect }) => distance(rect, point),
      ),
    drop,
    turn,
    toggleRest: ({ pattern, rest: { x, y }, kept }: Rest) => edit('layouts.chooseRest', { pattern, x, y, keep: !kept }),
    closeGaps: (pattern: number) => edit('layouts.closeGaps', { pattern }),
    undo: step(done, undone),
    redo: step(undone, done),
  }) as Editing
}
