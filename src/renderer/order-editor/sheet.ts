// The parts list as a spreadsheet: a cursor, a selection, and what can be done to the cells. One blank row always
// follows the last line, and becomes a line when something is put in it.
import { reactive, shallowReactive } from 'vue'
import type { Material } from '../../shared/api/materials.ts'
import type { Line, LineFields } from '../../shared/api/orders.ts'
import { range } from '../../shared/collections.ts'
import { LIMITS } from '../../shared/limits.ts'
import { needsRecut } from '../../shared/line-fault.ts'
import { withNewSets } from '../../shared/matched-sets.ts'
import type { Column } from './columns/column.ts'
import { blankLine, type OrderLines } from './lines.ts'

export interface Cell {
  row: number
  column: number
}

/** An edit that leaves parts already cut of no use, and so waits for the user's word. */
export interface SpoilingEdit {
  /** As they are. */
  spoilt: Line[]
  /** The whole list, as it would become. */
  lines: Line[]
}

export interface SheetContext {
  lines: OrderLines
  columns(): Column[]
  material(id: number | null): Material | undefined
  /** For the first line; later ones take the material above them. */
  firstMaterialId(): number | null
  recut(edit: SpoilingEdit): void
}

const between = (a: number, b: number): number[] => range(Math.abs(a - b) + 1).map((step) => Math.min(a, b) + step)

const isSize = ({ key }: Column): boolean => key === 'length' || key === 'width'

export class Sheet {
  readonly cursor = reactive<Cell>({ row: 0, column: 0 })
  /** The selection's other corner. */
  readonly anchor = reactive<Cell>({ row: 0, column: 0 })
  /** Text that was not understood stays in its cell, with the reason, until it is mended. */
  private readonly rejected = shallowReactive(new Map<string, { text: string; error: string }>())
  /** The sizes typed since the cursor came to its row, by column. */
  private readonly typedSizes = new Map<string, string>()
  private readonly context: SheetContext

  constructor(context: SheetContext) {
    this.context = context
  }

  get lines(): Line[] {
    return this.context.lines.list.value
  }

  get columns(): Column[] {
    return this.context.columns()
  }

  lineAt(row: number, lines = this.lines): Line {
    return lines[row] ?? blankLine(lines.at(-1)?.materialId ?? this.context.firstMaterialId())
  }

  applies(line: Line, column: Column): boolean {
    return !column.only || (this.context.material(line.materialId)?.kind ?? column.only) === column.only
  }

  rejection(line: Line, column: Column): { text: string; error: string } | undefined {
    return this.rejected.get(`${line.id} ${column.key}`)
  }

  textAt({ row, column }: Cell): string {
    const [line, of] = [this.lines[row], this.columns[column]]
    return line && this.applies(line, of) ? (this.rejection(line, of)?.text ?? of.text(line)) : ''
  }

  isSelected({ row, column }: Cell): boolean {
    const { cursor, anchor } = this
    return (row - cursor.row) * (row - anchor.row) <= 0 && (column - cursor.column) * (column - anchor.column) <= 0
  }

  moveTo({ row, column }: Cell, extend = false): void {
    if (row !== this.cursor.row) this.typedSizes.clear()
    this.cursor.row = Math.max(0, Math.min(row, this.lines.length))
    this.cursor.column = Math.max(0, Math.min(column, this.columns.length - 1))
    if (!extend) Object.assign(this.anchor, this.cursor)
  }

  /** Keeps the selection on its columns when others come or go. */
  followColumns(before: Column[]): void {
    for (const cell of [this.cursor, this.anchor]) {
      const same = this.columns.findIndex(({ key }) => key === before[cell.column]?.key)
      cell.column = same < 0 ? Math.min(cell.column, this.columns.length - 1) : same
    }
  }

  /** The next cell along the row and then on, whatever the row's material; undefined past either end. */
  neighbour(step: 1 | -1): Cell | undefined {
    const width = this.columns.length
    const at = this.cursor.row * width + this.cursor.column + step
    return at >= 0 && at < (this.lines.length + 1) * width
      ? { row: Math.floor(at / width), column: at % width }
      : undefined
  }

  change(row: number, fields: Partial<LineFields>): void {
    const before = this.lineAt(row)
    let line = { ...before, ...fields }
    // Sizes come before the material in a row, and were meant in its unit.
    for (const column of line.materialId === before.materialId ? [] : this.columns) {
      const reading = this.typedSizes.has(column.key) && column.read(this.typedSizes.get(column.key)!, line)
      if (typeof reading === 'object') line = { ...line, ...reading }
    }
    this.replace(this.lines.toSpliced(row, 1, line))
  }

  /** Puts the selected lines in one matched set, or takes them out of theirs. */
  setMatch(match: Line['match']): void {
    const selected = new Set(this.selectedLines())
    this.replace(this.lines.map((line) => (selected.has(line) ? { ...line, match } : line)))
  }

