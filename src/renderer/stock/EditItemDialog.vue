<script setup lang="ts">
import { reactive } from 'vue'
import type { Item } from '../../shared/api/stock.ts'
import AppDialog from '../components/AppDialog.vue'
import NumberField from '../components/NumberField.vue'
import TextField from '../components/TextField.vue'
import { useLocale } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'

const props = defineProps<{ item: Item }>()
const { t } = useLocale()
const workshop = useWorkshop()
const { id, location, price, minimum, buyable } = props.item
const fields = reactive({ id, location, price, minimum, buyable })
</script>

<template>
  <AppDialog
    :title="`${t('shell.edit')}: ${item.code}`"
    :action="t('shell.save')"
    :submit="() => workshop.change('stock.update', fields)"
  >
    <div class="fields">
      <TextField v-model="fields.location" class="whole" :label="t('common.location')" />
      <template v-if="!item.offcut">
        <NumberField v-model="fields.price" kind="money" :label="t('stock.priceEach')" />
        <NumberField v-model="fields.minimum" kind="count" :label="t('stock.minimum')" :hint="t('stock.minimumHint')" />
        <label class="check whole"><input v-model="fields.buyable" type="checkbox" />{{ t('stock.buyable') }}</label>
      </template>
    </div>
  </AppDialog>
</template>
