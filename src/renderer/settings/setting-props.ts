import type { Settings } from '../../shared/api/settings.ts'
import { useSettings } from '../stores/settings.ts'

type SettingProps = <Key extends keyof Settings>(
  key: Key,
) => { modelValue: Settings[Key]; 'onUpdate:modelValue': (value: Settings[Key]) => unknown }

/** Gives the props that make a field show one setting and save it as it changes. */
export function useSettingProps(): SettingProps {
  const settings = useSettings()
  return (key) => ({
    modelValue: settings.values![key],
    'onUpdate:modelValue': (value) => settings.update({ [key]: value }),
  })
}
