// The settings that job files and the app's operations share.
import { z } from 'zod'
import { OBJECTIVES } from './job.ts'

const risingPeaks = (count: number): z.ZodArray<z.ZodNumber> =>
  z
    .array(z.number().min(0).max(100))
    .length(count)
    .refine((peaks) => peaks.every((peak, index) => index === 0 || peak > peaks[index - 1]), 'field.notRising')

export const fuzzyLimitsSchema = z.strictObject({
  standardWaste: risingPeaks(3),
  offcutWaste: risingPeaks(3),
  rackRatio: risingPeaks(4),
  smallRack: z.int().min(1).max(1000).optional(),
})

export const fraction = z.number().min(0).max(1)
export const weightsSchema = z.strictObject({ waste: fraction, patterns: fraction })
export const directionSchema = z.enum(['rip', 'cross'])
export const objectiveSchema = z.enum(OBJECTIVES)
export const smallLossSchema = z.strictObject({ standard: fraction, offcut: fraction })
const angle = z.number().gt(-90).lt(90)
export const endsSchema = z.tuple([angle, angle])
export const alongSchema = z.enum(['length', 'width'])
