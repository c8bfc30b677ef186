<script setup lang="ts">
import { CircleAlert, CircleCheck, X } from 'lucide-vue-next'
import AppDialog from '../components/AppDialog.vue'
import { useNotices } from '../stores/notices.ts'
import { useLocale } from '../stores/settings.ts'

const { t } = useLocale()
const notices = useNotices()
</script>

<template>
  <div class="notices" aria-live="polite">
    <div
      v-for="{ id, text, failure } in notices.shown"
      :key="id"
      class="banner"
      :class="failure ? 'bad' : 'good'"
      :role="failure ? 'alert' : undefined"
    >
      <component :is="failure ? CircleAlert : CircleCheck" />
      <span>{{ text }}</span>
      <button class="quiet icon" :aria-label="t('shell.dismiss')" @click="notices.dismiss(id)"><X /></button>
    </div>
  </div>
  <AppDialog
    v-if="notices.question"
    :title="notices.question.title"
    :action="notices.question.action"
    :danger="notices.question.danger"
    :submit="() => notices.question?.answer(true)"
    @close="notices.question?.answer(false)"
  >
    <p>{{ notices.question.text }}</p>
  </AppDialog>
</template>

<style scoped>
.notices {
  position: fixed;
  right: 24px;
  bottom: 20px;
  z-index: 10;
  max-width: 560px;
}

.banner {
  border: 1px solid;
  box-shadow: var(--shadow);
  overflow-wrap: anywhere;
}
</style>
