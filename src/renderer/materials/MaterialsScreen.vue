<script setup lang="ts">
import { Plus } from 'lucide-vue-next'
import { computed, ref, shallowRef } from 'vue'
import type { Banding, Saw } from '../../shared/api/materials.ts'
import { cutCostOf } from '../../shared/material-defaults.ts'
import AppPage from '../components/AppPage.vue'
import EmptyState from '../components/EmptyState.vue'
import { useLocale } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'
import BandingDialog from './BandingDialog.vue'
import MaterialForm from './MaterialForm.vue'
import NewMaterialDialog from './NewMaterialDialog.vue'
import SawDialog from './SawDialog.vue'
import SideList from './SideList.vue'

const { t, format } = useLocale()
const workshop = useWorkshop()
const chosenId = ref<number>()
const adding = ref(false)
const editing = shallowRef<{ banding?: Banding }>()
const editingSaw = shallowRef<{ saw?: Saw }>()
const chosen = computed(() => workshop.materials.find(({ id }) => id === chosenId.value) ?? workshop.materials[0])
const sawDetail = (saw: Saw): string =>
  cutCostOf(saw) ? t('saws.aCut', { price: format.value.money(cutCostOf(saw)) }) : ''
</script>

<template>
  <AppPage :title="t('nav.materials')" :about="t('materials.about')">
    <template #actions
      ><button class="primary" @click="adding = true"><Plus />{{ t('materials.new') }}</button></template
    >
    <EmptyState v-if="!chosen" :title="t('materials.empty')" :text="t('materials.emptyText')" />
    <div v-else class="columns">
      <div class="stack">
        <ul class="card flush">
          <li v-for="material in workshop.materials" :key="material.id">
            <button class="quiet" :aria-current="material.id === chosen.id" @click="chosenId = material.id">
              {{ format.material(material) }}<span class="small muted">{{ t(`common.kind.${material.kind}`) }}</span>
            </button>
          </li>
        </ul>
        <SideList
          :title="t('saws.title')"
          :empty="t('saws.empty')"
          :add-label="t('saws.add')"
          :rows="workshop.saws"
          :detail="sawDetail"
          @edit="editingSaw = { saw: $event }"
          @remove="workshop.change('saws.remove', { id: $event.id })"
        />
        <SideList
          :title="t('materials.bandings')"
          :empty="t('materials.noBandings')"
          :add-label="t('shell.add')"
          :rows="workshop.bandings"
          :detail="({ thickness }) => format.sizeWithUnit({ length: thickness })"
          @edit="editing = { banding: $event }"
          @remove="workshop.change('bandings.remove', { id: $event.id })"
        />
      </div>
      <MaterialForm :key="chosen.id" :material="chosen" />
    </div>
    <NewMaterialDialog v-if="adding" @created="chosenId = $event.id" @close="adding = false" />
    <BandingDialog v-if="editing" :banding="editing.banding" @close="editing = undefined" />
    <SawDialog v-if="editingSaw" :saw="editingSaw.saw" @close="editingSaw = undefined" />
  </AppPage>
</template>

<style scoped>
.columns {
  display: grid;
  grid-template-columns: 300px minmax(0, 900px);
  align-items: start;
  gap: var(--gap);
}

ul.card {
  padding: 4px;
  list-style: none;
}

li button {
  justify-content: space-between;
  width: 100%;
  padding-block: 6px;
  text-align: left;
  white-space: normal;
}

li button[aria-current='true'] {
  background: var(--accent-soft);
  box-shadow: inset 3px 0 var(--accent);
}
</style>
