import { computed, type ComputedRef, type Ref, ref, type ShallowRef, shallowRef, watch } from 'vue'
import type { Choices, ImportPreview, ImportSource } from '../../shared/api/imports.ts'
import type { Material } from '../../shared/api/materials.ts'
import type { ListKind, TableRole } from '../../shared/list-fields.ts'
import { call } from '../host.ts'
import { useNotices } from '../stores/notices.ts'

export interface LivePreview {
  /** The last good one, which stays on show while the next loads or if it fails. */
  preview: ShallowRef<ImportPreview | undefined>
  failure: Ref<string>
  /** The preview is that of the present choices. */
  current: ComputedRef<boolean>
  choices: ShallowRef<Choices>
  choose(changes: Choices): void
}

/** The suggested material goes to rows that name none, if it is of their kind and thickness. */
function suggestions({ materials }: ImportPreview, choices: Choices, suggested?: Material): Choices['materials'] {
  const unnamed = materials.filter(({ key, written: { name, kind, thickness } }) => {
    const fits = kind === suggested?.kind && (thickness ?? suggested.thickness) === suggested.thickness
    return fits && !name && !choices.materials?.[key]
  })
  return unnamed.length > 0 ? Object.fromEntries(unnamed.map(({ key }) => [key, suggested!.id])) : undefined
}

/** Reads the list again whenever the user makes a choice. */
export function usePreview(
  list: Ref<ListKind>,
  source: ImportSource,
  first: Choices,
  suggested?: Material,
): LivePreview {
  const notices = useNotices()
  const preview = shallowRef<ImportPreview>()
  const failure = ref('')
  const choices = shallowRef(first)
  const shownFor = shallowRef<Choices>()

  function choose(changes: Choices): void {
    const before = choices.value
    // Another sheet is another list.
    const kept = changes.sheet === undefined || changes.sheet === preview.value?.sheet ? before : first
    // The columns that were chosen are those of the first table that is read.
    const firstOf = (roles?: TableRole[]): number | undefined => roles?.indexOf(list.value)
    const moved = changes.tables && firstOf(changes.tables) !== firstOf(preview.value?.tables.map(({ role }) => role))
    choices.value = {
      ...kept,
      ...(moved && { columns: undefined }),
      ...changes,
      materials: { ...kept.materials, ...changes.materials },
    }
  }

  async function load(asked: Choices): Promise<void> {
    try {
      const loaded = await call('import.preview', { list: list.value, source, choices: asked })
      if (asked !== choices.value) return
      const materials = suggestions(loaded, asked, suggested)
      if (materials) choose({ materials })
      else [preview.value, shownFor.value, failure.value] = [loaded, asked, '']
    } catch (error) {
      if (asked === choices.value) failure.value = notices.explain(error)
    }
  }
  watch(choices, load, { immediate: true })
  watch(list, () => {
    const { sheet, encoding } = choices.value
    ;[preview.value, choices.value] = [undefined, { ...first, sheet, encoding }]
  })

  return { preview, failure, current: computed(() => shownFor.value === choices.value), choices, choose }
}
