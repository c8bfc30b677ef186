// Two searches of the graph of cut-graph.ts (Morabito IV).
import type { Budget } from '../../search/budget.ts'
import { CutGraph, NO_NODE } from './cut-graph.ts'
import { bestOf, type PatternGenerator } from './shapes.ts'
import { threeStage } from './strips.ts'

/** Beasley's M: the most normal sizes along a side. The thesis's own problems have up to 164. */
const MOST_NORMAL_SIZES = 200
/** Nodes that the best-first search may expand before it commits to a cut. */
const EXPANSIONS_PER_STAGE = 3000
const NODES_PER_LOOK = 300

/** Counts work, and looks at the budget about once a millisecond. */
class Pace {
  isSpent = false
  nodes = 0
  private readonly budget: Budget

  constructor(budget: Budget) {
    this.budget = budget
  }

  step(): void {
    if (++this.nodes % NODES_PER_LOOK === 0) this.isSpent ||= this.budget.spent()
  }
}

type GraphSearch = (graph: CutGraph, node: number, pace: Pace) => void

/** Herz's recursion: depth first, each rectangle solved once, and no piece explored that cannot beat the best known. */
const depthFirst: GraphSearch = (graph, node, pace) => {
  if (graph.isSolved(node) || pace.isSpent) return
  pace.step()
  const { lower, upper } = graph
  graph.forEachArc(node, (first, second) => {
    if (graph.isSolved(node) || graph.sumOver(upper, first, second) <= lower[node]) return
    depthFirst(graph, first, pace)
    if (second !== NO_NODE && upper[first] + upper[second] > lower[node]) depthFirst(graph, second, pace)
    graph.consider(node, first, second)
  })
  if (!pace.isSpent) upper[node] = lower[node]
}

/** Brings a node's bounds up to date with its arcs. Returns the nodes of the arc that promises most. */
function revise(graph: CutGraph, node: number, pace: Pace): number[] {
  pace.step()
  let [promise, promising] = [0, [NO_NODE]]
  graph.forEachArc(node, (first, second) => {
    graph.consider(node, first, second)
    const upper = graph.sumOver(graph.upper, first, second)
    if (upper > promise) [promise, promising] = [upper, second === NO_NODE ? [first] : [first, second]]
  })
  graph.upper[node] = Math.min(graph.upper[node], Math.max(graph.lower[node], promise))
  return graph.isSolved(node) ? [] : promising
}

/** One step of AO*: down the most promising arcs while they keep their promise, and the news back up. */
const followPromise: GraphSearch = (graph, node, pace) => {
  const promised = graph.upper[node]
  const arc = revise(graph, node, pace)
  if (graph.upper[node] < promised) return
  const unsolved = arc.find((next) => !graph.isSolved(next))
  if (unsolved === undefined) graph.upper[node] = graph.lower[node]
  else followPromise(graph, unsolved, pace)
  revise(graph, node, pace)
}

/** Pearl's staged search: best first for a while, then on from the pieces of the best cut found. */
const staged: GraphSearch = (graph, node, pace) => {
  const end = pace.nodes + EXPANSIONS_PER_STAGE
  while (!graph.isSolved(node) && pace.nodes < end && !pace.isSpent) followPromise(graph, node, pace)
  if (graph.isSolved(node) || pace.isSpent) return
  for (const next of graph.bestArc(node)) staged(graph, next, pace)
  revise(graph, node, pace)
}

function generatorOf(search: GraphSearch): PatternGenerator {
  return (request, budget) => {
    const graph = new CutGraph(request, MOST_NORMAL_SIZES)
    const pace = new Pace(budget)
    for (const root of graph.roots) {
      graph.open(root)
      search(graph, root, pace)
    }
    const exact = graph.complete && graph.roots.every((root) => graph.isSolved(root))
    // The thesis found that thinned sizes can do worse than strips.
    return { ...(graph.complete ? graph.filling() : bestOf([graph.filling(), threeStage(request, budget)])), exact }
  }
}

export const multiStage = generatorOf(depthFirst)
export const andOr = generatorOf(staged)
