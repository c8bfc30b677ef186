// A file is written beside its place under another name, synced, then renamed: a failure or a power cut leaves
// either the earlier file or the whole new one.
import { randomUUID } from 'node:crypto'
import * as fs from 'node:fs'
import { dirname, join } from 'node:path'
import { Refusal } from '../../shared/errors.ts'

/** Holds the id of the process that writes it. SQLite may leave a journal beside it. */
const UNFINISHED = /^\.retalho-(\d+)-[\da-f-]+\.part(-journal)?$/

/** A `Refusal` that names the file for a failure of the system; any other error as it is. */
export function explainFileError(error: unknown, file: string): unknown {
  const { code, syscall } = error as NodeJS.ErrnoException
  if (!code || !syscall) return error
  if (code === 'ENOSPC' || code === 'EDQUOT' || code === 'EFBIG') return new Refusal('disk.full', { file })
  if (code === 'EROFS') return new Refusal('disk.readOnly', { file })
  return new Refusal('common.fileFailed', { file, cause: code })
}

function sync(path: string, flags: string): void {
  const descriptor = fs.openSync(path, flags)
  try {
    fs.fsyncSync(descriptor)
  } finally {
    fs.closeSync(descriptor)
  }
}

/** Makes the names in a folder outlive a power cut. */
export function syncFolder(folder: string): void {
  try {
    sync(folder, 'r')
  } catch {
    // Windows and some network drives cannot sync a folder.
  }
}

/** Where to write what is to become `path`. */
export function unfinishedPath(path: string): string {
  return join(dirname(path), `.retalho-${process.pid}-${randomUUID()}.part`)
}

/** Gives a file that is whole its real name. */
export function putInPlace(unfinished: string, path: string, whenWhole?: () => void): void {
  sync(unfinished, 'r+')
  whenWhole?.()
  fs.renameSync(unfinished, path)
  syncFolder(dirname(path))
}

export function discard(unfinished: string): void {
  try {
    for (const suffix of ['', '-journal']) fs.rmSync(unfinished + suffix, { force: true })
  } catch {
    // It is cleared with the left-overs another time, and must not hide the failure that led here.
  }
}

function isRunning(processId: number): boolean {
  try {
    return process.kill(processId, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM'
  }
}

/** Removes the unfinished files of processes that died. In a user's folder, other programs' `.part` files stay. */
export function clearLeftOvers(folder: string, pattern = UNFINISHED): void {
  try {
    for (const name of fs.readdirSync(folder).filter((entry) => pattern.test(entry))) {
      const writer = UNFINISHED.exec(name)?.[1]
      if (!writer || !isRunning(Number(writer))) discard(join(folder, name))
    }
  } catch {
    // A folder that cannot be listed may still take a file.
  }
}

function replaceFile(path: string, bytes: Uint8Array | string, whenWhole?: () => void, mode?: number): void {
  clearLeftOvers(dirname(path))
  const unfinished = unfinishedPath(path)
  try {
    fs.writeFileSync(unfinished, bytes, { flag: 'wx', mode })
    putInPlace(unfinished, path, whenWhole)
  } catch (error) {
    discard(unfinished)
    throw error
  }
}

/** Throws a `Refusal` that names the file and the cause. `whenWhole` runs just before the rename. */
export function writeSafely(path: string, bytes: Uint8Array | string, whenWhole?: () => void): void {
  try {
    const earlier = fs.statSync(path, { throwIfNoEntry: false })
    if (!earlier) return replaceFile(path, bytes, whenWhole)
    // A pipe or a device has no contents to keep, and a rename would remove it.
    if (!earlier.isFile()) return fs.writeFileSync(path, bytes)
    // A rename would also replace a file that is protected, or a link in place of its file.
    fs.accessSync(path, fs.constants.W_OK)
    replaceFile(fs.realpathSync(path), bytes, whenWhole, earlier.mode)
  } catch (error) {
    throw explainFileError(error, path)
  }
}
