import type { PlanSummary } from '../../shared/api/plans.ts'
import { range } from '../../shared/collections.ts'
import {
  CLASS_HALF_WIDTH,
  CLASS_PEAKS,
  FUZZY_TERMS,
  type FuzzyInput,
  outputHeight,
  QUALITY_CLASSES,
  type Rating,
} from '../../shared/cutting/rating.ts'
import type { Format } from '../../shared/format.ts'
import type { ChartSetup } from '../charts/ChartFigure.vue'
import { lineStyle, type Palette } from '../charts/palette.ts'

type Dataset = ChartSetup['data']['datasets'][number]

const REGION_POINTS = 240
const degree = { min: 0, max: 1.05, ticks: { stepSize: 0.5, includeBounds: false } }

function marker(label: string, x: number, { text }: Palette): Dataset {
  return {
    label,
    data: [0, 1.05].map((y) => ({ x, y })),
    borderColor: text,
    backgroundColor: text,
    borderWidth: 3,
    pointRadius: 0,
    pointStyle: 'line',
  }
}

/** One input's terms, and where the plan falls on them. */
export function membershipChart(
  { rating }: PlanSummary,
  input: FuzzyInput,
  format: Format,
  palette: Palette,
): ChartSetup {
  const peaks = rating.limits[input]
  const value = rating.inputs[input]
  const max = 1.15 * Math.max(peaks.at(-1)!, value ?? 0)
  const terms = FUZZY_TERMS[input].map((name, term) => ({
    label: format.t(`rating.term.${name}`),
    data: [0, ...peaks, max].map((x, at) => ({
      x,
      y: Number(Math.max(0, Math.min(peaks.length - 1, at - 1)) === term),
    })),
    ...lineStyle(palette, term),
    pointRadius: 0,
  }))
  const tick = (x: number | string): string =>
    input === 'rackRatio' ? format.number(Number(x), 1) : format.percent(Number(x))
  return {
    type: 'line',
    data: { datasets: value === null ? terms : [...terms, marker(format.t('rating.thisPlan'), value, palette)] },
    options: {
      events: [],
      scales: {
        x: { type: 'linear', min: 0, max, ticks: { callback: tick, maxTicksLimit: 6, includeBounds: false } },
        y: degree,
      },
    },
  }
}

/** The five classes, the region that the fired rules cut from them, and its centroid. */
export function outputChart({ rules, index, unplacedShare }: Rating, format: Format, palette: Palette): ChartSetup {
  const max = CLASS_PEAKS.at(-1)! + CLASS_HALF_WIDTH
  const classes = CLASS_PEAKS.map((peak) => ({
    data: [-1, 0, 1].map((side) => ({ x: peak + side * CLASS_HALF_WIDTH, y: Number(side === 0) })),
    borderColor: palette.series[4],
    borderWidth: 1,
    pointRadius: 0,
  }))
  const region = {
    label: format.t('rating.region'),
    data: range(REGION_POINTS + 1)
      .map((point) => (point * max) / REGION_POINTS)
      .map((x) => ({ x, y: outputHeight(rules, x) })),
    ...lineStyle(palette, 0),
    backgroundColor: `${palette.series[0]}55`,
    fill: true,
    pointRadius: 0,
  }
  const tick = (x: number | string): string | string[] => {
    const name = QUALITY_CLASSES[CLASS_PEAKS.findIndex((peak) => Math.abs(peak - Number(x)) < 1e-9)]
    return name ? [format.number(Number(x), 1), format.t(`common.class.${name}`)] : ''
  }
  return {
    type: 'line',
    data: {
      datasets: [
        marker(
          format.t(unplacedShare > 0 ? 'rating.incomplete' : 'rating.centroid', { index: format.number(index, 3) }),
          index,
          palette,
        ),
        region,
        ...classes,
      ],
    },
    options: {
      events: [],
      scales: {
        x: {
          type: 'linear',
          min: 0,
          max,
          ticks: { stepSize: CLASS_HALF_WIDTH, callback: tick, maxRotation: 0, autoSkip: false },
        },
        y: degree,
      },
      plugins: {
        legend: { position: 'bottom', labels: { usePointStyle: true, filter: ({ text }) => text !== undefined } },
      },
    },
  }
}
