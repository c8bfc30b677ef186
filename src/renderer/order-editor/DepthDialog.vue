<script setup lang="ts">
import { reactive } from 'vue'
import type { Material } from '../../shared/api/materials.ts'
import AppDialog from '../components/AppDialog.vue'
import MitreFields from '../materials/MitreFields.vue'
import { useLocale } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'

const props = defineProps<{ material: Material }>()
const { t } = useLocale()
const workshop = useWorkshop()
const fields = reactive({ depth: props.material.depth, reversible: props.material.reversible })
</script>

<template>
  <AppDialog
    :title="material.name"
    :action="t('shell.save')"
    :submit="() => workshop.change('materials.update', { id: material.id, ...fields })"
  >
    <MitreFields :material="{ ...material, ...fields }" required @change="Object.assign(fields, $event)" />
  </AppDialog>
</template>
