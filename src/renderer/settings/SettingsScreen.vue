<script setup lang="ts">
import { LABEL_FORMATS, PAPERS } from '../../shared/media.ts'
import AppPage from '../components/AppPage.vue'
import NumberField from '../components/NumberField.vue'
import SelectField from '../components/SelectField.vue'
import TextField from '../components/TextField.vue'
import PeriodSpanField from '../periods/PeriodSpanField.vue'
import { useLocale, useSettings } from '../stores/settings.ts'
import BackupsCard from './BackupsCard.vue'
import LocaleFields from './LocaleFields.vue'
import { useSettingProps } from './setting-props.ts'

const { t } = useLocale()
const [settings, setting] = [useSettings(), useSettingProps()]
</script>

<template>
  <AppPage :title="t('nav.settings')" class="settings">
    <section class="card stack">
      <h2>{{ t('settings.general') }}</h2>
      <div class="fields">
        <LocaleFields />
        <SelectField
          v-bind="setting('theme')"
          :label="t('settings.theme')"
          :options="
            (['system', 'light', 'dark'] as const).map((value) => ({ value, label: t(`settings.theme.${value}`) }))
          "
        />
        <PeriodSpanField />
        <NumberField
          v-bind="setting('searchSeconds')"
          class="double"
          kind="seconds"
          :label="t('settings.searchSeconds')"
          :hint="t('settings.searchSecondsHint')"
        />
        <TextField
          v-bind="setting('offcutLocation')"
          class="double"
          :label="t('stock.offcutLocation')"
          :hint="t('stock.offcutLocationHint')"
        />
      </div>
    </section>
    <section class="card stack">
      <h2>{{ t('settings.printing') }}</h2>
      <div class="fields">
        <TextField v-bind="setting('workshopName')" class="double" :label="t('settings.workshopName')" />
        <TextField v-bind="setting('workshopContact')" class="double" :label="t('export.contact')" />
        <SelectField
          v-bind="setting('paper')"
          :label="t('settings.paper')"
          :options="PAPERS.map((value) => ({ value, label: t(`settings.paper.${value}`) }))"
        />
        <SelectField
          v-bind="setting('labelFormat')"
          class="whole"
          :label="t('plan.labels')"
          :options="LABEL_FORMATS.map((value) => ({ value, label: t(`export.labelFormat.${value}`) }))"
        />
      </div>
      <label class="check">
        <input
          type="checkbox"
          :checked="settings.values!.sheetPerPage"
          @change="settings.update({ sheetPerPage: !settings.values!.sheetPerPage })"
        />
        {{ t('export.sheetPerPage') }}
      </label>
    </section>
    <BackupsCard />
  </AppPage>
</template>

<style scoped>
.settings {
  max-width: 1080px;
}
</style>
