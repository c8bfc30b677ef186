<script setup lang="ts">
import { useLocalStorage } from '@vueuse/core'
import { Plus } from 'lucide-vue-next'
import { computed, ref } from 'vue'
import { useRouter } from 'vue-router'
import AppDialog from '../components/AppDialog.vue'
import MaterialSelect from '../components/MaterialSelect.vue'
import { useQuery } from '../composables/query.ts'
import { call } from '../host.ts'
import NewMaterialDialog from '../materials/NewMaterialDialog.vue'
import { useLocale } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'

const emit = defineEmits<{ close: [] }>()
const { t, format } = useLocale()
const [workshop, router] = [useWorkshop(), useRouter()]
const makingNew = ref(workshop.materials.length === 0)
const lastUsed = useLocalStorage('quickJobMaterial', 0)
const materialId = ref((workshop.materials.find(({ id }) => id === lastUsed.value) ?? workshop.materials[0])?.id)
const stock = useQuery(() => call('stock.list', { offcut: false }))
const sizes = computed(() =>
  stock.value
    ?.filter((item) => item.materialId === materialId.value)
    .map((item) => format.value.of(workshop.material(materialId.value)).sizeWithUnit(item))
    .join('; '),
)

async function start(id: number): Promise<void> {
  lastUsed.value = id
  await router.push(`/orders/${(await call('orders.create', {})).id}?material=${id}`)
}
</script>

<template>
  <NewMaterialDialog v-if="makingNew" quick @created="start($event.id)" @close="emit('close')" />
  <AppDialog
    v-else
    :title="t('orders.quick')"
    :action="t('materials.toParts')"
    :submit="() => start(materialId)"
    @close="emit('close')"
  >
    <div class="row filters">
      <MaterialSelect v-model="materialId" />
      <button type="button" @click="makingNew = true"><Plus />{{ t('materials.new') }}</button>
    </div>
    <p v-if="sizes" class="muted">{{ t('orders.quickSizes', { sizes }) }}</p>
  </AppDialog>
</template>
