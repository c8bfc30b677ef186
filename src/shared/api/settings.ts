import { z } from 'zod'
import { DISPLAY_UNITS } from '../format.ts'
import { LABEL_FORMATS, PAPERS } from '../media.ts'
import { LANGUAGES } from '../messages/translate.ts'
import { count, type FileData, label, name, seconds, takes } from './operation.ts'

const settingsSchema = z.strictObject({
  workshopName: label,
  /** Printed on quotes, under the name. */
  workshopContact: label,
  language: z.enum(LANGUAGES),
  unit: z.enum(DISPLAY_UNITS),
  currency: z.string().regex(/^[A-Z]{3}$/),
  theme: z.enum(['system', 'light', 'dark']),
  paper: z.enum(PAPERS),
  labelFormat: z.enum(LABEL_FORMATS),
  /** In the workshop PDF. */
  sheetPerPage: z.boolean(),
  period: z.enum(['week', 'month', 'manual']),
  /** The longest search for one order. */
  searchSeconds: seconds,
  /** Saw cycles in one period; 0 for no limit. */
  sawCapacity: count,
  /** The cost of holding a finished part for one period, as a fraction of its material's price. */
  holdingRate: z.number().min(0).max(10),
  /** Where new offcuts are put. Empty: with the material's other offcuts. */
  offcutLocation: label,
})
export type Settings = z.infer<typeof settingsSchema>

export const BACKUP_REASONS = ['automatic', 'manual', 'migration', 'restore'] as const

export interface Backup {
  name: string
  reason: (typeof BACKUP_REASONS)[number]
  /** ISO 8601. */
  takenAt: string
  bytes: number
}

export const settingsOperations = {
  'settings.get': takes({}).gives<Settings>(),
  'settings.update': takes(settingsSchema.partial().shape).gives<Settings>(),
  /** `lost`: the database was found empty or missing although it has backups, and is empty still. */
  'backups.list': takes({}).gives<{ database: string; folder: string; backups: Backup[]; lost: boolean }>(),
  'backups.create': takes({}).gives<Backup>(),
  'backups.download': takes({ name }).gives<FileData>(),
  'backups.restore': takes({ name }).gives(),
  'backups.restoreFile': takes({ name, base64: z.string() }).gives(),
  'workshop.loadExample': takes({}).gives(),
  /** Starts over with no materials, stock or orders, after a backup. */
  'workshop.clear': takes({}).gives(),
}
