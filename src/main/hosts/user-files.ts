// Reads the files that a user names, with the causes of failure in plain words.
import { closeSync, fstatSync, openSync, readSync } from 'node:fs'
import { Refusal } from '../../shared/errors.ts'
import { LIMITS } from '../../shared/limits.ts'
import { explainFileError } from '../files/safe-write.ts'

const CHUNK_BYTES = 1 << 20

/** Stops at the limit even where the size is not known beforehand, as with a pipe. */
export function readUserFile(file: string, maxBytes: number = LIMITS.fileBytes): Buffer {
  let descriptor: number | undefined
  try {
    descriptor = openSync(file, 'r')
    const chunks: Buffer[] = []
    const size = fstatSync(descriptor).size
    for (let total = 0; Math.max(size, total) <= maxBytes;) {
      const chunk = Buffer.allocUnsafe(CHUNK_BYTES)
      const read = readSync(descriptor, chunk)
      if (read === 0) return Buffer.concat(chunks)
      chunks.push(chunk.subarray(0, read))
      total += read
    }
    throw new Refusal('common.fileTooLarge', { file, limit: maxBytes / 2 ** 20 })
  } catch (error) {
    throw explainFileError(error, file)
  } finally {
    if (descriptor !== undefined) closeSync(descriptor)
  }
}
