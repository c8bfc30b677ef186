import { defineStore } from 'pinia'
import { ref, shallowRef } from 'vue'
import { problemOf, Refusal } from '../../shared/errors.ts'
import { useLocale } from './settings.ts'

interface Notice {
  id: number
  text: string
  failure: boolean
}

export interface Question {
  title: string
  text: string
  action: string
  danger?: boolean
}

const NOTICE_MS = 6000

export const useNotices = defineStore('notices', () => {
  const { t } = useLocale()
  const shown = ref<Notice[]>([])
  const question = shallowRef<Question & { answer: (yes: boolean) => void }>()
  let lastId = 0

  function dismiss(id: number): void {
    shown.value = shown.value.filter((notice) => notice.id !== id)
  }

  /** A failure stays until it is dismissed or the next notice comes. */
  function tell(text: string, failure = false): void {
    const id = ++lastId
    shown.value = [{ id, text, failure }]
    if (!failure) setTimeout(() => dismiss(id), NOTICE_MS)
  }

  function explain(error: unknown): string {
    if (!(error instanceof Refusal)) console.error(error)
    const { code, values } = problemOf(error)
    return t(code, values)
  }

  async function confirm(asked: Question): Promise<boolean> {
    const yes = await new Promise<boolean>((answer) => (question.value = { ...asked, answer }))
    question.value = undefined
    return yes
  }

  return { shown, question, tell, dismiss, explain, confirm, fail: (error: unknown) => tell(explain(error), true) }
})
