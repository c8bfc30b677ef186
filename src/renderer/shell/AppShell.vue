<script setup lang="ts">
import { useEventListener } from '@vueuse/core'
import { ref, useTemplateRef, watch, watchEffect } from 'vue'
import { RouterView, useRoute } from 'vue-router'
import LostWarning from '../settings/LostWarning.vue'
import ItemStory from '../stock/ItemStory.vue'
import { useCommands } from '../stores/commands.ts'
import { useNotices } from '../stores/notices.ts'
import { useSettings } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'
import AppNotices from './AppNotices.vue'
import AppSidebar from './AppSidebar.vue'
import HelpDialog from './HelpDialog.vue'
import { useShortcuts } from './shortcuts.ts'

const [settings, workshop, notices, route] = [useSettings(), useWorkshop(), useNotices(), useRoute()]
const main = useTemplateRef('main')
const helping = ref(false)
useShortcuts()
useCommands().offer('help', () => (helping.value = true))

const refresh = (): Promise<void> => workshop.refresh().catch(notices.fail)
void refresh()
// The command line may have changed the data while the window was in the background.
useEventListener(window, 'focus', refresh)
// A file dropped where no screen takes it must not replace the page.
useEventListener(
  window,
  ['dragover', 'drop'],
  (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault(),
)

watchEffect(() => {
  document.documentElement.lang = settings.format.language
  document.documentElement.dataset.theme = settings.dark ? 'dark' : 'light'
})

/** A plan's tabs are one screen. */
const screenKey = (): string => route.path.split('/').slice(0, 3).join('/')
watch(screenKey, () => {
  workshop.shownCode = undefined
  main.value?.scrollTo(0, 0)
  main.value?.focus()
})
</script>

<template>
  <div v-if="workshop.revision > 0" class="shell">
    <AppSidebar @help="helping = true" />
    <main ref="main" tabindex="-1">
      <LostWarning />
      <RouterView :key="screenKey()" />
      <div id="menus" />
    </main>
    <ItemStory
      v-if="workshop.shownCode"
      :key="workshop.shownCode"
      :code="workshop.shownCode"
      @close="workshop.shownCode = undefined"
    />
    <HelpDialog v-if="helping" @close="helping = false" />
  </div>
  <AppNotices />
</template>

<style scoped>
.shell {
  display: grid;
  grid-template-columns: 204px minmax(0, 1fr);
  height: 100vh;
}

main {
  position: relative;
  overflow: auto;
}
</style>
