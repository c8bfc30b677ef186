// Bytes to text. Unicode shows itself. Anything else is taken as Windows-1252, the code page of Western spreadsheets,
// but only if the result looks like Western words.
import { isUtf8 } from 'node:buffer'
import type { Doubt } from '../../../../shared/api/imports.ts'
import { Refusal } from '../../../../shared/errors.ts'
import { type Encoding, ENCODINGS } from '../../../../shared/list-fields.ts'

export interface Decoded {
  text: string
  encoding: Encoding
  doubt?: Doubt
}

const WESTERN = 'áàâãäçéèêëíîïñóôõöúùûüøßìòœÁÀÂÃÄÇÉÈÊÍÑÓÔÕÖÚÜØºª°²³×½¼¾€£§®™µ·¿¡´«»–—“”‘’…•\u00A0'
const NOT_WESTERN = new RegExp(
  [
    `[^\\0-\\x7F${WESTERN}]`,
    // Other scripts come out as runs of accents, UTF-8 with a stray byte as pairs, and Mac accents as punctuation.
    '[À-ÿ][^\\0-\\x7F]{2}',
    '[ÂÃ][\u00A0-¿€–—“”‘’…•™]',
    '[a-z][–—“”‘•™Æ][a-z]',
    '[a-z]{2}’[a-z]{2}',
  ].join('|'),
)

export function markedEncoding(bytes: Buffer): Encoding | undefined {
  const start = bytes.toString('hex', 0, 3)
  if (start === 'efbbbf') return 'utf-8'
  if (start.startsWith('fffe')) return 'utf-16le'
  if (start.startsWith('feff')) return 'utf-16be'
  // With no mark, UTF-16 still shows in the zero beside every Latin letter.
  const head = bytes.subarray(0, 400)
  const zeros = (parity: number): number => head.filter((byte, at) => byte === 0 && at % 2 === parity).length
  if (zeros(1) > head.length / 4 && zeros(0) < head.length / 20) return 'utf-16le'
  return zeros(0) > head.length / 4 && zeros(1) < head.length / 20 ? 'utf-16be' : undefined
}

function doubtAt(text: string, index: number): Doubt | undefined {
  if (index < 0) return undefined
  const before = text.slice(0, index).split(/\r\n|\r|\n/)
  const around = before.at(-1)!.slice(-12) + text.slice(index, index + 12).split(/[\r\n]/)[0]
  return { choice: 'encoding', code: 'import.doubt.encoding', values: { row: before.length, text: around } }
}

/** Writers declare UTF-8 whatever they write, so only another declaration is believed. */
function declaredEncoding(bytes: Buffer): Encoding | undefined {
  const label = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(bytes.toString('latin1', 0, 100))?.[1].toLowerCase()
  return ENCODINGS.find(
    (name) => name === label?.replace(/^(iso-8859-1|latin1)$/, 'windows-1252') && !name.startsWith('utf'),
  )
}

function decode(bytes: Buffer, chosen?: Encoding): Decoded {
  const marked = markedEncoding(bytes)
  const encoding = chosen ?? marked ?? 'utf-8'
  const text = new TextDecoder(encoding).decode(bytes)
  if (chosen || (encoding === 'utf-8' && isUtf8(bytes))) return { text, encoding }
  if (marked) return { text, encoding, doubt: doubtAt(text, text.indexOf('\uFFFD')) }
  const western = new TextDecoder('windows-1252').decode(bytes)
  return { text: western, encoding: 'windows-1252', doubt: doubtAt(western, western.search(NOT_WESTERN)) }
}

export function decodeText(bytes: Buffer, chosen?: Encoding): Decoded {
  const decoded = decode(bytes, chosen ?? (isUtf8(bytes) ? undefined : declaredEncoding(bytes)))
  const head = decoded.text.slice(0, 2000)
  const controls = head.match(/[^\P{Cc}\s]/gu)?.length ?? 0
  if (!chosen && controls > 4 + head.length / 20) throw new Refusal('import.unknownFormat')
  return decoded
}
