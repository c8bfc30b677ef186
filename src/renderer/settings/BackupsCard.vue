<script setup lang="ts">
import type { Backup } from '../../shared/api/settings.ts'
import ShowMore from '../components/ShowMore.vue'
import { useFirstRows } from '../composables/first-rows.ts'
import { useQuery } from '../composables/query.ts'
import { call, openFile, saveFile } from '../host.ts'
import { useNotices } from '../stores/notices.ts'
import { useLocale } from '../stores/settings.ts'
import { useWorkshop } from '../stores/workshop.ts'

const { t, format } = useLocale()
const [workshop, notices] = [useWorkshop(), useNotices()]
const found = useQuery(() => call('backups.list', {}))
const list = useFirstRows(() => found.value?.backups ?? [], 8)

async function replace(title: string, action: string, change: () => Promise<void>): Promise<void> {
  if (!(await notices.confirm({ title, text: t('backups.replaceText'), action, danger: true }))) return
  await change()
  notices.tell(t('backups.replaced'))
}

const restore = ({ name, takenAt }: Backup): Promise<void> =>
  replace(t('backups.restoreTitle', { name: format.value.moment(takenAt) }), t('backups.restore'), () =>
    workshop.change('backups.restore', { name }),
  )
const clear = (): Promise<void> =>
  replace(t('backups.clearTitle'), t('backups.clear'), () => workshop.change('workshop.clear', {}))

async function restoreFile(): Promise<void> {
  const file = await openFile('backup')
  if (file)
    await replace(t('backups.restoreTitle', { name: file.name }), t('backups.restore'), () =>
      workshop.change('backups.restoreFile', file),
    )
}
</script>

<template>
  <section v-if="found" class="card stack">
    <div>
      <h2>{{ t('backups.title') }}</h2>
      <p class="muted">{{ t('backups.about') }}</p>
    </div>
    <div class="row">
      <button @click="workshop.change('backups.create', {})">{{ t('backups.create') }}</button>
      <button @click="restoreFile">{{ t('backups.restoreFile') }}</button>
      <button @click="clear">{{ t('backups.clear') }}</button>
    </div>
    <table v-if="list.rows.length > 0">
      <tbody>
        <tr v-for="backup in list.rows" :key="backup.name">
          <th scope="row">{{ format.moment(backup.takenAt) }}</th>
          <td>{{ t(`backups.reason.${backup.reason}`) }}</td>
          <td class="number">{{ format.number(backup.bytes / 2 ** 20, 1) }} MB</td>
          <td class="tight">
            <button class="link" @click="saveFile(call('backups.download', { name: backup.name }))">
              {{ t('backups.saveCopy') }}
            </button>
          </td>
          <td class="tight">
            <button class="link" @click="restore(backup)">{{ t('backups.restore') }}</button>
          </td>
        </tr>
      </tbody>
    </table>
    <ShowMore :list />
    <p class="small muted paths">{{ t('backups.where', { database: found.database, folder: found.folder }) }}</p>
  </section>
</template>

<style scoped>
.paths {
  overflow-wrap: anywhere;
}
</style>
