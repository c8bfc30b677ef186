// XLSX. Ready-made readers show an error cell or an uncalculated formula as blank and pad sparse sheets without
// bound; a blank width makes a bar of a panel, so the cells are read here from the XML.
import { posix } from 'node:path'
import { Refusal } from '../../../../shared/errors.ts'
import type { Table } from '../table.ts'
import { readSheet, type SheetContext, textCollector } from './sheet.ts'
import { XmlArchive } from './xml-archive.ts'

export interface Workbook {
  /** Hidden ones are left out. */
  sheets: string[]
  read(sheet: string): Promise<Table>
}

const USUAL_WORKBOOK = 'xl/workbook.xml'
const isBuiltInDateFormat = (id: number): boolean => (id >= 14 && id <= 22) || (id >= 45 && id <= 47)

async function unlessDamaged<Result>(work: () => Promise<Result>): Promise<Result> {
  try {
    return await work()
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal('import.damaged')
  }
}

/** The parts that `owner` refers to, each under its id and under its kind, such as `styles`. The package's own is ''. */
async function readRelations(archive: XmlArchive, owner: string): Promise<Map<string | undefined, string>> {
  const paths = new Map<string | undefined, string>()
  const folder = posix.dirname(`/${owner}`)
  const relations = posix.join(folder, '_rels', `${posix.basename(owner)}.rels`).slice(1)
  if (!archive.has(relations)) return paths
  await archive.visit(relations, {
    open(tag, attribute) {
      if (tag !== 'Relationship') return
      const path = posix.resolve(folder, attribute('Target')?.replaceAll('\\', '/') ?? '').slice(1)
      if (archive.has(path)) paths.set(attribute('Id'), path).set(posix.basename(attribute('Type') ?? ''), path)
    },
  })
  return paths
}

async function readStrings(archive: XmlArchive, path: string): Promise<string[]> {
  const strings: string[] = []
  const collector = textCollector()
  await archive.visit(path, {
    ...collector,
    close: (tag) => (tag === 'si' ? void strings.push(collector.take()) : collector.close(tag)),
  })
  return strings
}

async function readDateStyles(archive: XmlArchive, path: string): Promise<boolean[]> {
  const custom = new Map<number, boolean>()
  const styles: boolean[] = []
  let inCellStyles = false
  await archive.visit(path, {
    open(tag, attribute) {
      const id = Number(attribute('numFmtId'))
      const symbols = attribute('formatCode')?.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, '') ?? ''
      if (tag === 'numFmt') custom.set(id, /[dy]/i.test(symbols) && !/[0#]/.test(symbols))
      if (tag === 'cellXfs') inCellStyles = true
      if (tag === 'xf' && inCellStyles) styles.push(custom.get(id) ?? isBuiltInDateFormat(id))
    },
    close: (tag) => void (inCellStyles &&= tag !== 'cellXfs'),
  })
  return styles
}

export function openWorkbook(bytes: Buffer): Promise<Workbook> {
  return unlessDamaged(async () => {
    const archive = await XmlArchive.open(bytes)
    const workbook = (await readRelations(archive, '')).get('officeDocument') ?? USUAL_WORKBOOK
    if (!archive.has(workbook) || !workbook.endsWith('.xml')) throw new Refusal('import.unknownFormat')
    const parts = await readRelations(archive, workbook)
    const paths = new Map<string, string>()
    await archive.visit(workbook, {
      open(tag, attribute) {
        // A text document or a presentation is packed in the same way.
        if (tag === 'document' || tag === 'presentation') throw new Refusal('import.unknownFormat')
        if (tag !== 'sheet' || /hidden/i.test(attribute('state') ?? '')) return
        const path = parts.get(attribute(':id'))
        // Each part is unpacked once, or the limit on the unpacked size would not hold.
        if (!path || [...paths.values()].includes(path)) throw new Refusal('import.damaged')
        paths.set(attribute('name') ?? '', path)
      },
    })
    const [strings, styles] = [parts.get('sharedStrings'), parts.get('styles')]
    const context: SheetContext = {
      strings: strings ? await readStrings(archive, strings) : [],
      dateStyles: styles ? await readDateStyles(archive, styles) : [],
    }
    return {
      sheets: [...paths.keys()],
      read: (sheet) => unlessDamaged(() => readSheet(archive, paths.get(sheet)!, context)),
    }
  })
}
