<script setup lang="ts">
import { computed } from 'vue'
import type { Material } from '../../shared/api/materials.ts'
import { OBJECTIVES } from '../../shared/cutting/job.ts'
import { DEFAULT_SMALL_LOSS } from '../../shared/cutting/rating.ts'
import { DISPLAY_UNITS } from '../../shared/format.ts'
import NumberField from '../components/NumberField.vue'
import SelectField from '../components/SelectField.vue'
import TextField from '../components/TextField.vue'
import { useNotices } from '../stores/notices.ts'
import { useLocale } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'
import FuzzyLimitFields from './FuzzyLimitFields.vue'
import { useMaterialSettings } from './material-settings.ts'
import OffcutFields from './OffcutFields.vue'
import SawingFields from './SawingFields.vue'

const props = defineProps<{ material: Material }>()
const { t, format } = useLocale()
const [workshop, notices] = [useWorkshop(), useNotices()]
const panels = computed(() => props.material.kind === 'panels')
const { save, bound } = useMaterialSettings(() => props.material)
const smallLoss = computed(() => props.material.smallLoss ?? DEFAULT_SMALL_LOSS)

const unitOptions = computed(() => [
  { value: null, label: t('materials.workshopUnit', { unit: format.value.unitName }) },
  ...DISPLAY_UNITS.map((value) => ({ value, label: t(`settings.unit.${value}`) })),
])
const objectiveOptions = computed(() =>
  OBJECTIVES.map((value) => ({ value, label: t(`materials.objective.${value}`) })),
)

async function remove(): Promise<void> {
  const title = t('materials.removeTitle', { name: format.value.material(props.material) })
  if (await notices.confirm({ title, text: t('materials.removeText'), action: t('shell.remove'), danger: true }))
    await workshop.change('materials.remove', { id: props.material.id })
}
</script>

<template>
  <div class="stack">
    <section class="card stack">
      <div class="row apart">
        <h2>{{ format.material(material) }}</h2>
        <button class="link" @click="remove">{{ t('shell.remove') }}</button>
      </div>
      <div class="fields">
        <TextField v-bind="bound('name')" class="double" required :label="t('common.name')" />
        <NumberField
          v-if="panels || material.thickness"
          v-bind="bound('thickness')"
          kind="length"
          optional
          :material
          :label="t('common.thickness')"
        />
        <SelectField v-bind="bound('unit')" :label="t('materials.unit')" :options="unitOptions" />
        <label v-if="panels" class="check whole"
          ><input type="checkbox" :checked="material.grain" @change="save({ grain: !material.grain })" />{{
            t('materials.grain')
          }}</label
        >
      </div>
    </section>

    <SawingFields :material />

    <section class="card stack">
      <h2>{{ t('nav.rack') }}</h2>
      <div class="fields">
        <SelectField
          v-bind="bound('objective')"
          class="double"
          :label="t('materials.objective')"
          :hint="t(`materials.objectiveHint.${material.objective}`)"
          :options="objectiveOptions"
        />
      </div>
      <OffcutFields
        :kind="material.kind"
        :settings="material"
        :hide-policy="material.objective === 'material'"
        @change="save"
      />
      <FuzzyLimitFields :material />
      <details>
        <summary>{{ t('materials.smallLoss') }}</summary>
        <div class="fields">
          <p class="muted whole">{{ t('materials.smallLossAbout') }}</p>
          <NumberField
            v-for="origin in ['standard', 'offcut'] as const"
            :key="origin"
            :model-value="smallLoss[origin]"
            kind="share"
            :label="t(`materials.smallLoss.${origin}`)"
            @update:model-value="save({ smallLoss: { ...smallLoss, [origin]: $event } })"
          />
        </div>
      </details>
    </section>
  </div>
</template>
