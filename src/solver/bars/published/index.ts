import type { BarJob } from '../../../shared/cutting/job.ts'
import type { BarPattern } from '../../../shared/cutting/pattern.ts'
import type { Method } from '../../search/method.ts'

export const publishedBarMethods: Method<BarJob, BarPattern>[] = []
