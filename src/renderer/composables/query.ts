import { shallowRef, type ShallowRef, watchEffect } from 'vue'
import { useNotices } from '../stores/notices.ts'
import { useWorkshop } from '../stores/workshop.ts'

/** Loads again when what `load` reads changes, or the workshop's data does. Undefined until the first answer. */
export function useQuery<Value>(
  load: () => Promise<Value> | undefined,
  onFailure?: () => void,
): ShallowRef<Value | undefined> {
  const [workshop, notices] = [useWorkshop(), useNotices()]
  const value = shallowRef<Value>()
  watchEffect(async (onCleanup) => {
    let latest = true
    onCleanup(() => (latest = false))
    void workshop.revision
    try {
      const loaded = await load()
      if (latest) value.value = loaded
    } catch (error) {
      if (!latest) return
      notices.fail(error)
      onFailure?.()
    }
  })
  return value
}
