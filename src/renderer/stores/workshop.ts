import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import type { Input, OperationName, Output } from '../../shared/api/index.ts'
import type { Banding, Material, Saw } from '../../shared/api/materials.ts'
import { call } from '../host.ts'
import { useSettings } from './settings.ts'

/** What every screen needs of the workshop, and word that any of its data has changed. */
export const useWorkshop = defineStore('workshop', () => {
  const settings = useSettings()
  const allMaterials = shallowRef<Material[]>([])
  const bandings = shallowRef<Banding[]>([])
  const saws = shallowRef<Saw[]>([])
  const materials = computed(() => allMaterials.value.filter(({ archived }) => !archived))
  const byId = computed(() => new Map(allMaterials.value.map((material) => [material.id, material])))
  /** Queries run again when it rises. */
  const revision = ref(0)
  /** The stock item whose story is open. */
  const shownCode = ref<string>()

  async function refresh(): Promise<void> {
    const [loadedMaterials, loadedBandings, loadedSaws] = await Promise.all([
      call('materials.list', {}),
      call('bandings.list', {}),
      call('saws.list', {}),
      settings.load(),
    ])
    allMaterials.value = loadedMaterials
    bandings.value = loadedBandings
    saws.value = loadedSaws
    revision.value++
  }

  /** Calls an operation that writes. A refusal refreshes too: it often means that the screen was out of date. */
  async function change<Name extends OperationName>(name: Name, input: Input<Name>): Promise<Output<Name>> {
    try {
      return await call(name, input)
    } finally {
      await refresh()
    }
  }

  const material = (id: number | null | undefined): Material | undefined => byId.value.get(id ?? 0)
  const materialName = (id: number | null): string => (material(id) ? settings.format.material(material(id)!) : '')

  return { materials, bandings, saws, revision, shownCode, refresh, change, material, materialName }
})
