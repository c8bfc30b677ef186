<script setup lang="ts">
import { Tag } from 'lucide-vue-next'
import { computed, ref } from 'vue'
import { RouterLink } from 'vue-router'
import { describeDefects } from '../../shared/defects.ts'
import AppDialog from '../components/AppDialog.vue'
import CodeLink from '../components/CodeLink.vue'
import StatTiles from '../components/StatTiles.vue'
import { useQuery } from '../composables/query.ts'
import { call, printFile } from '../host.ts'
import JournalTable from '../ledger/JournalTable.vue'
import ReverseDialog from '../ledger/ReverseDialog.vue'
import { useLocale } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'
import DefectSketch from './DefectSketch.vue'
import { useItemNames } from './item-facts.ts'

const props = defineProps<{ code: string }>()
const emit = defineEmits<{ close: [] }>()
const { t, format } = useLocale()
const workshop = useWorkshop()
const { sizeOf } = useItemNames()
const reversing = ref<number>()
const story = useQuery(
  () => call('stock.story', { code: props.code }),
  () => emit('close'),
)

const stats = computed(() => {
  const { item } = story.value!
  return [
    { label: workshop.materialName(item.materialId), value: sizeOf(item) },
    { label: t('common.location'), value: item.location || '–' },
    { label: t('common.onHand'), value: format.value.number(item.onHand) },
    { label: t('common.value'), value: format.value.money(item.value) },
  ]
})
</script>

<template>
  <AppDialog
    v-if="story"
    :title="`${t(story.item.offcut ? 'common.offcut' : 'nav.stock')} ${story.item.code}`"
    size="large"
    @close="emit('close')"
  >
    <StatTiles :stats />
    <template v-if="story.item.defects.length > 0">
      <p class="banner warn">
        {{ t('stock.damaged') }}:
        {{ describeDefects(story.item.defects, format.of(workshop.material(story.item.materialId))) }}
      </p>
      <DefectSketch :item="story.item" :defects="story.item.defects" />
    </template>
    <p v-if="story.parent" class="row">
      {{ t(story.item.defects.length > 0 ? 'stock.cameFrom' : 'stock.cutFrom') }} <CodeLink :code="story.parent.code" />
    </p>
    <p v-if="story.children.length > 0" class="row">
      {{ t('stock.leftOffcuts') }} <CodeLink v-for="child in story.children" :key="child.id" :code="child.code" />
    </p>
    <p v-if="story.reservedBy.length > 0" class="row">
      {{ t('stock.reservedBy') }}
      <RouterLink v-for="id in story.reservedBy" :key="id" :to="`/plans/${id}`" @click="emit('close')">{{
        t('common.plan', { id })
      }}</RouterLink>
    </p>
    <JournalTable v-if="story.movements.length > 0" :rows="story.movements" one-item @reverse="reversing = $event" />
    <template v-if="(story.item.offcut || story.item.defects.length > 0) && story.item.onHand > 0" #footer>
      <button type="button" @click="printFile(call('export.offcutLabels', { itemIds: [story.item.id] }))">
        <Tag />{{ t('stock.printLabel') }}
      </button>
    </template>
  </AppDialog>
  <ReverseDialog v-if="reversing" :id="reversing" @close="reversing = undefined" />
</template>
