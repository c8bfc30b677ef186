<script setup lang="ts">
// One cut in words: what to do before it, how to set the saw, and what comes off.
import { computed } from 'vue'
import type { Section } from '../../shared/api/plans.ts'
import { isMitred } from '../../shared/cutting/job.ts'
import { angleLabel, matchLabel, partLabel } from '../../shared/drawing.ts'
import { cutName, type Step } from '../../shared/sawing.ts'
import { useLocale } from '../stores/settings.ts'

const props = defineProps<{ section: Section; index: number; step: Step; number: number }>()
const { t, format: locale } = useLocale()
const format = computed(() => locale.value.of(props.section.material))
const pattern = computed(() => props.section.plan.patterns[props.index])
const joined = (...texts: unknown[]): string => texts.filter(Boolean).join(' · ')

const before = computed(() => {
  const { cut, takesUp, keepsFence, newAngle } = props.step
  return joined(
    t('saw.step', { number: props.number, count: pattern.value.cuts.length }),
    t(takesUp ? 'saw.takes' : 'saw.onPiece', { size: format.value.size(cut.piece) }),
    cut.turned && t('saw.turns'),
    newAngle && t(`saw.${newAngle}`),
    keepsFence && t('saw.sameFence', { kind: props.section.job.kind }),
  )
})

const setting = computed(() => {
  const [{ job }, { cut }] = [props.section, props.step]
  return joined(
    cut.squares ? t('saw.squares', { kind: job.kind }) : cutName(job, cut, format.value),
    isMitred(job) && angleLabel(cut.angle ?? 0, format.value),
    !cut.squares && `${t('saw.fence', { kind: job.kind })} ${format.value.sizeWithUnit({ length: cut.fence })}`,
  )
})

const freed = computed(() => {
  const { section, step, index } = props
  const parts = step.parts.map((placed) => {
    const info = section.parts[pattern.value.parts[placed].part]
    return joined(partLabel(info), info.unitName, matchLabel(info, format.value))
  })
  const offcuts = step.offcuts.map((offcut) => `${t('common.offcut')} ${section.offcutCodes[index]?.[offcut] ?? ''}`)
  return [...parts, ...offcuts].join('; ')
})
</script>

<template>
  <p class="muted nowrap">{{ before }}</p>
  <p class="instruction">{{ setting }}</p>
  <p class="freed">{{ freed && t('saw.frees', { pieces: freed }) }}</p>
</template>

<style scoped>
.instruction {
  font-size: 24px;
  font-weight: 660;
}

/* The drawing below must not jump from one cut to the next. */
.freed {
  min-height: 1lh;
}
</style>
