/** Unrolled, since most of a pivot's time is spent here. */
function subtract(target: Float64Array, source: Float64Array, factor: number): void {
  let column = 0
  for (; column + 3 < source.length; column += 4) {
    target[column] -= factor * source[column]
    target[column + 1] -= factor * source[column + 1]
    target[column + 2] -= factor * source[column + 2]
    target[column + 3] -= factor * source[column + 3]
  }
  for (; column < source.length; column++) target[column] -= factor * source[column]
}

/** The inverse of a simplex basis, held in full: for a few hundred rows nothing is quicker. */
export class BasisInverse {
  private readonly rows: Float64Array[]
  private readonly nonZero: Int32Array

  /** Starts as the identity. */
  constructor(size: number) {
    const entries = new Float64Array(size * size)
    this.rows = Array.from({ length: size }, (_, row) => entries.subarray(row * size, (row + 1) * size))
    this.nonZero = new Int32Array(size)
    this.reset()
  }

  reset(): void {
    this.rows.forEach((entries, row) => (entries.fill(0)[row] = 1))
  }

  row(index: number): Float64Array {
    return this.rows[index]
  }

  /** The inverse times the sparse column in `from` to `to` of `indexes` and `values`. */
  apply(indexes: number[], values: number[], from: number, to: number, result: Float64Array): void {
    for (let row = 0; row < result.length; row++) {
      const entries = this.rows[row]
      let total = 0
      for (let entry = from; entry < to; entry++) total += entries[indexes[entry]] * values[entry]
      result[row] = total
    }
  }

  /** Puts a column in the basis at `pivotRow`. `applied` is the inverse times that column. */
  exchange(pivotRow: number, applied: Float64Array): void {
    const { rows, nonZero } = this
    const source = rows[pivotRow]
    let count = 0
    for (let column = 0; column < source.length; column++) {
      if (Math.abs(source[column]) < 1e-13) source[column] = 0
      else source[(nonZero[count++] = column)] /= applied[pivotRow]
    }
    for (let row = 0; row < rows.length; row++) {
      const factor = applied[row]
      if (row === pivotRow || Math.abs(factor) < 1e-13) continue
      const target = rows[row]
      if (count > 0.6 * source.length) subtract(target, source, factor)
      else for (let entry = 0; entry < count; entry++) target[nonZero[entry]] -= factor * source[nonZero[entry]]
    }
  }
}
