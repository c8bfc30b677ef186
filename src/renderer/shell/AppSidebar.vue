<script setup lang="ts">
import {
  BookOpen,
  CalendarClock,
  CalendarRange,
  ChartLine,
  CircleHelp,
  ClipboardList,
  History,
  Layers,
  LoaderCircle,
  Package,
  Puzzle,
  ScanLine,
  Settings,
  ShoppingCart,
  SwatchBook,
} from 'lucide-vue-next'
import { ref, useTemplateRef } from 'vue'
import { RouterLink, useRoute, useRouter } from 'vue-router'
import logo from '../../../resources/icon.svg'
import { type Screen, SCREENS } from '../../shared/bridge.ts'
import { LIMITS } from '../../shared/limits.ts'
import { useCommands } from '../stores/commands.ts'
import { usePlanning } from '../stores/planning.ts'
import { useLocale } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'

const ICONS = {
  orders: ClipboardList,
  products: Package,
  horizon: CalendarClock,
  stock: Layers,
  rack: Puzzle,
  purchases: ShoppingCart,
  materials: SwatchBook,
  trends: ChartLine,
  periods: CalendarRange,
  ledger: BookOpen,
  replay: History,
}

defineEmits<{ help: [] }>()
const { t } = useLocale()
const [route, router, workshop, planning] = [useRoute(), useRouter(), useWorkshop(), usePlanning()]
const finder = useTemplateRef('finder')
const code = ref('')
useCommands().offer('find', () => finder.value!.focus())

const inView = (screen: Screen): boolean =>
  route.path.startsWith(`/${screen}`) || (screen === 'orders' && route.path.startsWith('/plans/'))

/** A part's label leads to its plan; any other code is a stock item's. */
async function find(): Promise<void> {
  const typed = code.value.trim()
  const planId = /^P(\d+)-\d+$/i.exec(typed)?.[1]
  code.value = ''
  if (planId) await router.push(`/plans/${planId}`)
  else workshop.shownCode = typed || undefined
}
</script>

<template>
  <nav :aria-label="t('nav.label')">
    <div class="brand"><img :src="logo" alt="" width="30" height="30" />Retalho</div>
    <form role="search" @submit.prevent="find">
      <ScanLine />
      <input
        ref="finder"
        v-model="code"
        :aria-label="t('shell.find')"
        :placeholder="t('shell.find')"
        :maxlength="LIMITS.nameLength"
        autocomplete="off"
      />
    </form>
    <template v-for="(screens, group) in SCREENS" :key="group">
      <p>{{ t(`nav.group.${group}`) }}</p>
      <RouterLink v-for="screen in screens" :key="screen" :to="`/${screen}`" :class="{ current: inView(screen) }">
        <component :is="ICONS[screen]" />{{ t(`nav.${screen}`) }}
      </RouterLink>
    </template>
    <div class="foot">
      <RouterLink v-if="planning.task.running" to="/planning" class="current"
        ><LoaderCircle />{{ t('plan.planning') }}</RouterLink
      >
      <RouterLink to="/settings" :class="{ current: inView('settings') }"
        ><Settings />{{ t('nav.settings') }}</RouterLink
      >
      <button @click="$emit('help')"><CircleHelp />{{ t('help.title') }}</button>
    </div>
  </nav>
</template>

<style scoped>
nav {
  display: flex;
  flex-direction: column;
  padding: 14px 10px 10px;
  overflow-y: auto;
  background: var(--sidebar);
  color: var(--on-sidebar);
}

.brand {
  display: flex;
  align-items: center;
  gap: 8px;
  margin: 0 6px 12px;
  color: #fff;
  font-size: 18px;
  font-weight: 680;
}

form {
  position: relative;
}

form .lucide {
  position: absolute;
  top: 9px;
  left: 10px;
}

input {
  width: 100%;
  padding-left: 35px;
  border-color: #ffffff55;
  background: none;
}

input::placeholder,
p {
  color: #a9c1bd;
}

p {
  margin: 14px 10px 3px;
  font-size: 11px;
  font-weight: 620;
  letter-spacing: 0.06em;
  text-transform: uppercase;
}

a,
button {
  display: flex;
  align-items: center;
  justify-content: start;
  gap: 10px;
  width: 100%;
  min-height: 32px;
  padding: 0 10px;
  border: 0;
  border-radius: 6px;
  background: none;
  color: inherit;
  font-weight: 500;
  text-decoration: none;
}

nav :is(a, button):hover {
  background: #ffffff12;
}

a.current {
  background: #ffffff1f;
  color: #fff;
  box-shadow: inset 3px 0 var(--brand);
}

:focus-visible {
  outline-color: var(--brand);
}

.foot {
  margin-top: auto;
  padding-top: 12px;
}
</style>
