import { defineStore } from 'pinia'
import { onScopeDispose } from 'vue'
import type { Command } from '../../shared/bridge.ts'
import { useNotices } from './notices.ts'

/** Menu items and shortcuts go to the component that last offered to handle them. */
export const useCommands = defineStore('commands', () => {
  const offers = new Set<{ command: Command; run: () => unknown }>()
  const notices = useNotices()

  /** For as long as the calling component lives. */
  function offer(command: Command, run: () => unknown): void {
    const entry = { command, run }
    offers.add(entry)
    onScopeDispose(() => offers.delete(entry))
  }

  function run(command: Command): void {
    if (document.querySelector('dialog[open]')) return
    Promise.resolve([...offers].findLast((entry) => entry.command === command)?.run()).catch(notices.fail)
  }

  return { offer, run }
})
