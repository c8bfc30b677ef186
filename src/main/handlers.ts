// Ties each declared operation to the code that does it.
import { readFileSync } from 'node:fs'
import type { Checked, OperationName, Output } from '../shared/api/index.ts'
import { listMethods } from '../solver/kinds.ts'
import { blankWorkshop, exampleWorkshop } from './example.ts'
import { exportHandlers } from './files/export/handlers.ts'
import { importHandlers } from './files/import/handlers.ts'
import { backupFolder, backupPath, listBackups, takeBackup } from './inventory/backups.ts'
import { listBandings, removeBanding, saveBanding } from './inventory/bandings.ts'
import { cancelExpected, expectReceipt } from './inventory/expected.ts'
import { historyOf } from './inventory/history.ts'
import { listItems, removeItem, updateItem } from './inventory/items.ts'
import { journalPage, storyOf } from './inventory/journal.ts'
import { saveLines } from './inventory/lines.ts'
import { createMaterial, listMaterials, removeMaterial, updateMaterial } from './inventory/materials.ts'
import { openInMemory } from './inventory/open.ts'
import * as orders from './inventory/orders.ts'
import { closePeriod, readPeriods } from './inventory/periods.ts'
import { updateSettings } from './inventory/settings.ts'
import { statementsOf } from './inventory/statement.ts'
import { addStock, adjust, receive, scrap } from './inventory/stock.ts'
import { bookPlan } from './planning/booking.ts'
import { startComparison } from './planning/compare.ts'
import { startHorizon } from './planning/horizon/index.ts'
import { recordMiscut } from './planning/miscut.ts'
import { viewPlan } from './planning/plan-view.ts'
import { startPlanning } from './planning/planner.ts'
import { chooseSolution, discardPlan, tickPattern } from './planning/plans.ts'
import { purchaseList } from './planning/purchases.ts'
import { startReplay } from './planning/replay.ts'
import { undoPlan } from './planning/undo.ts'
import type { Workshop } from './workshop.ts'

export type Handlers<Names extends OperationName = OperationName> = {
  [Name in Names]: (workshop: Workshop, input: Checked<Name>) => Output<Name> | Promise<Output<Name>>
}

const readBackup = ({ store }: Workshop, name: string): Buffer => readFileSync(backupPath(store.db.name, name))
const restore = (workshop: Workshop, name: string, bytes: Buffer): Promise<void> =>
  workshop.replaceWith(openInMemory(workshop.store.now, { name, bytes }))

export const HANDLERS: Handlers = {
  ...exportHandlers,
  ...importHandlers,

  'settings.get': (workshop) => workshop.settings(),
  'settings.update': ({ store, systemLanguage }, changes) => updateSettings(store, changes, systemLanguage),
  'backups.list': ({ store: { db } }) => ({
    database: db.name,
    folder: backupFolder(db.name),
    backups: listBackups(db.name),
  }),
  'backups.create': (workshop) => workshop.exclusively(() => takeBackup(workshop.store, 'manual')),
  'backups.download': (workshop, { name }) => ({
    name: `retalho-${name}`,
    base64: readBackup(workshop, name).toString('base64'),
  }),
  'backups.restore': (workshop, { name }) => restore(workshop, name, readBackup(workshop, name)),
  'backups.restoreFile': (workshop, { name, base64 }) => restore(workshop, name, Buffer.from(base64, 'base64')),
  'workshop.loadExample': async (workshop) => workshop.replaceWith(await exampleWorkshop(workshop)),
  'workshop.clear': (workshop) => workshop.replaceWith(blankWorkshop(workshop)),

  'materials.list': ({ store }) => listMaterials(store),
  'materials.create': ({ store }, fields) => createMaterial(store, fields),
  'materials.update': ({ store }, changes) => updateMaterial(store, changes),
  'materials.remove': ({ store }, { id }) => removeMaterial(store, id),
  'bandings.list': ({ store }) => listBandings(store),
  'bandings.save': ({ store }, banding) => saveBanding(store, banding),
  'bandings.remove': ({ store }, { id }) => removeBanding(store, id),

  'stock.list': ({ store }, filter) => listItems(store, filter),
  'stock.add': ({ store }, input) => addStock(store, input),
  'stock.update': ({ store }, changes) => updateItem(store, changes),
  'stock.remove': ({ store }, { id }) => removeItem(store, id),
  'stock.receive': ({ store }, input) => receive(store, input),
  'stock.scrap': ({ store }, input) => scrap(store, input),
  'stock.correct': ({ store }, { reason, ...found }) => adjust(store, 'correction', { counts: [found], reason }),
  'stock.count': ({ store }, input) => adjust(store, 'count', input),
  'stock.story': ({ store }, { code }) => storyOf(store, code),
  'purchases.list': ({ store }) => purchaseList(store),
  'purchases.expect': ({ store }, input) => expectReceipt(store, input),
  'purchases.cancel': ({ store }, { id }) => cancelExpected(store, id),

  'ledger.journal': ({ store }, filter) => journalPage(store, filter),
  'periods.list': ({ store }) => readPeriods(store).list,
  'periods.close': ({ store }) => closePeriod(store),
  'periods.statement': ({ store }, { number }) => store.read(() => statementsOf(store, number)),
  'periods.history': ({ store }, { materialId, periods }) => store.read(() => historyOf(store, materialId, periods)),

  'orders.list': ({ store }, filter) => orders.listOrders(store, filter),
  'orders.get': ({ store }, { id }) => orders.getOrder(store, id),
  'orders.create': (workshop, fields) =>
    orders.createOrder(workshop.store, fields, (id) =>
      workshop.format().t(fields.product ? 'inventory.productName' : 'inventory.orderName', { id }),
    ),
  'orders.update': ({ store }, changes) => orders.updateOrder(store, changes),
  'orders.remove': ({ store }, { id }) => orders.removeOrder(store, id),
  'orders.copy': ({ store }, input) => orders.copyOrder(store, input),
  'orders.saveLines': ({ store }, input) => saveLines(store, input),
  'orders.addProduct': ({ store }, input) => orders.addProduct(store, input),
  'orders.waitingParts': ({ store }) => orders.listWaitingParts(store),

  'methods.list': listMethods,
  'plans.start': startPlanning,
  'plans.get': ({ store }, { id }) => viewPlan(store, id),
  'plans.choose': ({ store }, { planId, materialId, alternative }) =>
    chooseSolution(store, planId, materialId, alternative),
  'plans.tick': ({ store }, input) => tickPattern(store, input),
  'plans.discard': ({ store }, { id }) => discardPlan(store, id),
  'plans.book': ({ store }, input) => bookPlan(store, input),
  'plans.undo': ({ store }, { id }) => undoPlan(store, id),
  'plans.miscut': ({ store }, input) => recordMiscut(store, input),
  'compare.start': startComparison,
  'compare.adopt': ({ tasks }, { taskId, method }) => void tasks.adopt(taskId, method),
  'horizon.start': startHorizon,
  'horizon.adopt': ({ tasks }, { taskId }) => ({ planId: tasks.adopt(taskId) }),
  'replay.start': startReplay,
  'tasks.get': ({ tasks }, { taskId, seen }) => tasks.get(taskId).state(seen),
  'tasks.stop': ({ tasks }, { taskId }) => tasks.get(taskId).stop(),
}
