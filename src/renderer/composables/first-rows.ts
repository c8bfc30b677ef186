import { computed, reactive, ref } from 'vue'

export interface FirstRows<Row> {
  rows: Row[]
  hidden: number
  more(): void
}

/** Keeps a long list quick by showing it a page at a time. */
export function useFirstRows<Row>(all: () => Row[], page: number): FirstRows<Row> {
  const count = ref(page)
  return reactive({
    rows: computed(() => all().slice(0, count.value)),
    hidden: computed(() => Math.max(0, all().length - count.value)),
    more: () => void (count.value += page),
  }) as FirstRows<Row>
}
