import { type Command, CommanderError } from 'commander'
import { problemOf } from '../../../shared/errors.ts'
import { languageOf, LANGUAGES, type MessageKey } from '../../../shared/messages/translate.ts'
import { appVersion } from '../../installation.ts'
import { Cli } from './cli.ts'
import { addBackupCommands } from './commands/backup.ts'
import { addExportCommands } from './commands/export.ts'
import { addImportCommands } from './commands/import.ts'
import { addLedgerCommands } from './commands/ledger.ts'
import { addPlanCommands } from './commands/plan.ts'
import { addServeCommand } from './commands/serve.ts'
import { addSolveCommands } from './commands/solve.ts'
import { addStockListCommand } from './commands/stock-list.ts'
import { EXIT, type ExitStatus, Terminal } from './terminal.ts'

const HELP_TITLES: Record<string, MessageKey> = {
  'Usage:': 'cli.help.usage',
  'Options:': 'cli.help.options',
  'Global Options:': 'cli.help.globalOptions',
  'Commands:': 'cli.help.commands',
}

const USAGE_ERRORS: Record<string, MessageKey> = {
  'commander.unknownCommand': 'cli.usage.unknownCommand',
  'commander.unknownOption': 'cli.usage.unknownOption',
  'commander.missingArgument': 'cli.usage.missing',
  'commander.missingMandatoryOptionValue': 'cli.usage.missing',
  'commander.optionMissingArgument': 'cli.usage.missingValue',
  'commander.excessArguments': 'cli.usage.excess',
}

/** The help is written before the arguments are parsed, so the language is looked up first. */
function terminalFor(args: string[]): Terminal {
  const named = (language: string): boolean =>
    args.some((arg, at) => arg === `--lang=${language}` || (arg === '--lang' && args[at + 1] === language))
  return new Terminal(languageOf(Intl.NumberFormat().resolvedOptions().locale), LANGUAGES.find(named))
}

function declare(cli: Cli): Command {
  const { program, terminal } = cli
  program
    .description(terminal.t('cli.about'))
    .version(appVersion(), '-V, --version', terminal.t('cli.flag.version'))
    .helpOption('-h, --help', terminal.t('cli.flag.help'))
    .helpCommand('help [command]', terminal.t('cli.flag.help'))
    .addOption(cli.option('--json', 'cli.flag.json'))
    .addOption(cli.choiceOption('--lang <language>', 'cli.flag.lang', LANGUAGES))
    .configureHelp({
      showGlobalOptions: true,
      styleTitle: (title) => (HELP_TITLES[title] ? terminal.t(HELP_TITLES[title]) : title),
    })
    .configureOutput({ outputError: () => {} })
    .exitOverride()
    .hook('preAction', () => void (terminal.json = program.opts().json === true))
  addSolveCommands(cli)
  const stock = cli.command('stock', 'cli.stock')
  addImportCommands(cli, stock)
  addStockListCommand(cli, stock)
  addPlanCommands(cli)
  const ledger = cli.command('ledger', 'cli.ledger')
  addLedgerCommands(cli, ledger)
  addExportCommands(cli, stock, ledger)
  addBackupCommands(cli)
  addServeCommand(cli)
  return program
}

export async function runCli(args: string[]): Promise<ExitStatus> {
  const terminal = terminalFor(args)
  const cli = new Cli(terminal)
  try {
    await declare(cli).parseAsync(args, { from: 'user' })
    return cli.status
  } catch (error) {
    terminal.progress('')
    if (!(error instanceof CommanderError)) terminal.note(terminal.explain(problemOf(error)))
    else if (error.exitCode === 0) return EXIT.done
    else if (USAGE_ERRORS[error.code])
      terminal.note(terminal.t(USAGE_ERRORS[error.code], { name: /'(.*?)'/.exec(error.message)?.[1] ?? '' }))
    else if (error.code !== 'commander.help') terminal.note(error.message)
    return EXIT.badInput
  }
}
