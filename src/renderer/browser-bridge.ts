// The host's services when the interface runs in a browser, against `retalho serve`.
import type { Reply } from '../shared/api/index.ts'
import type { FileData } from '../shared/api/operation.ts'
import { type Bridge, FILE_KINDS, type FileKind } from '../shared/bridge.ts'
import { problemOf, Refusal } from '../shared/errors.ts'

export async function readFile(file: File, kind: FileKind): Promise<FileData> {
  const limit = FILE_KINDS[kind].maxBytes
  if (file.size > limit) throw new Refusal('common.fileTooLarge', { file: file.name, limit: limit / 2 ** 20 })
  const url = await new Promise<string>((resolve, reject) => {
    const reader = new FileReader()
    reader.onload = () => resolve(reader.result as string)
    reader.onerror = () => reject(new Refusal('common.fileFailed', { file: file.name, cause: reader.error!.name }))
    reader.readAsDataURL(file)
  })
  return { name: file.name, base64: url.split(',')[1] ?? '' }
}

async function call(name: string, input: unknown): Promise<Reply> {
  const token = new URLSearchParams(location.search).get('token')
  const headers = { Authorization: `Bearer ${token}`, 'Content-Type': 'application/json' }
  try {
    return await (await fetch(`/api/${name}`, { method: 'POST', headers, body: JSON.stringify(input) })).json()
  } catch {
    return { problem: { code: 'shell.hostGone' } }
  }
}

function openFile(kind: FileKind): Promise<Reply<FileData | null>> {
  return new Promise((resolve) => {
    const accept = FILE_KINDS[kind].extensions.map((extension) => `.${extension}`).join()
    const input = Object.assign(document.createElement('input'), { type: 'file', accept })
    input.oncancel = () => resolve({ value: null })
    input.onchange = () =>
      readFile(input.files![0], kind).then(
        (value) => resolve({ value }),
        (error) => resolve({ problem: problemOf(error) }),
      )
    input.click()
  })
}

async function saveFile({ name, base64 }: FileData): Promise<Reply<null>> {
  const href = URL.createObjectURL(
    new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], { type: 'application/octet-stream' }),
  )
  Object.assign(document.createElement('a'), { href, download: name }).click()
  setTimeout(() => URL.revokeObjectURL(href), 60_000)
  return { value: null }
}

export const browserBridge: Bridge = { call, openFile, saveFile, printFile: saveFile, onCommand: () => {} }
