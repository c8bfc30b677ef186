import type { Command } from 'commander'
import type { Workshop } from '../../../workshop.ts'
import type { Cli } from '../cli.ts'

export interface ImportFlags {
  unit?: string
}

export function addImportOptions(_cli: Cli, _command: Command): void {}

export async function importOrder(
  _cli: Cli,
  _workshop: Workshop,
  _file: string,
  _flags: ImportFlags,
): Promise<{ orderId: number; problems: unknown[] }> {
  throw new Error('not built')
}

export function addImportCommands(_cli: Cli, _stock: Command): void {}
