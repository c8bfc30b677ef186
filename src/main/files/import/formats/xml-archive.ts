// A zip of XML parts, as a workbook is. The sizes that it declares are checked first, and unpacking holds it to them.
import { buffer } from 'node:stream/consumers'
import yauzl, { type Entry, type ZipFile } from 'yauzl'
import { sum } from '../../../../shared/collections.ts'
import { Refusal } from '../../../../shared/errors.ts'
import { LIMITS } from '../../../../shared/limits.ts'
import { markedEncoding } from './encoding.ts'
import { visitXml, type XmlVisitor } from './xml.ts'

const MAX_ENTRIES = 10_000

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

  async visit(path: string, visitor: XmlVisitor): Promise<void> {
    const entry = this.entries.get(path.toLowerCase())
    if (!entry) throw new Error(`no ${path}`)
    const bytes = await buffer(await this.zip.openReadStreamPromise(entry))
    visitXml(new TextDecoder(markedEncoding(bytes)).decode(bytes), visitor)
  }
}
