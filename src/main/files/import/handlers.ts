import type { importOperations } from '../../../shared/api/imports.ts'
import type { Handlers } from '../../handlers.ts'

export const importHandlers: Handlers<keyof typeof importOperations> = {}
