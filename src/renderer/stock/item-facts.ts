import { computed, type ComputedRef } from 'vue'
import type { Item } from '../../shared/api/stock.ts'
import { useQuery } from '../composables/query.ts'
import { call } from '../host.ts'
import { useSettings } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'

type Sized = Pick<Item, 'materialId' | 'length' | 'width'>

/** An item's size in its material's unit, and its name, which is that after the material's. */
export function useItemNames(): Record<'sizeOf' | 'nameOf', (item: Sized) => string> {
  const [settings, workshop] = [useSettings(), useWorkshop()]
  const sizeOf = (item: Sized): string => settings.format.of(workshop.material(item.materialId)).sizeWithUnit(item)
  return { sizeOf, nameOf: (item) => `${workshop.materialName(item.materialId)}, ${sizeOf(item)}` }
}

/** The open plans that hold some of an item, if taking so many pieces would reach theirs. */
export function usePlansHit(item: Item, taken: () => number): ComputedRef<number[]> {
  const story = useQuery(() => (item.reserved > 0 ? call('stock.story', { code: item.code }) : undefined))
  return computed(() => (taken() > Math.max(0, item.onHand - item.reserved) ? (story.value?.reservedBy ?? []) : []))
}
