import { useEventListener } from '@vueuse/core'
import { useRouter } from 'vue-router'
import { type Command, SCREENS } from '../../shared/bridge.ts'
import { bridge, call } from '../host.ts'
import { useCommands } from '../stores/commands.ts'

/** With Ctrl or Command. A browser keeps some keys to itself, so the native menu has a few more. */
const KEYS: Record<string, Command> = { k: 'find', o: 'import', p: 'print', enter: 'plan' }

/** Routes keys and native menu items to their commands, and offers those that work on every screen. */
export function useShortcuts(): void {
  const [commands, router] = [useCommands(), useRouter()]
  bridge.onCommand(commands.run)
  useEventListener(window, 'keydown', (event) => {
    const withControl = (event.ctrlKey || event.metaKey) && !event.altKey && !event.shiftKey
    const command = event.key === 'F1' ? 'help' : withControl && KEYS[event.key.toLowerCase()]
    if (!command) return
    event.preventDefault()
    commands.run(command)
  })
  for (const screen of [...Object.values(SCREENS).flat(), 'settings'] as const)
    commands.offer(`go:${screen}`, () => router.push(`/${screen}`))
  commands.offer('newOrder', async () => router.push(`/orders/${(await call('orders.create', {})).id}`))
  commands.offer('import', async () => {
    await router.push('/orders')
    commands.run('import')
  })
}
