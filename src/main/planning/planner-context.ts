import type { Store } from '../inventory/store.ts'
import type { WorkerPool } from './threads/pool.ts'
import type { Tasks } from './threads/tasks.ts'

/** What any planning needs: the data, the threads, and a place for work that goes on. */
export interface Planner {
  store: Store
  pool: WorkerPool
  tasks: Tasks
}
