// An order's lines while they are edited. Every edit makes a new list that shares the unchanged lines, so undo keeps
// old lists and saving sends the lines that are not the very ones last saved.
import { computed, shallowReactive, shallowRef } from 'vue'
import type { Input } from '../../shared/api/index.ts'
import type { Line, OpenedOrder } from '../../shared/api/orders.ts'
import { Refusal } from '../../shared/errors.ts'
import { call } from '../host.ts'
import { useNotices } from '../stores/notices.ts'

const UNDO_STEPS = 200

/** The same for equal lines, whatever the order of their fields. */
const contentOf = (lines: Line[]): string =>
  JSON.stringify(lines, (_, value) =>
    value?.constructor === Object ? Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)) : value,
  )

const numbered = (lines: Line[]): Line[] =>
  lines.map((line, position) => (line.position === position ? line : { ...line, position }))

export class OrderLines {
  readonly list = shallowRef<Line[]>([])
  readonly state = shallowRef<'saved' | 'saving' | 'failed'>('saved')
  private readonly past = shallowReactive<Line[][]>([])
  private readonly future = shallowReactive<Line[][]>([])
  readonly canUndo = computed(() => this.past.length > 0)
  readonly canRedo = computed(() => this.future.length > 0)
  private readonly orderId: number
  private readonly notices = useNotices()
  private saved: Line[] | undefined
  private saving: Promise<void> = Promise.resolve()

  constructor(orderId: number) {
    this.orderId = orderId
  }

  /** Reads the order, and takes over its lines if something else, such as an import, has changed them. */
  async load(): Promise<OpenedOrder> {
    await this.saving
    const before = this.list.value
    const order = await call('orders.get', { id: this.orderId })
    const untouched = this.list.value === before && this.state.value === 'saved'
    if (untouched && (!this.saved || contentOf(order.lines) !== contentOf(before))) {
      if (this.saved) this.past.push(before)
      this.list.value = this.saved = order.lines
    }
    return order
  }

  edit(lines: Line[]): void {
    if (this.past.push(this.list.value) > UNDO_STEPS) this.past.shift()
    this.future.length = 0
    this.show(numbered(lines))
  }

  /** An edit that takes cut parts back. It is an entry in the ledger, so undo stops here. Gives the offcuts' codes. */
  async recut(lines: Line[], keep: boolean): Promise<string[]> {
    if (!(await this.flush())) throw new Refusal('order.state.failed')
    const codes = await call('orders.recut', { ...this.changesTo(numbered(lines)), keep })
    this.past.length = this.future.length = 0
    this.list.value = this.saved = (await call('orders.get', { id: this.orderId })).lines
    return codes
  }

  undo(): void {
    this.step(this.past, this.future)
  }

  redo(): void {
    this.step(this.future, this.past)
  }

  /** Resolves, when all edits so far have been sent, to whether they are saved. */
  async flush(): Promise<boolean> {
    this.state.value = 'saving'
    await (this.saving = this.saving.then(() => this.save()))
    return this.saved === this.list.value
  }

  private step(from: Line[][], to: Line[][]): void {
    const lines = from.pop()
    if (!lines) return
    to.push(this.list.value)
    this.show(lines)
  }

  private show(lines: Line[]): void {
    this.list.value = lines
    void this.flush()
  }

  private changesTo(lines: Line[]): Input<'orders.saveLines'> {
    const [known, kept] = [new Set(this.saved), new Set(lines.map(({ id }) => id))]
    const save = lines.filter((line) => !known.has(line)).map((line) => ({ ...line, cut: undefined }))
    const remove = [...known].map(({ id }) => id).filter((id) => !kept.has(id))
    return { id: this.orderId, save, remove }
  }

  private async save(): Promise<void> {
    const lines = this.list.value
    const changes = this.changesTo(lines)
    try {
      if (changes.save.length + changes.remove.length > 0) await call('orders.saveLines', changes)
      this.saved = lines
      if (lines === this.list.value) this.state.value = 'saved'
    } catch (error) {
      this.state.value = 'failed'
      this.notices.fail(error)
    }
  }
}

export function blankLine(materialId: number | null): Line {
  const empty = { name: '', length: null, width: null, quantity: 1, extra: 0, rotate: null, cut: 0 }
  const plain = { ends: null, unitName: '', match: null, formulas: {} }
  return { ...empty, ...plain, id: crypto.randomUUID(), position: 0, materialId, edges: [null, null, null, null] }
}
