<script setup lang="ts">
import { computed, ref } from 'vue'
import type { Line } from '../../shared/api/orders.ts'
import { sum } from '../../shared/collections.ts'
import type { Sizing } from '../../shared/cut-size.ts'
import type { Along } from '../../shared/matched-sets.ts'
import AppDialog from '../components/AppDialog.vue'
import SegmentedChoice from '../components/SegmentedChoice.vue'
import { useLocale } from '../stores/settings.ts'
import { matchFaultText } from './matching.ts'

const WAYS = ['width', 'length'] as const

const props = defineProps<{ fronts: Line[]; sizing: Sizing | undefined }>()
defineEmits<{ match: [along: Along] }>()
const { t, format } = useLocale()
const faultOf = (way: Along): string | undefined => matchFaultText(props.fronts, way, props.sizing, format.value)
/** Fronts of one width go end to end, unless they also fit side by side. */
function likelyWay(): Along {
  const oneWidth = new Set(props.fronts.map(({ width }) => width)).size === 1
  return WAYS.find((way) => !faultOf(way)) ?? (oneWidth ? 'length' : 'width')
}
const along = ref(likelyWay())
const fault = computed(() => faultOf(along.value))

/** As they would hang with the grain upright. */
const sketch = computed(() => {
  const whole = sum(props.fronts, (front) => front[along.value]!)
  const [height, width] = along.value === 'length' ? [whole, props.fronts[0].width!] : [props.fronts[0].length!, whole]
  return {
    flexDirection: along.value === 'length' ? ('column' as const) : ('row' as const),
    height: `${Math.min(220, (400 * height) / width)}px`,
    width: `${Math.min(400, (220 * width) / height)}px`,
  }
})
</script>

<template>
  <AppDialog
    :title="t('match.action')"
    :action="t('match.confirm')"
    :submit="() => $emit('match', along)"
    :disabled="fault !== undefined"
  >
    <p>{{ t('match.about') }}</p>
    <SegmentedChoice
      v-if="fronts.length > 1"
      v-model="along"
      :label="t('match.way')"
      :options="WAYS.map((value) => ({ value, label: t(`match.along.${value}`) }))"
    />
    <p v-if="fault" class="banner bad" role="alert">{{ fault }}</p>
    <ol v-else :style="sketch">
      <li v-for="(front, place) in fronts" :key="front.id" :style="{ flex: `${front[along]} 1 0` }">
        <span class="small">{{ place + 1 }}. {{ front.name }}</span>
      </li>
    </ol>
  </AppDialog>
</template>

<style scoped>
ol {
  display: flex;
  align-self: center;
  min-width: 60px;
  min-height: 60px;
  padding: 0;
  border: 1px solid var(--muted);
  background: repeating-linear-gradient(90deg, var(--line) 0 1px, var(--sunken) 1px 7px);
  list-style: none;
}

li {
  display: grid;
  place-items: center;
  min-width: 0;
  min-height: 0;
  overflow: hidden;
  border: 1px solid var(--muted);
}

span {
  padding: 0 4px;
  background: var(--sunken);
  text-align: center;
}
</style>
