<script setup lang="ts">
import { Plus } from 'lucide-vue-next'
import { computed, ref, shallowRef } from 'vue'
import type { Banding } from '../../shared/api/materials.ts'
import ActionMenu from '../components/ActionMenu.vue'
import AppPage from '../components/AppPage.vue'
import EmptyState from '../components/EmptyState.vue'
import { useLocale } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'
import BandingDialog from './BandingDialog.vue'
import MaterialForm from './MaterialForm.vue'
import NewMaterialDialog from './NewMaterialDialog.vue'

const { t, format } = useLocale()
const workshop = useWorkshop()
const chosenId = ref<number>()
const adding = ref(false)
const editing = shallowRef<{ banding?: Banding }>()
const chosen = computed(() => workshop.materials.find(({ id }) => id === chosenId.value) ?? workshop.materials[0])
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
        <section class="card flush">
          <header class="row apart">
            <h2>{{ t('materials.bandings') }}</h2>
            <button class="link" @click="editing = {}">{{ t('shell.add') }}</button>
          </header>
          <p v-if="workshop.bandings.length === 0" class="muted small">{{ t('materials.noBandings') }}</p>
          <table v-else>
            <tbody>
              <tr v-for="banding in workshop.bandings" :key="banding.id">
                <th scope="row">{{ banding.name }}</th>
                <td class="number">{{ format.sizeWithUnit({ length: banding.thickness }) }}</td>
                <td class="tight">
                  <ActionMenu
                    compact
                    :label="t('shell.actionsFor', { name: banding.name })"
                    :actions="[
                      { label: t('shell.edit'), run: () => (editing = { banding }) },
                      { label: t('shell.remove'), run: () => workshop.change('bandings.remove', { id: banding.id }) },
                    ]"
                  />
                </td>
              </tr>
            </tbody>
          </table>
        </section>
      </div>
      <MaterialForm :key="chosen.id" :material="chosen" />
    </div>
    <NewMaterialDialog v-if="adding" @created="chosenId = $event.id" @close="adding = false" />
    <BandingDialog v-if="editing" :banding="editing.banding" @close="editing = undefined" />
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
