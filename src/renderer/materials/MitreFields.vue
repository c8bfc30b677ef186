<script setup lang="ts">
import type { Material } from '../../shared/api/materials.ts'
import NumberField from '../components/NumberField.vue'
import { useLocale } from '../stores/settings.ts'

defineProps<{ material: Material; required?: boolean }>()
const emit = defineEmits<{ change: [changes: Partial<Pick<Material, 'depth' | 'reversible'>>] }>()
const { t } = useLocale()
</script>

<template>
  <div class="fields" @change.stop>
    <NumberField
      :model-value="material.depth"
      class="double"
      kind="length"
      :material
      :optional="!required"
      :label="t('materials.depth')"
      :hint="t('materials.depthHint')"
      @update:model-value="emit('change', { depth: $event })"
    />
    <label class="check whole">
      <input
        type="checkbox"
        :checked="material.reversible"
        @change="emit('change', { reversible: !material.reversible })"
      />
      {{ t('materials.reversible') }}
    </label>
  </div>
</template>
