import { useEventListener } from '@vueuse/core'
import type { FileData } from '../../shared/api/operation.ts'
import { readFile } from '../browser-bridge.ts'
import { openFile } from '../host.ts'
import { useCommands } from '../stores/commands.ts'
import { useNotices } from '../stores/notices.ts'

/** Hands over a list that is dropped on the window or chosen from the menu. Returns the chooser, for a button. */
export function useListFile(take: (file: FileData) => void): () => Promise<void> {
  const notices = useNotices()
  useEventListener(window, 'drop', ({ dataTransfer }) => {
    const file = dataTransfer?.files[0]
    if (file && !document.querySelector('dialog[open]')) readFile(file, 'list').then(take, notices.fail)
  })
  async function choose(): Promise<void> {
    const file = await openFile('list')
    if (file) take(file)
  }
  useCommands().offer('import', choose)
  return choose
}
