<script setup lang="ts">
import { computed } from 'vue'
import type { Material } from '../../shared/api/materials.ts'
import { limitsOf, PAPER_LIMITS } from '../../shared/cutting/fuzzy-limits.ts'
import { FUZZY_INPUTS, FUZZY_TERMS, type FuzzyInput, type FuzzyLimits } from '../../shared/cutting/rating.ts'
import { Refusal } from '../../shared/errors.ts'
import NumberField from '../components/NumberField.vue'
import { useLocale } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'

const props = defineProps<{ material: Material }>()
const { t } = useLocale()
const workshop = useWorkshop()
const limits = computed(() => limitsOf(props.material))

const save = (fuzzyLimits: FuzzyLimits | null): Promise<unknown> =>
  workshop.change('materials.update', { id: props.material.id, fuzzyLimits })

async function setPeak(input: FuzzyInput, term: number, peak: number): Promise<void> {
  const peaks = limits.value[input]
  if (peak <= peaks[term - 1] || peak >= peaks[term + 1])
    throw new Refusal('field.notRising', { field: t(`rating.input.${input}`) })
  await save({ ...limits.value, [input]: peaks.with(term, peak) })
}
</script>

<template>
  <details>
    <summary>{{ t('rating.limits') }}</summary>
    <div class="stack">
      <p class="muted">{{ t('rating.limitsAbout') }}</p>
      <fieldset v-for="input in FUZZY_INPUTS" :key="input">
        <legend>{{ t(`rating.input.${input}`) }}</legend>
        <div class="fields">
          <NumberField
            v-for="(name, term) in FUZZY_TERMS[input]"
            :key="name"
            :model-value="limits[input][term]"
            :kind="input === 'rackRatio' ? 'decimal' : 'percent'"
            :label="t(`rating.term.${name}`)"
            @update:model-value="setPeak(input, term, $event)"
          />
        </div>
      </fieldset>
      <div class="row">
        <button :disabled="!material.fuzzyLimits" @click="save(null)">{{ t('rating.reset') }}</button>
        <button v-if="material.kind === 'bars'" @click="save(PAPER_LIMITS)">{{ t('rating.paper') }}</button>
      </div>
    </div>
  </details>
</template>
