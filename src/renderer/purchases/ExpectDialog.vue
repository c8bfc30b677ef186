<script setup lang="ts">
import { reactive } from 'vue'
import type { PurchaseRow } from '../../shared/api/stock.ts'
import AppDialog from '../components/AppDialog.vue'
import NumberField from '../components/NumberField.vue'
import TextField from '../components/TextField.vue'
import { useItemNames } from '../stock/item-facts.ts'
import { useLocale } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'

const props = defineProps<{ row: PurchaseRow }>()
const { t } = useLocale()
const { nameOf } = useItemNames()
const workshop = useWorkshop()
const fields = reactive({ itemId: props.row.item.id, quantity: props.row.toBuy || 1, due: '' })
</script>

<template>
  <AppDialog
    :title="t('purchases.expect')"
    :action="t('shell.save')"
    :submit="() => workshop.change('purchases.expect', fields)"
  >
    <p class="muted">{{ nameOf(row.item) }}</p>
    <div class="fields">
      <NumberField v-model="fields.quantity" kind="quantity" :label="t('common.quantity')" />
      <TextField v-model="fields.due" type="date" required :label="t('purchases.arrives')" />
    </div>
  </AppDialog>
</template>
