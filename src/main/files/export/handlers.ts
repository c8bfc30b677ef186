import type { exportOperations } from '../../../shared/api/exports.ts'
import type { Handlers } from '../../handlers.ts'

export const exportHandlers = {} as Handlers<keyof typeof exportOperations>
