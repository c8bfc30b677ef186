<script setup lang="ts">
import { computed } from 'vue'
import type { Input } from '../../shared/api/index.ts'
import type { Material } from '../../shared/api/materials.ts'
import { stackOf } from '../../shared/material-defaults.ts'
import NumberField from '../components/NumberField.vue'
import SelectField from '../components/SelectField.vue'
import TextField from '../components/TextField.vue'
import { useNotices } from '../stores/notices.ts'
import { useLocale } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'
import FuzzyLimitFields from './FuzzyLimitFields.vue'
import OffcutFields from './OffcutFields.vue'

type Changes = Omit<Input<'materials.update'>, 'id'>

const props = defineProps<{ material: Material }>()
const { t, format } = useLocale()
const [workshop, notices] = [useWorkshop(), useNotices()]
const panels = computed(() => props.material.kind === 'panels')
const save = (changes: Changes): Promise<unknown> =>
  workshop.change('materials.update', { id: props.material.id, ...changes })

/** The props that make a field show one setting and save it as it changes. */
function bound<Key extends keyof Changes>(
  key: Key,
): { modelValue: Material[Key]; 'onUpdate:modelValue': (value: Material[Key]) => unknown } {
  return { modelValue: props.material[key], 'onUpdate:modelValue': (value) => save({ [key]: value }) }
}

const stageOptions = computed(() => [
  ...[2, 3, 4].map((value) => ({ value, label: String(value) })),
  { value: null, label: t('materials.anyStages') },
])
const firstCutOptions = computed(() => [
  { value: null, label: t('materials.eitherWay') },
  ...(['rip', 'cross'] as const).map((value) => ({ value, label: t(`common.direction.${value}`) })),
])
const objectiveOptions = computed(() =>
  (['offcuts', 'material'] as const).map((value) => ({ value, label: t(`materials.objective.${value}`) })),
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
          :label="t('common.thickness')"
        />
        <label v-if="panels" class="check whole"
          ><input type="checkbox" :checked="material.grain" @change="save({ grain: !material.grain })" />{{
            t('materials.grain')
          }}</label
        >
      </div>
    </section>

    <section class="card stack">
      <h2>{{ t('materials.saw') }}</h2>
      <div class="fields">
        <NumberField v-bind="bound('kerf')" kind="gap" :label="t('materials.kerf')" :hint="t('materials.kerfHint')" />
        <NumberField
          v-bind="bound('trim')"
          kind="gap"
          :label="t('materials.trim')"
          :hint="t('materials.trimHint', { kind: material.kind })"
        />
        <NumberField v-if="!panels" v-bind="bound('bundle')" kind="quantity" :label="t('materials.bundle')" />
        <NumberField
          v-else
          v-bind="bound('sawHeight')"
          kind="length"
          optional
          :label="t('materials.sawHeight')"
          :hint="
            material.sawHeight && !material.thickness
              ? t('materials.needsThickness')
              : t('materials.stack', { stack: stackOf(material) })
          "
        />
      </div>
      <details v-if="panels">
        <summary>{{ t('materials.stageRules') }}</summary>
        <div class="fields">
          <SelectField
            v-bind="bound('stages')"
            :label="t('materials.stages')"
            :hint="t('materials.stagesHint')"
            :options="stageOptions"
          />
          <SelectField v-bind="bound('firstCut')" :label="t('materials.firstCut')" :options="firstCutOptions" />
          <label class="check whole"
            ><input type="checkbox" :checked="material.exact" @change="save({ exact: !material.exact })" />{{
              t('materials.exact')
            }}</label
          >
        </div>
      </details>
    </section>

    <section class="card stack">
      <h2>{{ t('nav.rack') }}</h2>
      <div class="fields">
        <SelectField
          v-bind="bound('objective')"
          class="double"
          :label="t('materials.objective')"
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
    </section>
  </div>
</template>
