export const solverMessages = {
  'solver.unknownMethod':
    'There is no method “{method}” for {kind, select, bars {bars} other {panels}}. “retalho methods” lists them.',
  'solver.crashed': 'The planner stopped unexpectedly ({detail}). Nothing was lost; plan again.',
  'solver.noPlan': 'The method ended without a plan. Try “Automatic” (auto).',
  'solver.tooManyParts': 'There are more than {limit, number} parts of one material. Split the order.',
  'solver.tooManyToDraw':
    'The layouts of this material would show more than {limit, number} parts. Check the sizes and their unit, or split the order.',
  'solver.unplaced.tooLarge': 'larger than any stock, once trimmed',
  'solver.unplaced.grain': 'fits only turned, which its grain forbids',
  'solver.unplaced.trim': 'fits only if the edges are left untrimmed',
  'solver.cannotHonour':
    'This method cannot plan {feature, select, mitres {mitres} defects {stock with defects} matches {matched grain} other {within a saw’s longest cut or narrowest strip}}. Use “Automatic” (auto) for this job.',
  'solver.unplaced.matched': 'its matched set fits no sheet as a whole',
  'solver.unplaced.defects': 'fits nowhere between the stock’s defects',
  'solver.unplaced.saw': 'needs a longer cut or a narrower strip than the saw can make',
  'solver.unplaced.outOfStock': 'the stock ran out',
  'solver.optimal':
    'Proved: no plan {objective, select, material {cuts cheaper stock} value {costs less, with offcuts at their estimated worth} other {does better on scrap and the rack, though one may cost less}}.',
  'solver.gap': 'No plan can be more than {gap} better on the job’s objective.',
}
