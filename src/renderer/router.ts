import { createRouter, createWebHashHistory, type RouteLocationNormalized } from 'vue-router'
import HorizonScreen from './horizon/HorizonScreen.vue'
import LedgerScreen from './ledger/LedgerScreen.vue'
import MaterialsScreen from './materials/MaterialsScreen.vue'
import OrderScreen from './order-editor/OrderScreen.vue'
import OrdersScreen from './order-list/OrdersScreen.vue'
import ProductsScreen from './order-list/ProductsScreen.vue'
import PeriodsScreen from './periods/PeriodsScreen.vue'
import PlanningScreen from './plan/PlanningScreen.vue'
import PlanScreen from './plan/PlanScreen.vue'
import PurchasesScreen from './purchases/PurchasesScreen.vue'
import ReplayScreen from './replay/ReplayScreen.vue'
import SettingsScreen from './settings/SettingsScreen.vue'
import StockScreen from './stock/StockScreen.vue'
import TrendsScreen from './trends/TrendsScreen.vue'

const withId = ({ params }: RouteLocationNormalized): object => ({ ...params, id: Number(params.id) })

// Hash routes, as the desktop app loads the page from a file.
export const router = createRouter({
  history: createWebHashHistory(),
  routes: [
    { path: '/orders', component: OrdersScreen },
    { path: '/products', component: ProductsScreen },
    { path: '/orders/:id(\\d+)', component: OrderScreen, props: withId },
    { path: '/products/:id(\\d+)', component: OrderScreen, props: withId },
    { path: '/planning', component: PlanningScreen },
    { path: '/plans/:id(\\d+)/:tab(saw|compare|edit)?', component: PlanScreen, props: withId },
    { path: '/horizon', component: HorizonScreen },
    { path: '/stock', component: StockScreen, props: { offcut: false } },
    { path: '/rack', component: StockScreen, props: { offcut: true } },
    { path: '/purchases', component: PurchasesScreen },
    { path: '/materials', component: MaterialsScreen },
    { path: '/trends', component: TrendsScreen },
    { path: '/periods', component: PeriodsScreen },
    { path: '/ledger', component: LedgerScreen },
    { path: '/replay', component: ReplayScreen },
    { path: '/settings', component: SettingsScreen },
    { path: '/:unknown(.*)*', redirect: { path: '/orders', replace: true } },
  ],
})
