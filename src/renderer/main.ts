import '@fontsource-variable/inter/wght.css'
import { createPinia } from 'pinia'
import { createApp } from 'vue'
import { router } from './router.ts'
import AppShell from './shell/AppShell.vue'
import { useNotices } from './stores/notices.ts'
import './styles/theme.css'
import './styles/base.css'
import './styles/controls.css'
import './styles/layout.css'

const app = createApp(AppShell).use(createPinia()).use(router)
// Vue also routes here what an event handler's promise rejects with, so a refused action needs no catch of its own.
app.config.errorHandler = (error) => useNotices().fail(error)
app.mount('#app')
