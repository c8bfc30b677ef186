import type { quoteOperations } from '../../shared/api/quotes.ts'
import type { Handlers } from '../core.ts'
import { quotesOf } from './quotes.ts'
import { saveTerms } from './terms.ts'

export const quoteHandlers: Handlers<keyof typeof quoteOperations> = {
  'quotes.list': ({ store }, { planId }) => quotesOf(store, planId),
  'quotes.save': ({ store }, input) => saveTerms(store, input),
}
