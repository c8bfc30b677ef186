import { range } from '../../src/shared/collections.ts'
import { Random } from '../../src/solver/search/random.ts'

/** A kind of random job, drawn in the format of a job file. */
export interface JobClass {
  name: string
  draw(random: Random): object
}

export function withIds<Row extends object>(rows: Row[]): (Row & { id: string })[] {
  return rows.map((row, index) => ({ id: String(index + 1), ...row }))
}

/** The jobs of each class. A larger sample starts with the jobs of a smaller one. */
export function drawJobs(classes: JobClass[], samples: number, seed: number): object[][] {
  return classes.map(({ draw }, index) => {
    const random = new Random(seed * 1000 + index)
    return range(samples).map(() => draw(random))
  })
}