  selectedLines(): Line[] {
    return this.selectedRows().map((row) => this.lines[row])
  }

  /** Puts a typed text in the cursor's cell. */
  enter(text: string): void {
    const { row } = this.cursor
    const [line, column] = [this.lineAt(row), this.columns[this.cursor.column]]
    if (text === this.textAt(this.cursor) || !this.applies(line, column)) return
    if (isSize(column)) this.typedSizes.set(column.key, text.trim())
    const reading = column.read(text.trim(), line)
    const understood = typeof reading !== 'string'
    if (understood) this.rejected.delete(`${line.id} ${column.key}`)
    else this.rejected.set(`${line.id} ${column.key}`, { text, error: reading })
    if (understood || !this.lines[row]) this.change(row, understood ? { ...line, ...reading } : line)
  }

  /** Rows of tab-separated cells, as spreadsheets exchange them. */
  copy(): string {
    return this.selectedRows()
      .map((row) =>
        this.selectedColumns()
          .map((column) => this.textAt({ row, column }))
          .join('\t'),
      )
      .join('\n')
  }

  /** From the selection's first cell on; a single value fills the selection. False, and nothing changes, if a cell is not understood. */
  paste(text: string): boolean {
    const table = text
      .replace(/[\r\n]+$/, '')
      .split(/\r?\n/)
      .map((row) => row.split('\t'))
    const [rows, columns] = [between(this.cursor.row, this.anchor.row), this.selectedColumns()]
    const single = table.length === 1 && table[0].length === 1
    return this.write(
      { row: rows[0], column: columns[0] },
      single ? rows.map(() => columns.map(() => table[0][0])) : table,
    )
  }

  clear(): void {
    const [rows, columns] = [this.selectedRows(), this.selectedColumns()]
    if (rows.length > 0)
      this.write(
        { row: rows[0], column: columns[0] },
        rows.map(() => columns.map(() => '')),
      )
  }

  duplicateRows(): void {
    const rows = this.selectedRows()
    if (rows.length === 0) return
    const after = rows.at(-1)! + 1
    const copies = withNewSets(this.selectedLines()).map((line) => ({ ...line, id: crypto.randomUUID(), cut: 0 }))
    this.context.lines.edit([...this.lines.slice(0, after), ...copies, ...this.lines.slice(after)])
    this.moveTo({ row: after, column: this.cursor.column })
  }

  removeRows(): void {
    const [doomed, [row = this.cursor.row]] = [new Set(this.selectedLines()), this.selectedRows()]
    if (doomed.size > 0) this.replace(this.lines.filter((line) => !doomed.has(line)))
    this.moveTo({ row, column: this.cursor.column })
  }

  private selectedRows(): number[] {
    return between(this.cursor.row, this.anchor.row).filter((row) => row < this.lines.length)
  }

  private selectedColumns(): number[] {
    return between(this.cursor.column, this.anchor.column)
  }

  private replace(lines: Line[]): void {
    const after = new Map(lines.filter(({ cut }) => cut > 0).map((line) => [line.id, line]))
    const spoilt = this.lines.filter(
      (line) => line.cut > 0 && (!after.has(line.id) || needsRecut(line, after.get(line.id)!)),
    )
    if (spoilt.length > 0) this.context.recut({ spoilt, lines })
    else this.context.lines.edit(lines)
  }

  private write(start: Cell, table: string[][]): boolean {
    if (start.row + table.length > LIMITS.rows) return false
    const lines = [...this.lines]
    const mended: string[] = []
    for (const [offset, texts] of table.entries()) {
      let line = this.lineAt(start.row + offset, lines)
      if (texts.slice(this.columns.length - start.column).some((text) => text.trim() !== '')) return false
      const cells = this.columns
        .slice(start.column, start.column + texts.length)
        .map((column, index) => ({ column, text: texts[index].trim() }))
      // The material decides which other cells apply, so it goes first.
      for (const { column, text } of cells.sort(
        (a, b) => Number(b.column.key === 'materialId') - Number(a.column.key === 'materialId'),
      )) {
        if (column.key === 'width' && text !== '' && this.context.material(line.materialId)?.kind === 'bars') {
          if (texts.length > 1) return false
          continue
        }
        if (!this.applies(line, column)) continue
        // In other programs' lists, 8' - 6" is one size and no subtraction.
        const reading = column.read(isSize(column) ? text.replace(/^(\d+')\s*-\s*/, '$1 ') : text, line)
        if (typeof reading === 'string') return false
        line = { ...line, ...reading }
        mended.push(`${line.id} ${column.key}`)
      }
      lines[start.row + offset] = line
    }
    for (const key of mended) this.rejected.delete(key)
    this.typedSizes.clear()
    this.replace(lines)
    return true
  }
}
