<script setup lang="ts">
import { computed } from 'vue'
import type { Choices, TableSummary } from '../../shared/api/imports.ts'
import { TABLE_ROLES } from '../../shared/list-fields.ts'
import ShowMore from '../components/ShowMore.vue'
import { useFirstRows } from '../composables/first-rows.ts'
import { useLocale } from '../stores/settings.ts'
import MappingRow from './MappingRow.vue'

const props = defineProps<{ tables: TableSummary[]; choices: Choices }>()
defineEmits<{ choose: [changes: Choices] }>()
const { t } = useLocale()

const list = useFirstRows(() => props.tables, 6)
const roles = computed(() => props.choices.tables ?? props.tables.map(({ role }) => role))
const options = computed(() => TABLE_ROLES.map((value) => ({ value, label: t(`import.role.${value}`) })))
</script>

<template>
  <section class="stack close">
    <h3>{{ t('import.tables') }}</h3>
    <MappingRow
      v-for="({ firstRow, lastRow, caption }, index) in list.rows"
      :key="index"
      :model-value="roles[index]"
      :label="t('import.tableRows', { firstRow, lastRow })"
      :note="caption"
      :options
      @update:model-value="$emit('choose', { tables: roles.with(index, $event) })"
    />
    <ShowMore :list />
  </section>
</template>
