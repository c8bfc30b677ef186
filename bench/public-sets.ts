// Reads public instances from a folder that holds a folder for each set. docs/benchmarks.md says where to get them.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { basename, extname, join } from 'node:path'
import { range } from '../src/shared/collections.ts'
import type { Kind } from '../src/shared/cutting/job.ts'
import { withIds } from './generators/job-class.ts'

export interface Instance {
  name: string
  /** As in a job file. */
  job: { kind: Kind; [field: string]: unknown }
}

export interface PublicSet {
  name: string
  instances: (Instance & { known?: { pieces: number; patterns?: number } })[]
}

/** The numbers that each line starts with. Blank lines are skipped. */
function numbersIn(text: string): number[][] {
  return text
    .split('\n')
    .map((line) => /^[\d\s]*/.exec(line)![0].trim())
    .filter(Boolean)
    .map((line) => line.split(/\s+/).map(Number))
}

/** BPPLIB's: the number of rows, the bar's length, then a row for each part, with its quantity if that is not 1. */
function readBarInstance(name: string, text: string): Instance[] {
  const [[count] = [], [length] = [], ...rows] = numbersIn(text)
  if (rows.length !== count) throw new Error(`it announces ${count ?? 'no'} rows of parts and has ${rows.length}`)
  const parts = [...Map.groupBy(rows, ([size]) => size)].map(([size, alike]) => ({
    length: size,
    quantity: alike.reduce((total, [, quantity = 1]) => total + quantity, 0),
  }))
  return [{ name, job: { kind: 'bars', objective: 'material', stock: withIds([{ length }]), parts: withIds(parts) } }]
}

/** The 2bp format: for each instance its class, its number of parts, its own number, the sheet, then the parts. */
function readPanelInstances(name: string, text: string): Instance[] {
  const lines = numbersIn(text)
  const instances: Instance[] = []
  while (lines.length > 0) {
    const [, [count] = [], [number] = [], [width, length] = []] = lines.splice(0, 4)
    if (!(lines.length >= count)) throw new Error(`instance ${instances.length + 1} ends early`)
    const parts = range(count)
      .map(() => lines.shift()!)
      .map(([height, across]) => ({ length: across, width: height, quantity: 1 }))
    instances.push({
      name: `${name}_${count}_${number}`,
      job: {
        kind: 'panels',
        objective: 'material',
        stages: 3,
        stock: withIds([{ length, width }]),
        parts: withIds(parts),
      },
    })
  }
  return instances
}

const READERS: Record<string, (name: string, text: string) => Instance[]> = {
  '.txt': readBarInstance,
  '.2bp': readPanelInstances,
  '.json': (name, text) => [{ name, job: JSON.parse(text) }],
}

function readSet(folder: string): PublicSet {
  const knownFile = join(folder, 'known.csv')
  const rows = existsSync(knownFile)
    ? readFileSync(knownFile, 'utf8')
        .trim()
        .split(/\r?\n/)
        .map((line) => line.split(','))
    : []
  const known = new Map(
    rows.map(([name, pieces, patterns]) => [name, { pieces: Number(pieces), patterns: Number(patterns) || undefined }]),
  )
  const instances = readdirSync(folder)
    .sort()
    .flatMap((file) => {
      const [path, extension] = [join(folder, file), extname(file)]
      try {
        return READERS[extension]?.(basename(file, extension), readFileSync(path, 'utf8')) ?? []
      } catch (error) {
        throw new Error(`${path}: ${(error as Error).message}`, { cause: error })
      }
    })
  return {
    name: basename(folder),
    instances: instances.map((instance) => ({ ...instance, known: known.get(instance.name) })),
  }
}

export function readPublicSets(folder: string): PublicSet[] {
  const names = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isDirectory())
  return names
    .map(({ name }) => name)
    .sort()
    .map((name) => readSet(join(folder, name)))
}
