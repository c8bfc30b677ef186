<script setup lang="ts">
import { FileUp, Sparkles, Zap } from 'lucide-vue-next'
import { ref } from 'vue'
import LocaleFields from '../settings/LocaleFields.vue'
import { useLocale } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'

defineEmits<{ quick: []; import: [] }>()
const { t } = useLocale()
const workshop = useWorkshop()
const loading = ref(false)

async function loadExample(): Promise<void> {
  loading.value = true
  await workshop.change('workshop.loadExample', {}).finally(() => (loading.value = false))
}
</script>

<template>
  <div class="welcome stack">
    <div class="ways">
      <section class="card stack close">
        <h2><Zap />{{ t('orders.quick') }}</h2>
        <p class="muted">{{ t('welcome.quick') }}</p>
        <button class="primary" @click="$emit('quick')">{{ t('welcome.startQuick') }}</button>
      </section>
      <section class="card stack close">
        <h2><FileUp />{{ t('welcome.listTitle') }}</h2>
        <p class="muted">{{ t('welcome.list') }}</p>
        <button @click="$emit('import')">{{ t('shell.import') }}</button>
      </section>
      <section class="card stack close">
        <h2><Sparkles />{{ t('welcome.exampleTitle') }}</h2>
        <p class="muted">{{ t('welcome.example') }}</p>
        <button :disabled="loading" @click="loadExample">
          {{ t(loading ? 'welcome.loading' : 'welcome.loadExample') }}
        </button>
      </section>
    </div>
    <div class="card fields"><LocaleFields /></div>
  </div>
</template>

<style scoped>
.welcome {
  max-width: 1100px;
}

.ways {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(230px, 1fr));
  gap: var(--gap);
}

section.card {
  padding: 22px;
}

h2 {
  display: flex;
  flex-direction: column;
  gap: 12px;
  font-size: 17px;
}

h2 .lucide {
  width: 40px;
  height: 40px;
  padding: 9px;
  border-radius: 10px;
  background: var(--accent-soft);
  color: var(--accent);
}

p {
  flex: 1;
  margin-bottom: 10px;
}
</style>
