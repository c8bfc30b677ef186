<script setup lang="ts">
import { computed, reactive, ref } from 'vue'
import type { Saw } from '../../shared/api/materials.ts'
import { isImperial } from '../../shared/format.ts'
import { TICKS } from '../../shared/lengths.ts'
import { cutCostOf, DEFAULT_SAW } from '../../shared/material-defaults.ts'
import AppDialog from '../components/AppDialog.vue'
import NumberField from '../components/NumberField.vue'
import SelectField from '../components/SelectField.vue'
import TextField from '../components/TextField.vue'
import { useLocale } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'

const props = defineProps<{ saw?: Saw }>()
const { t, format } = useLocale()
const workshop = useWorkshop()
const usualStep: number | null = isImperial(format.value.unit) ? TICKS.in / 32 : TICKS.mm / 2
const fields = reactive({ ...DEFAULT_SAW, name: t('saws.one'), step: usualStep as number | null, ...props.saw })
const charging = ref(fields.pricePerCut !== null ? 'cut' : fields.hourlyRate !== null ? 'hour' : 'none')
const charged = computed(() => ({
  ...fields,
  pricePerCut: charging.value === 'cut' ? fields.pricePerCut : null,
  hourlyRate: charging.value === 'hour' ? fields.hourlyRate : null,
}))
const kindOptions = computed(() => [
  { value: null, label: t('saws.both') },
  ...(['panels', 'bars'] as const).map((value) => ({ value, label: t(`common.kind.${value}`) })),
])
const chargingOptions = computed(() =>
  (['none', 'cut', 'hour'] as const).map((value) => ({ value, label: t(`saws.charging.${value}`) })),
)
</script>

<template>
  <AppDialog
    :title="t('saws.one')"
    :action="t('shell.save')"
    :submit="() => workshop.change('saws.save', charged)"
    size="medium"
  >
    <div class="fields">
      <TextField v-model="fields.name" required :label="t('common.name')" />
      <SelectField v-model="fields.kind" :label="t('saws.kind')" :options="kindOptions" />
      <NumberField v-model="fields.step" kind="length" optional :label="t('saws.step')" :hint="t('saws.stepHint')" />
    </div>
    <div v-if="fields.kind !== 'bars'" class="fields">
      <NumberField
        v-model="fields.longestCut"
        kind="length"
        optional
        :label="t('saws.longestCut')"
        :hint="t('saws.longestCutHint')"
      />
      <NumberField
        v-model="fields.narrowestStrip"
        kind="length"
        optional
        :label="t('saws.narrowestStrip')"
        :hint="t('saws.narrowestStripHint')"
      />
      <label class="check whole"><input v-model="fields.thinFirst" type="checkbox" />{{ t('saws.thinFirst') }}</label>
    </div>
    <div class="fields">
      <SelectField v-model="charging" :label="t('saws.charging')" :options="chargingOptions" />
      <NumberField v-if="charging === 'cut'" v-model="fields.pricePerCut" kind="money" :label="t('saws.pricePerCut')" />
      <template v-if="charging === 'hour'">
        <NumberField v-model="fields.hourlyRate" kind="money" :label="t('saws.hourlyRate')" />
        <NumberField
          v-model="fields.secondsPerCut"
          kind="seconds"
          :label="t('saws.secondsPerCut')"
          :hint="t('saws.aCut', { price: format.money(cutCostOf(charged)) })"
        />
      </template>
      <p class="small muted whole">{{ t('saws.chargingHint') }}</p>
    </div>
  </AppDialog>
</template>
