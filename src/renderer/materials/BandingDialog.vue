<script setup lang="ts">
import { reactive } from 'vue'
import type { Banding } from '../../shared/api/materials.ts'
import { TICKS } from '../../shared/lengths.ts'
import AppDialog from '../components/AppDialog.vue'
import NumberField from '../components/NumberField.vue'
import TextField from '../components/TextField.vue'
import { useLocale } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'

const props = defineProps<{ banding?: Banding }>()
const emit = defineEmits<{ saved: [banding: Banding] }>()
const { t } = useLocale()
const workshop = useWorkshop()
const fields = reactive({
  name: t('materials.bandingName'),
  thickness: TICKS.mm as number,
  price: 0,
  overlength: 0,
  ...props.banding,
})
const save = async (): Promise<void> => emit('saved', await workshop.change('bandings.save', fields))
</script>

<template>
  <AppDialog :title="t('materials.banding')" :action="t('shell.save')" :submit="save">
    <div class="fields">
      <TextField v-model="fields.name" required :label="t('common.name')" />
      <NumberField v-model="fields.thickness" kind="gap" :label="t('common.thickness')" />
      <NumberField v-model="fields.price" kind="money" :label="t('materials.bandingPrice')" />
      <NumberField
        v-model="fields.overlength"
        kind="gap"
        :label="t('materials.overlength')"
        :hint="t('materials.overlengthHint')"
      />
    </div>
  </AppDialog>
</template>
