<script setup lang="ts">
import { X } from 'lucide-vue-next'
import { onBeforeUnmount, onMounted, ref, useId, useTemplateRef } from 'vue'
import { useNotices } from '../stores/notices.ts'
import { useLocale } from '../stores/settings.ts'

/** Open while it is mounted. It closes when `submit` succeeds, and stays with the reason when that is refused. */
const props = defineProps<{
  title: string
  action?: string
  submit?: () => unknown
  danger?: boolean
  disabled?: boolean
  size?: 'medium' | 'large'
}>()
const emit = defineEmits<{ close: [] }>()
const { t } = useLocale()
const notices = useNotices()
const dialog = useTemplateRef('dialog')
const titleId = useId()
const busy = ref(false)
const failure = ref('')

onMounted(() => {
  dialog.value!.showModal()
  // A date is seldom changed, and one stray digit would change its month.
  const first = dialog.value!.querySelector<HTMLElement>(
    '.body :is(input, select, textarea):not([type=date], [type=radio]:not(:checked))',
  )
  ;(first ?? dialog.value!.querySelector<HTMLElement>('footer button:last-of-type'))!.focus()
  if (first instanceof HTMLInputElement) first.select()
})

/** A browser submits a form on Enter in a text box, but not in a list of choices. */
function submitFromList(event: KeyboardEvent): void {
  const { target } = event
  if (!(target instanceof HTMLSelectElement) || !props.action || props.disabled) return
  event.preventDefault()
  target.form!.requestSubmit()
}
// Closing, unlike removal, hands the focus back to where it was.
onBeforeUnmount(() => dialog.value!.close())

async function submitOnce(): Promise<void> {
  if (busy.value) return
  busy.value = true
  try {
    await props.submit?.()
    emit('close')
  } catch (error) {
    failure.value = notices.explain(error)
  } finally {
    busy.value = false
  }
}
</script>

<template>
  <dialog ref="dialog" :class="size" :aria-labelledby="titleId" @cancel.self.prevent="emit('close')">
    <form @submit.prevent="submitOnce" @keydown.enter="submitFromList">
      <header>
        <h2 :id="titleId">{{ title }}</h2>
        <button type="button" class="quiet icon" :aria-label="t('shell.dismiss')" @click="emit('close')"><X /></button>
      </header>
      <div class="body stack"><slot /></div>
      <p v-if="failure" class="banner bad" role="alert">{{ failure }}</p>
      <footer class="row">
        <slot name="footer" />
        <button type="button" class="cancel" @click="emit('close')">
          {{ t(action ? 'shell.cancel' : 'shell.close') }}
        </button>
        <button v-if="action" class="primary" :class="{ danger }" :disabled="disabled" :aria-busy="busy">
          {{ action }}
        </button>
      </footer>
    </form>
  </dialog>
</template>

<style scoped>
dialog {
  width: 480px;
  max-width: calc(100vw - 48px);
  max-height: none;
  padding: 0;
  border: 1px solid var(--line);
  border-radius: 12px;
  background: var(--surface);
  color: inherit;
  box-shadow: var(--shadow);
}

dialog::backdrop {
  background: #0b141480;
}

.medium {
  width: 680px;
}

.large {
  width: 1100px;
}

form {
  display: flex;
  flex-direction: column;
  max-height: calc(100vh - 48px);
}

header {
  display: flex;
  align-items: center;
  justify-content: space-between;
  padding: 14px 14px 6px 20px;
}

h2 {
  font-size: 17px;
}

.body {
  position: relative;
  padding: 8px 20px 18px;
  overflow-y: auto;
}

.body > :deep(*) {
  flex-shrink: 0;
}

.banner {
  margin: 0 20px 12px;
}

footer {
  padding: 12px 20px;
  border-top: 1px solid var(--line);
}

.cancel {
  margin-left: auto;
}
</style>
