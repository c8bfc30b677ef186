<script setup lang="ts">
import type { Item } from '../../shared/api/stock.ts'
import { describeDefects } from '../../shared/defects.ts'
import { useLocale } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'

defineProps<{ item: Item }>()
const { t, format } = useLocale()
const workshop = useWorkshop()
</script>

<template>
  <span
    v-if="item.defects.length > 0"
    class="badge warn"
    :title="describeDefects(item.defects, format.of(workshop.material(item.materialId)))"
    >{{ t('stock.damaged') }}</span
  >
</template>
