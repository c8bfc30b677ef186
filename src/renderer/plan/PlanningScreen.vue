<script setup lang="ts">
import { computed, ref } from 'vue'
import { useRouter } from 'vue-router'
import AppPage from '../components/AppPage.vue'
import TaskProgress from '../components/TaskProgress.vue'
import { usePlanning } from '../stores/planning.ts'
import { useLocale } from '../stores/settings.ts'
import SectionPatterns from './SectionPatterns.vue'
import SectionPicker from './SectionPicker.vue'

const { t } = useLocale()
const { task } = usePlanning()
const shown = ref(0)
const sections = computed(() => task.result?.sections ?? [])
if (!task.running) void useRouter().replace('/orders')
</script>

<template>
  <AppPage :title="t('plan.planning')">
    <TaskProgress :task :label="t('plan.searching')" :stop-label="t('plan.stopAndKeep')" />
    <template v-if="sections[shown]">
      <SectionPicker v-model="shown" :sections />
      <SectionPatterns :key="shown" :section="sections[shown]" />
    </template>
  </AppPage>
</template>
