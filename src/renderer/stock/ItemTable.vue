<script setup lang="ts">
import { shallowRef } from 'vue'
import type { Item } from '../../shared/api/stock.ts'
import ActionMenu, { type Action } from '../components/ActionMenu.vue'
import CodeLink from '../components/CodeLink.vue'
import ShowMore from '../components/ShowMore.vue'
import { useFirstRows } from '../composables/first-rows.ts'
import { call, printFile } from '../host.ts'
import { useLocale } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'
import DamagedBadge from './DamagedBadge.vue'
import DefectsDialog from './DefectsDialog.vue'
import EditItemDialog from './EditItemDialog.vue'
import { useItemNames } from './item-facts.ts'
import MoveDialog, { type Move } from './MoveDialog.vue'
import ResizeDialog from './ResizeDialog.vue'

const props = defineProps<{ items: Item[]; offcut: boolean; unlikely: Set<number> }>()
const { t, format } = useLocale()
const workshop = useWorkshop()
const list = useFirstRows(() => props.items, 100)
const moving = shallowRef<{ item: Item; move: Move }>()
const editing = shallowRef<{ item: Item; dialog: typeof EditItemDialog }>()
const { sizeOf } = useItemNames()

function actionsOf(item: Item): Action[] {
  const move = (kind: Move, hidden: boolean): Action => ({
    label: t(`stock.${kind}`),
    run: () => (moving.value = { item, move: kind }),
    hidden,
  })
  const open = (dialog: typeof EditItemDialog) => () => (editing.value = { item, dialog })
  const damaged = item.defects.length > 0
  return [
    move('receive', item.offcut || damaged),
    { label: t('shell.edit'), run: open(EditItemDialog) },
    {
      label: t('stock.printLabel'),
      run: () => printFile(call('export.offcutLabels', { itemIds: [item.id] })),
      hidden: !item.offcut && !damaged,
    },
    move('correct', false),
    { label: t('stock.resize'), run: open(ResizeDialog) },
    {
      label: t(damaged ? 'stock.editDefects' : 'stock.markDefect'),
      run: open(DefectsDialog),
      hidden: item.onHand === 0,
    },
    move('scrap', item.onHand === 0),
    { label: t('shell.remove'), run: () => workshop.change('stock.remove', { id: item.id }), hidden: item.onHand > 0 },
  ]
}
</script>

<template>
  <div class="card flush">
    <table>
      <thead>
        <tr>
          <th v-for="key in ['code', 'material', 'size', 'location'] as const" :key>{{ t(`common.${key}`) }}</th>
          <th class="number">{{ t('common.onHand') }}</th>
          <th class="number">{{ t('common.reserved') }}</th>
          <th class="number">{{ t(offcut ? 'stock.since' : 'stock.minimum') }}</th>
          <th v-if="!offcut" class="number">{{ t('common.price') }}</th>
          <th class="number">{{ t('common.value') }}</th>
          <th>
            <span class="unseen">{{ t('shell.actions') }}</span>
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="item in list.rows" :key="item.id">
          <th scope="row" class="tight"><CodeLink :code="item.code" /></th>
          <td>{{ workshop.materialName(item.materialId) }}</td>
          <td class="nowrap">
            {{ sizeOf(item) }} <DamagedBadge :item />
            <span v-if="unlikely.has(item.id)" class="badge">{{ t('stock.unlikely') }}</span>
          </td>
          <td>{{ item.location }}</td>
          <td class="number">
            <span v-if="item.onHand - item.reserved < item.minimum" class="badge warn">{{ t('stock.low') }}</span>
            {{ format.number(item.onHand) }}
          </td>
          <td class="number">{{ item.reserved ? format.number(item.reserved) : '' }}</td>
          <td class="number">
            {{ offcut ? format.day(item.createdOn) : item.minimum ? format.number(item.minimum) : '' }}
          </td>
          <td v-if="!offcut" class="number">{{ format.money(item.price) }}</td>
          <td class="number">{{ format.money(item.value) }}</td>
          <td class="tight">
            <ActionMenu compact :label="t('shell.actionsFor', { name: item.code })" :actions="actionsOf(item)" />
          </td>
        </tr>
      </tbody>
    </table>
    <ShowMore :list />
    <MoveDialog v-if="moving" v-bind="moving" @close="moving = undefined" />
    <component :is="editing.dialog" v-if="editing" :item="editing.item" @close="editing = undefined" />
  </div>
</template>
