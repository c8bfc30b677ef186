// Which copies of a section's patterns a confirmation takes. Every list has one number for each pattern.
import type { Section } from '../../shared/api/plans.ts'
import { sum } from '../../shared/collections.ts'

export function unbookedOf({ plan, progress }: Section): number[] {
  return plan.patterns.map(({ count }, index) => count - progress[index].booked)
}

export function tickedOf({ progress }: Section): number[] {
  return progress.map(({ cut, booked }) => Math.max(0, cut - booked))
}

export const totalOf = (copies: number[]): number => sum(copies, (count) => count)

/** As many of the copies as the stock on hand gives, the ticked ones first. */
export function inStockOf(section: Section, copies: number[]): number[] {
  const codes = section.plan.patterns.map(({ stock }) => section.job.stock[stock].id)
  const left = new Map<string, number>()
  const add = (code: string, pieces: number): void => void left.set(code, (left.get(code) ?? 0) + pieces)
  unbookedOf(section).forEach((count, index) => add(codes[index], count))
  for (const { code, toBuy } of section.pick) add(code, -toBuy)
  const taken = copies.map(() => 0)
  for (const wanted of [tickedOf(section), copies]) {
    wanted.forEach((count, index) => {
      const more = Math.min(Math.min(count, copies[index]) - taken[index], left.get(codes[index])!)
      taken[index] += more
      add(codes[index], -more)
    })
  }
  return taken
}
