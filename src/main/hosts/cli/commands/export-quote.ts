// The flags of `export --format quote`. They are saved with the order, as the dialog's fields are.
import type { Option } from 'commander'
import { CHARGES, type Charge, type Extra, type Quote, QUOTE_LIMITS } from '../../../../shared/api/quotes.ts'
import { Refusal } from '../../../../shared/errors.ts'
import type { Format } from '../../../../shared/format.ts'
import { parseNumber } from '../../../../shared/length-text.ts'
import { costingOf } from '../../../../shared/quote.ts'
import type { Workshop } from '../../../workshop.ts'
import type { Cli } from '../cli.ts'

export interface QuoteFlags {
  order?: number
  workshop?: string
  client?: string
  margin?: string
  charge?: Charge
  extra?: string[]
  prices?: 'lines' | 'total'
}

const TERM_FLAGS = ['client', 'margin', 'charge', 'extra', 'prices'] as const

export function quoteOptions(cli: Cli): Option[] {
  return [
    cli.wholeOption('--order <id>', 'quote.flag.order', 1, Number.MAX_SAFE_INTEGER),
    cli.option('--workshop <name>', 'quote.flag.workshop'),
    cli.option('--client <name>', 'quote.flag.client'),
    cli.option('--margin <percent>', 'quote.flag.margin'),
    cli.choiceOption('--charge <what>', 'quote.flag.charge', CHARGES),
    cli.option('--extra <extra>', 'quote.flag.extra').argParser((text, before: string[] = []) => [...before, text]),
    cli.choiceOption('--prices <shown>', 'quote.flag.prices', ['lines', 'total']),
  ]
}

export function refuseQuoteFlags(flags: QuoteFlags): void {
  const stray = (['order', 'workshop', ...TERM_FLAGS] as const).find((flag) => flags[flag] !== undefined)
  if (stray) throw new Refusal('quote.cli.onlyQuotes', { field: `--${stray}` })
}

function marginOf(text: string, { decimalMark }: Format): number {
  const [percent, limit] = [parseNumber(text.replace(/%$/, ''), decimalMark), 100 * QUOTE_LIMITS.margin]
  if (percent === undefined || percent > limit) throw new Refusal('quote.cli.badMargin', { limit })
  return percent / 100
}

function extraOf(text: string, { decimalMark }: Format): Extra {
  const [, name, quantity = '1', cost = ''] = /^(.*\S)\s*=\s*(?:(\d+)\s*[x×*])?([^=]+)$/i.exec(text) ?? []
  const price = parseNumber(cost, decimalMark)
  if (price === undefined) throw new Refusal('quote.cli.badExtra', { text })
  return { name, quantity: Number(quantity), price: Math.round(100 * price) }
}

/** Saves the terms that are given, and gives the quotes as they then stand. */
export async function applyQuoteFlags(
  workshop: Workshop,
  id: number,
  flags: QuoteFlags,
  format: Format,
): Promise<Quote[]> {
  const { chosenQuotes, orderNames } = await import('../../../files/export/files.ts')
  const quotes = chosenQuotes(workshop.store, id, flags.order)
  if (TERM_FLAGS.every((flag) => flags[flag] === undefined)) return quotes
  const personal = (['client', 'extra'] as const).find((flag) => flags[flag] !== undefined)
  if (personal && quotes.length > 1)
    throw new Refusal('quote.cli.whichOrder', { id, field: `--${personal}`, orders: orderNames(quotes) })
  const terms = {
    margin: flags.margin === undefined ? undefined : marginOf(flags.margin, format),
    charge: flags.charge,
    extras: flags.extra?.filter((text) => text !== '').map((text) => extraOf(text, format)),
    itemised: flags.prices && flags.prices === 'lines',
  }
  for (const { orderId } of quotes) await workshop.call('quotes.save', { orderId, client: flags.client, terms })
  return chosenQuotes(workshop.store, id, flags.order)
}

/** What the owner is told of a quote: in money for a program, and in a line for a person. */
export function reportOn(quote: Quote, format: Format): { json: object; line: string } {
  const { orderId: id, order, client, terms } = quote
  const { cost, price } = costingOf(quote, terms, format)
  const money = { cost: format.money(cost), price: format.money(price) }
  return {
    json: { order: id, client, charge: terms.charge, margin: terms.margin, cost: cost / 100, price: price / 100 },
    line: format.t('quote.cli.summary', { id, order, margin: `${format.plain(100 * terms.margin)}%`, ...money }),
  }
}
