<script setup lang="ts">
import { computed } from 'vue'
import type { MaterialSettings } from '../../shared/api/materials.ts'
import type { Kind } from '../../shared/cutting/job.ts'
import { defaultSettings } from '../../shared/material-defaults.ts'
import FormField from '../components/FormField.vue'
import SizeFields from '../components/SizeFields.vue'
import { useLocale } from '../stores/settings.ts'

type OffcutSettings = Pick<MaterialSettings, 'minOffcut' | 'rackPolicy'> & Partial<Pick<MaterialSettings, 'unit'>>

const props = defineProps<{ kind: Kind; settings: OffcutSettings; hidePolicy?: boolean }>()
const emit = defineEmits<{ change: [changes: Partial<OffcutSettings>] }>()
const { t, format } = useLocale()
const policy = computed(() => props.settings.rackPolicy)

function toggleKeeping(): void {
  emit('change', {
    minOffcut: props.settings.minOffcut
      ? null
      : defaultSettings(props.kind, format.value.of(props.settings).unit).minOffcut,
  })
}
</script>

<template>
  <div class="fields" @change.stop>
    <label class="check whole"
      ><input type="checkbox" :checked="settings.minOffcut !== null" @change="toggleKeeping" />{{
        t('materials.keepOffcuts')
      }}</label
    >
    <SizeFields
      v-if="settings.minOffcut"
      :kind
      :material="settings"
      :length="settings.minOffcut.length"
      :width="settings.minOffcut.width ?? null"
      :length-label="t('materials.minLength')"
      :width-label="t('materials.minWidth')"
      @update:length="emit('change', { minOffcut: { ...settings.minOffcut, length: $event! } })"
      @update:width="emit('change', { minOffcut: { ...settings.minOffcut, width: $event! } })"
    />
    <template v-if="!hidePolicy">
      <FormField v-slot="control" class="whole policy" :label="t('materials.policy')">
        <input
          v-bind="control"
          type="range"
          max="1"
          step="0.1"
          :value="policy.clearing"
          @change="
            emit('change', { rackPolicy: { ...policy, clearing: ($event.target as HTMLInputElement).valueAsNumber } })
          "
        />
        <div class="row apart small muted">
          <span>{{ t('materials.leastWaste') }}</span><span>{{ t('materials.clearRack') }}</span>
        </div>
      </FormField>
      <label class="check whole">
        <input
          type="checkbox"
          :checked="policy.offcutsFirst"
          @change="emit('change', { rackPolicy: { ...policy, offcutsFirst: !policy.offcutsFirst } })"
        />
        {{ t('materials.offcutsFirst') }}
      </label>
    </template>
  </div>
</template>

<style scoped>
.policy {
  max-width: 400px;
}
</style>
