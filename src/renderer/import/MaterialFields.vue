<script setup lang="ts">
import type { Choices, MaterialMatch } from '../../shared/api/imports.ts'
import ShowMore from '../components/ShowMore.vue'
import { useFirstRows } from '../composables/first-rows.ts'
import { useLocale } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'
import MappingRow from './MappingRow.vue'

/** Undefined leaves the match to the import. */
type Pick = NonNullable<Choices['materials']>[string] | undefined

const props = defineProps<{ matches: MaterialMatch[] }>()
const emit = defineEmits<{ choose: [changes: Choices] }>()
const { t, format } = useLocale()
const workshop = useWorkshop()
const list = useFirstRows(() => props.matches, 20)

const ownName = ({ written }: MaterialMatch): string =>
  format.value.material({ ...written, name: written.name || t(`import.unnamed.${written.kind}`) })
const isOwn = (match: MaterialMatch): boolean =>
  match.target !== null && format.value.material(match.target) === ownName(match)

function pickOf(match: MaterialMatch): Pick {
  return match.target?.id ?? (isOwn(match) ? 'asWritten' : undefined)
}

function optionsOf(match: MaterialMatch): { value: Pick; label: string }[] {
  const { written, target } = match
  const created = (material: string): string => t('import.newMaterial', { material })
  // Rows with a width may be bars, whose section it is; rows without one cannot be panels.
  const known = workshop.materials.filter(({ kind }) => kind === written.kind || kind === 'bars')
  const offered = {
    value: undefined,
    label: target ? created(format.value.material(target)) : t('import.chooseMaterial'),
  }
  const exists = known.some(({ id, kind }) => kind === written.kind && workshop.materialName(id) === ownName(match))
  return [
    ...(pickOf(match) === undefined ? [offered] : []),
    ...(exists ? [] : [{ value: 'asWritten' as const, label: created(ownName(match)) }]),
    ...known.map(({ id }) => ({ value: id, label: workshop.materialName(id) })),
  ]
}

function choose({ key }: MaterialMatch, pick: Pick): void {
  if (pick !== undefined) emit('choose', { materials: { [key]: pick } })
}
</script>

<template>
  <section class="stack close">
    <h3>{{ t('import.materials') }}</h3>
    <div v-for="match in list.rows" :key="match.key">
      <MappingRow
        :model-value="pickOf(match)"
        :label="format.material({ ...match.written, name: match.written.name || t('import.noMaterial') })"
        :note="
          t('import.materialRows', { kind: t(`common.kind.${(match.target ?? match.written).kind}`), rows: match.rows })
        "
        :options="optionsOf(match)"
        @update:model-value="choose(match, $event)"
      />
      <p v-if="match.rounded" class="small">{{ t('import.roundedNote') }}</p>
      <p v-if="match.sectioned" class="small">{{ t('import.sectionedNote') }}</p>
    </div>
    <ShowMore :list />
  </section>
</template>

<style scoped>
p {
  color: var(--warn);
  text-align: right;
}
</style>
