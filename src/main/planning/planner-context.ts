import type { Store } from '../inventory/store.ts'
import type { WorkerPool } from './pool.ts'
import type { Tasks } from './tasks.ts'

/** What any planning needs: the data, the threads, and a place for work that goes on. */
export interface Planner {
  store: Store
  pool: WorkerPool
  tasks: Tasks
}
