import type { materialOperations } from '../../shared/api/materials.ts'
import type { Handlers } from '../core.ts'
import { listBandings, removeBanding, saveBanding } from '../inventory/bandings.ts'
import { createMaterial, listMaterials, removeMaterial, updateMaterial } from '../inventory/materials.ts'
import { listSaws, removeSaw, saveSaw } from '../inventory/saws.ts'

export const materialHandlers: Handlers<keyof typeof materialOperations> = {
  'materials.list': ({ store }) => listMaterials(store),
  'materials.create': ({ store }, fields) => createMaterial(store, fields),
  'materials.update': ({ store }, changes) => updateMaterial(store, changes),
  'materials.remove': ({ store }, { id }) => removeMaterial(store, id),
  'bandings.list': ({ store }) => listBandings(store),
  'bandings.save': ({ store }, banding) => saveBanding(store, banding),
  'bandings.remove': ({ store }, { id }) => removeBanding(store, id),
  'saws.list': ({ store }) => listSaws(store),
  'saws.save': ({ store }, saw) => saveSaw(store, saw),
  'saws.remove': ({ store }, { id }) => removeSaw(store, id),
}
