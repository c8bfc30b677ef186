import type { Command } from 'commander'
import type { Cli } from '../cli.ts'

export function addExportCommands(_cli: Cli, _stock: Command): void {}
