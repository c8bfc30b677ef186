import type { Material, MaterialSettings, Saw, SawFields } from './api/materials.ts'
import { DEFAULT_RACK_POLICY, type Kind, type Size, type Trim } from './cutting/job.ts'
import { type DisplayUnit, isImperial } from './format.ts'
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
  USUAL[isImperial(unit) ? 'imperial' : 'metric'][kind]

export function defaultSettings(kind: Kind, unit: DisplayUnit): MaterialSettings {
  const { kerf, trim, minOffcut } = usual(kind, unit)
  return {
    grain: false,
    kerf,
    trim,
    edgeTrims: null,
    clamp: 0,
    oversize: 0,
    depth: null,
    reversible: false,
    unit: null,
    sawId: null,
    minOffcut: { ...minOffcut },
    stages: kind === 'panels' ? 3 : null,
    exact: false,
    firstCut: null,
    sawHeight: null,
    bundle: 1,
    objective: 'value',
    rackPolicy: { ...DEFAULT_RACK_POLICY },
    fuzzyLimits: null,
    smallLoss: null,
  }
}

export function usualStockSize(kind: Kind, unit: DisplayUnit): Size {
  return usual(kind, unit).stock
}

/** What a piece loses at its ends or edges. An offcut's are clean, but the clamp must hold it all the same. */
export function trimOf(
  { kind, trim, edgeTrims, clamp }: Pick<Material, 'kind' | 'trim' | 'edgeTrims' | 'clamp'>,
  offcut = false,
): Trim {
  const trims = offcut ? 0 : (edgeTrims ?? trim)
  if (kind === 'panels' || clamp === 0) return trims
  const [start, end] = typeof trims === 'number' ? [trims, trims] : trims
  // The end that the clamp holds is scrap, so the trim lies within it.
  return [start, Math.max(end, clamp)]
}

export const DEFAULT_SAW: Omit<SawFields, 'name'> = {
  kind: null,
  longestCut: null,
  narrowestStrip: null,
  thinFirst: false,
  step: null,
  pricePerCut: null,
  hourlyRate: null,
  secondsPerCut: 30,
}

/** The saw chosen for a material, or else the first made for its kind, or else the first that cuts both. */
export function sawAmong(saws: Saw[], { sawId, kind }: Pick<Material, 'sawId' | 'kind'>): Saw | undefined {
  const able = saws.filter((saw) => (saw.kind ?? kind) === kind)
  return able.find(({ id }) => id === sawId) ?? able.find((saw) => saw.kind === kind) ?? able[0]
}

/** The price of one pass of the blade, in cents that need not be whole; 0 where cutting has no price. */
export function cutCostOf(saw: Omit<SawFields, 'name'> | undefined): number {
  return saw ? (saw.pricePerCut ?? ((saw.hourlyRate ?? 0) * saw.secondsPerCut) / 3600) : 0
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
