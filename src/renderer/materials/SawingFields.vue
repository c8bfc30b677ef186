<script setup lang="ts">
import { computed } from 'vue'
import type { Material } from '../../shared/api/materials.ts'
import { sawAmong, stackOf } from '../../shared/material-defaults.ts'
import NumberField from '../components/NumberField.vue'
import SelectField from '../components/SelectField.vue'
import { useLocale } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'
import { useMaterialSettings } from './material-settings.ts'
import MitreFields from './MitreFields.vue'

const props = defineProps<{ material: Material }>()
const { t } = useLocale()
const workshop = useWorkshop()
const { save, bound } = useMaterialSettings(() => props.material)
const panels = computed(() => props.material.kind === 'panels')
/** What is in use starts in view. */
const opened = {
  mitres: props.material.depth !== null,
  allowances: Boolean(props.material.edgeTrims || props.material.clamp || props.material.oversize),
}
const sawOptions = computed(() =>
  workshop.saws.filter((saw) => sawAmong([saw], props.material)).map(({ id, name }) => ({ value: id, label: name })),
)
const stageOptions = computed(() => [
  ...[2, 3, 4].map((value) => ({ value, label: String(value) })),
  { value: null, label: t('materials.anyStages') },
])
const firstCutOptions = computed(() => [
  { value: null, label: t('materials.eitherWay') },
  ...(['rip', 'cross'] as const).map((value) => ({ value, label: t(`common.direction.${value}`) })),
])

function toggleEdgeTrims(): Promise<unknown> {
  const { edgeTrims, trim } = props.material
  return save({ edgeTrims: edgeTrims ? null : Array(panels.value ? 4 : 2).fill(trim) })
}
</script>

<template>
  <section class="card stack">
    <h2>{{ t('materials.saw') }}</h2>
    <div class="fields">
      <NumberField
        v-bind="bound('kerf')"
        kind="gap"
        :material
        :label="t('materials.kerf')"
        :hint="t('materials.kerfHint')"
      />
      <NumberField
        v-if="!material.edgeTrims"
        v-bind="bound('trim')"
        :material
        kind="gap"
        :label="t('materials.trim')"
        :hint="t('materials.trimHint', { kind: material.kind })"
      />
      <NumberField v-if="!panels" v-bind="bound('bundle')" kind="quantity" :label="t('materials.bundle')" />
      <NumberField
        v-else
        v-bind="bound('sawHeight')"
        :material
        kind="length"
        optional
        :label="t('materials.sawHeight')"
        :hint="
          material.sawHeight && !material.thickness
            ? t('materials.needsThickness')
            : t('materials.stack', { stack: stackOf(material) })
        "
      />
      <SelectField
        v-if="sawOptions.length > 1"
        :model-value="sawAmong(workshop.saws, material)!.id"
        :label="t('saws.one')"
        :options="sawOptions"
        @update:model-value="save({ sawId: $event })"
      />
    </div>
    <details v-if="!panels" :open="opened.mitres">
      <summary>{{ t('order.column.mitres') }}</summary>
      <MitreFields :material @change="save" />
    </details>
    <details :open="opened.allowances">
      <summary>{{ t('materials.allowances', { kind: material.kind }) }}</summary>
      <div class="fields">
        <label class="check whole">
          <input type="checkbox" :checked="material.edgeTrims !== null" @change="toggleEdgeTrims" />
          {{ t('materials.edgeTrims', { kind: material.kind }) }}
        </label>
        <NumberField
          v-for="(trim, edge) in material.edgeTrims ?? []"
          :key="edge"
          :model-value="trim"
          kind="gap"
          :material
          :label="t('materials.edgeTrim', { edge, kind: material.kind })"
          @update:model-value="save({ edgeTrims: material.edgeTrims!.with(edge, $event) })"
        />
        <NumberField
          v-if="!panels"
          v-bind="bound('clamp')"
          kind="gap"
          :material
          :label="t('materials.clamp')"
          :hint="t('materials.clampHint')"
        />
        <NumberField
          v-bind="bound('oversize')"
          kind="gap"
          :material
          :label="t('materials.oversize')"
          :hint="t('materials.oversizeHint', { kind: material.kind })"
        />
      </div>
    </details>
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
</template>
