import type { Kind } from '../../shared/cutting/job.ts'
import type { MessageKey } from '../../shared/messages/translate.ts'
import { call } from '../host.ts'
import { useLocale } from '../stores/settings.ts'
import { useQuery } from './query.ts'

export interface MethodOption {
  value: string
  label: string
  about: string
}

export function useMethodOption(): (id: string) => MethodOption {
  const { t } = useLocale()
  return (id) => ({ value: id, label: t(`method.${id}` as MessageKey), about: t(`method.${id}.about` as MessageKey) })
}

/** The methods for a kind of material, `auto` first. */
export function useMethods(): (kind: Kind) => MethodOption[] {
  const [methods, optionOf] = [useQuery(() => call('methods.list', {})), useMethodOption()]
  return (kind) => (methods.value ?? []).filter((method) => method.kind === kind).map(({ id }) => optionOf(id))
}
