<script setup lang="ts">
import { reactive } from 'vue'
import type { Input } from '../../shared/api/index.ts'
import type { Kind } from '../../shared/cutting/job.ts'
import AppDialog from '../components/AppDialog.vue'
import NumberField from '../components/NumberField.vue'
import SelectField from '../components/SelectField.vue'
import { useMethodOption, useMethods } from '../composables/methods.ts'
import { useLocale, useSettings } from '../stores/settings.ts'

defineProps<{ kinds: Kind[] }>()
defineEmits<{ plan: [options: Omit<Input<'plans.start'>, 'orderIds'>] }>()
const { t } = useLocale()
const [methodsOf, optionOf] = [useMethods(), useMethodOption()]
const options = reactive({
  buy: true,
  seconds: useSettings().values!.searchSeconds,
  methods: { bars: 'auto', panels: 'auto' },
})
</script>

<template>
  <AppDialog :title="t('order.options')" :action="t('order.plan')" :submit="() => $emit('plan', options)">
    <label class="check"><input v-model="options.buy" type="checkbox" />{{ t('order.allowBuying') }}</label>
    <NumberField
      v-model="options.seconds"
      kind="seconds"
      :label="t('settings.searchSeconds')"
      :hint="t('settings.searchSecondsHint')"
    />
    <SelectField
      v-for="kind in kinds"
      :key="kind"
      v-model="options.methods[kind]"
      :label="t('order.methodFor', { kind })"
      :hint="optionOf(options.methods[kind]).about"
      :options="methodsOf(kind)"
    />
  </AppDialog>
</template>
