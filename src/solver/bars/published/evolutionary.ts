// Heis's evolutionary algorithm (chapter 3, with the settings of Table 26). An individual is a whole plan and its
// genes are patterns. A child takes patterns from several individuals, and first fit decreasing completes it.
//
//   fitness = wasteWeight * waste / length in stock + patternWeight * patterns / pieces in stock     (lower is better)
import { minBy, range, sum } from '../../../shared/collections.ts'
import type { Column } from '../../lp/master.ts'
import { OpenOrder, type Run } from '../../lp/rounding-order.ts'
import type { Random } from '../../search/random.ts'
import type { BarOrder, Bars } from './bars.ts'
import type { BarSearch } from './residual.ts'

const GENERATIONS = 1500
/** Of each of the three random kinds; with the plan by first fit decreasing, the population is 10. */
const FOUNDERS_OF_A_KIND = 3
/** A child tries this many patterns for each that the average founder has. */
const TRIES_PER_GENE = 1.2
const EVEN_WEIGHTS = { waste: 0.5, patterns: 0.5 }

interface Individual {
  order: BarOrder
  missing: number
  fitness: number
}

export function fitnessOf(bars: Bars, runs: Run<Column>[]): number {
  const { stock, parts, weights = EVEN_WEIGHTS } = bars.job
  // No plan takes more of an unlimited stock than one bar a part.
  const onHand = (index: number): number => stock[index].quantity ?? sum(parts, ({ quantity }) => quantity)
  const waste = sum(runs, ({ column, count }) => count * bars.wasteOf(column))
  return (
    (weights.waste * waste) / sum(stock.keys(), (index) => onHand(index) * stock[index].length) +
    (weights.patterns * runs.length) / sum(stock.keys(), onHand)
  )
}

function fitterFirst(a: Individual, b: Individual): number {
  return a.missing - b.missing || a.fitness - b.fitness || a.order.runs.length - b.order.runs.length
}

/** How exhaustive repetition orders the parts in a pattern, and which stock's pattern it cuts. */
interface Habit {
  sequence(): number[]
  choose(columns: Column[]): Column
}

/** The thesis's HRE1 to HRE4. */
function habitsOf(bars: Bars, random: Random): Habit[] {
  const sequences = [() => bars.longestFirst, () => random.shuffle([...bars.longestFirst])]
  const choices: Habit['choose'][] = [
    (columns) => minBy(columns, (column) => bars.wasteOf(column))!,
    (columns) => random.pick(columns),
  ]
  return choices.flatMap((choose) => sequences.map((sequence) => ({ sequence, choose })))
}

export function evolve(bars: Bars, { random, budget }: BarSearch, generations = GENERATIONS): BarOrder {
  const [firstFit, ...randomHabits] = habitsOf(bars, random)
  // A pattern costs about a step for each part and stock; the budget wants a look every millisecond or so.
  const patternsPerLook = Math.ceil(20_000 / (bars.sizes.length * bars.capacities.length + 100))
  let patternsMade = 0

  function complete(order: BarOrder, habit: Habit): Individual {
    while (!order.isMet && (++patternsMade % patternsPerLook !== 0 || !budget.spent())) {
      const columns = order.stockOnHand().map((stock) => bars.firstFit(stock, order.demand, habit.sequence()))
      const filled = columns.filter(({ parts }) => parts.length > 0)
      if (filled.length === 0) break
      order.cut(habit.choose(filled))
    }
    return { order, missing: order.missing, fitness: fitnessOf(bars, order.runs) }
  }

  const founders = [firstFit, ...randomHabits.flatMap((habit) => range(FOUNDERS_OF_A_KIND).map(() => habit))]
  const population = founders.map((habit) => complete(new OpenOrder(bars.job), habit)).sort(fitterFirst)
  const tries = Math.ceil((TRIES_PER_GENE * sum(population, ({ order }) => order.runs.length)) / population.length)

  for (let generation = 0; generation < generations; generation++) {
    if (generation % 10 === 0 && budget.spent()) break
    const child = new OpenOrder(bars.job)
    for (let attempt = 0; attempt < tries; attempt++) {
      // Half of the parents come from the better half, the others from anywhere.
      const { runs } = population[random.below(population.length / random.between(1, 2))].order
      if (runs.length > 0) child.cut(random.pick(runs).column)
    }
    population.unshift(complete(child, firstFit))
    population.sort(fitterFirst).pop()
  }
  return population[0].order
}
