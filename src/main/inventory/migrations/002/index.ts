import { books } from './books.ts'
import { orders } from './orders.ts'
import { plans } from './plans.ts'
import { quotes } from './quotes.ts'

export const secondFormat = [orders, books, plans, quotes].join('')
