import { availableParallelism } from 'node:os'
import { Worker } from 'node:worker_threads'

/** Each thread holds its own HiGHS and tables, and the searches gain little from more. */
const MAX_DEFAULT_THREADS = 8

/** Solver threads, kept warm between searches because each takes a tenth of a second to load HiGHS. */
export class WorkerPool {
  readonly size: number
  private readonly script: string
  private readonly idle = new Set<Worker>()
  private readonly all = new Set<Worker>()

  constructor(script: string, size = Math.min(availableParallelism(), MAX_DEFAULT_THREADS)) {
    this.script = script
    this.size = size
  }

  warmUp(): void {
    while (this.all.size < this.size) this.release(this.spawn())
  }

  /** Never waits: callers limit how many searches run at once. */
  take(): Worker {
    const [worker = this.spawn()] = this.idle
    this.idle.delete(worker)
    worker.ref()
    return worker
  }

  release(worker: Worker): void {
    if (this.idle.size >= this.size) return this.discard(worker)
    worker.unref()
    this.idle.add(worker)
  }

  discard(worker: Worker): void {
    worker.unref()
    void worker.terminate()
  }

  async close(): Promise<void> {
    await Promise.all([...this.all].map((worker) => worker.terminate()))
  }

  private spawn(): Worker {
    const worker = new Worker(this.script)
    const forget = (): void => {
      this.idle.delete(worker)
      this.all.delete(worker)
    }
    this.all.add(worker)
    return worker.on('error', forget).on('exit', forget)
  }
}
