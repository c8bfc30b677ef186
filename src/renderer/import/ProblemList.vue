<script setup lang="ts">
import type { RowProblem } from '../../shared/api/imports.ts'
import ShowMore from '../components/ShowMore.vue'
import { useFirstRows } from '../composables/first-rows.ts'
import { useLocale } from '../stores/settings.ts'

const props = defineProps<{ problems: RowProblem[] }>()
const { t } = useLocale()
const list = useFirstRows(() => props.problems.toSorted((a, b) => Number(b.faulty) - Number(a.faulty)), 100)
</script>

<template>
  <section class="stack close">
    <h3>{{ t('import.leftOut', { count: problems.length }) }}</h3>
    <div class="scroller" tabindex="0" role="group" :aria-label="t('import.leftOut', { count: problems.length })">
      <ul>
        <li v-for="{ row, code, values, faulty } in list.rows" :key="row">
          <span class="badge" :class="{ bad: faulty }">{{ t(faulty ? 'import.faulty' : 'import.onPurpose') }}</span>
          {{ t('import.atRow', { row, reason: t(code, values) }) }}
        </li>
      </ul>
      <ShowMore :list />
    </div>
  </section>
</template>

<style scoped>
.scroller {
  max-height: 150px;
  overflow-y: auto;
}

ul {
  padding: 0;
  list-style: none;
}

li {
  display: flex;
  align-items: baseline;
  gap: 8px;
  padding-block: 2px;
}
</style>
