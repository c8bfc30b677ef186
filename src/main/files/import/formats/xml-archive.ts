// A zip of XML parts, as a workbook is. The sizes that it declares are checked first, and unpacking holds it to them.
import { buffer } from 'node:stream/consumers'
import { decode, Parser } from 'saxen'
import yauzl, { type Entry, type ZipFile } from 'yauzl'
import { sum } from '../../../../shared/collections.ts'
import { Refusal } from '../../../../shared/errors.ts'
import { LIMITS } from '../../../../shared/limits.ts'

const MAX_ENTRIES = 10_000

/** Prefixes differ between writers: tags come without theirs, and the attribute `:id` is `id` under any. */
export interface XmlVisitor {
  open?(tag: string, attribute: (name: string) => string | undefined): void
  text?(text: string): void
  close?(tag: string): void
}

const localName = (name: string): string => name.slice(name.indexOf(':') + 1)

export class XmlArchive {
  private readonly zip: ZipFile
  private readonly entries: Map<string, Entry>

  private constructor(zip: ZipFile, entries: Entry[]) {
    this.zip = zip
    this.entries = new Map(entries.map((entry) => [entry.fileName.toLowerCase(), entry]))
  }

  static async open(bytes: Buffer): Promise<XmlArchive> {
    const zip = await yauzl.fromBufferPromise(bytes)
    if (zip.entryCount > MAX_ENTRIES) throw new Refusal('import.unknownFormat')
    const entries: Entry[] = []
    for await (const entry of zip.eachEntry()) entries.push(entry)
    if (sum(entries, ({ uncompressedSize }) => uncompressedSize) > LIMITS.unpackedBytes)
      throw new Refusal('import.unpacksTooLarge', { limit: LIMITS.unpackedBytes / 2 ** 20 })
    return new XmlArchive(zip, entries)
  }

  has(path: string): boolean {
    return this.entries.has(path.toLowerCase())
  }

  async visit(path: string, { open, text, close }: XmlVisitor): Promise<void> {
    const entry = this.entries.get(path.toLowerCase())
    if (!entry) throw new Error(`no ${path}`)
    const parser = new Parser()
    parser.on('openTag', (name, attributes) =>
      open?.(localName(name), (wanted) => {
        const all = attributes()
        const value = wanted[0] === ':' ? Object.entries(all).find(([key]) => key.endsWith(wanted))?.[1] : all[wanted]
        return value && decode(value)
      }),
    )
    parser.on('text', (raw) => text?.(decode(raw)))
    parser.on('cdata', (raw) => text?.(raw))
    parser.on('closeTag', (name) => close?.(localName(name)))
    parser.parse(new TextDecoder().decode(await buffer(await this.zip.openReadStreamPromise(entry))))
  }
}
