import type { Material, MaterialSettings } from './api/materials.ts'
import { DEFAULT_RACK_POLICY, type Kind, type Size } from './cutting/job.ts'
import type { DisplayUnit } from './format.ts'
import { TICKS } from './lengths.ts'

const mm = (length: number): number => length * TICKS.mm
const inches = (length: number): number => length * TICKS.in

/** Usual for a mitre saw and a sliding table saw. */
const USUAL = {
  metric: {
    bars: { kerf: mm(3), trim: 0, minOffcut: { length: mm(300) }, stock: { length: mm(6000) } },
    panels: {
      kerf: mm(4),
      trim: mm(10),
      minOffcut: { length: mm(500), width: mm(250) },
      stock: { length: mm(2750), width: mm(1830) },
    },
  },
  imperial: {
    bars: { kerf: inches(1 / 8), trim: 0, minOffcut: { length: inches(12) }, stock: { length: inches(96) } },
    panels: {
      kerf: inches(1 / 8),
      trim: inches(1 / 4),
      minOffcut: { length: inches(20), width: inches(10) },
      stock: { length: inches(96), width: inches(48) },
    },
  },
}

const usual = (kind: Kind, unit: DisplayUnit): (typeof USUAL)['metric'][Kind] =>
  USUAL[unit === 'in' ? 'imperial' : 'metric'][kind]

export function defaultSettings(kind: Kind, unit: DisplayUnit): MaterialSettings {
  const { kerf, trim, minOffcut } = usual(kind, unit)
  return {
    grain: false,
    kerf,
    trim,
    minOffcut: { ...minOffcut },
    stages: kind === 'panels' ? 3 : null,
    exact: false,
    firstCut: null,
    sawHeight: null,
    bundle: 1,
    objective: 'offcuts',
    rackPolicy: { ...DEFAULT_RACK_POLICY },
    fuzzyLimits: null,
  }
}

export function usualStockSize(kind: Kind, unit: DisplayUnit): Size {
  return usual(kind, unit).stock
}

/** How many pieces the saw cuts at once. */
export function stackOf({
  kind,
  bundle,
  sawHeight,
  thickness,
}: Pick<Material, 'kind' | 'bundle' | 'sawHeight' | 'thickness'>): number {
  if (kind === 'bars') return bundle
  return sawHeight && thickness ? Math.max(1, Math.floor(sawHeight / thickness)) : 1
}
