export const methodsMessages = {
  'solver.tooManyRows':
    'This method takes up to {limit, number} rows of parts and as many of stock. Use “Automatic” (auto) for this job.',
  'solver.modelTooLarge':
    'This method is for small orders: rows of parts times bars may not exceed {limit, number}. Use “Automatic” (auto) for this job.',
  'solver.modelOutOfTime':
    'This method found no plan that meets its rules in the time given. Give it more time, or use “Automatic” (auto).',
  'solver.modelLacksStock':
    'This method needs stock for every part, and there is not enough. Use “Automatic” (auto) for this job.',
  'solver.modelAlwaysLoses':
    'This method allows no loss, and every plan from this stock has some. Use “Automatic” (auto) for this job.',
  'solver.modelNeedsOffcuts':
    'No plan meets this method’s rules with {count, plural, =0 {no offcut} one {at most # offcut} other {at most # offcuts}}. Allow more bars to leave one, or use “Automatic” (auto).',
  'solver.partsTooSmall':
    'This method cannot plan a part so small that over {limit, number} fit on one sheet. Use “Automatic” (auto) for this job.',
  'method.auto': 'Automatic',
  'method.auto.about': 'Our own search, which combines several techniques and suits any order.',
  'method.ffd': 'First fit decreasing',
  'method.ffd.about': 'Fills each bar with the longest parts first and repeats the pattern that wastes least.',
  'method.greedy': 'Greedy',
  'method.greedy.about':
    'Finds the fullest possible bar, repeats it while the order allows, and goes on with what is left.',
  'method.residual-ffd': 'Residual, first fit',
  'method.residual-ffd.about': 'Plans the bulk of the order by linear programming and the last parts longest first.',
  'method.residual-greedy': 'Residual, greedy',
  'method.residual-greedy.about':
    'Plans the bulk of the order by linear programming and the last parts one full bar at a time.',
  'method.residual-exact': 'Residual, exact',
  'method.residual-exact.about':
    'Plans the bulk of the order by linear programming and fits the last parts in the least stock.',
  'method.rag-1': 'Greedy rounding by use',
  'method.rag-1.about': 'Rounds a fractional plan to whole bars, the most used patterns first.',
  'method.rag-2': 'Greedy rounding by waste',
  'method.rag-2.about': 'Rounds a fractional plan to whole bars, the patterns with least waste first.',
  'method.rag-3': 'Greedy rounding by fraction',
  'method.rag-3.about': 'Rounds a fractional plan to whole bars, the counts nearest to a further bar first.',
  'method.evolutionary': 'Evolutionary',
  'method.evolutionary.about':
    'Breeds plans from one another, weighing waste against the number of different patterns.',
  'method.ffd-a': 'First fit, for offcuts',
  'method.ffd-a.about':
    'Cuts the longest parts first and reworks each bar until its rest is a small loss or an offcut.',
  'method.greedy-a': 'Greedy, for offcuts',
  'method.greedy-a.about': 'Fills each bar fully, or leaves parts out so that its rest is long enough to keep.',
  'method.residual-ffd-a': 'Residual first fit, for offcuts',
  'method.residual-ffd-a.about':
    'Plans the bulk by linear programming and the last parts longest first, leaving small losses or offcuts.',
  'method.residual-greedy-a': 'Residual greedy, for offcuts',
  'method.residual-greedy-a.about':
    'Plans the bulk by linear programming and the last parts in full bars, leaving small losses or offcuts.',
  'method.rag-a-1': 'Rounding by use, for offcuts',
  'method.rag-a-1.about':
    'Rounds the most used patterns first, then replans each bar whose rest is neither small nor worth keeping.',
  'method.rag-a-2': 'Rounding by waste, for offcuts',
  'method.rag-a-2.about':
    'Rounds the patterns with least waste first, then replans each bar whose rest is neither small nor worth keeping.',
  'method.rag-a-3': 'Rounding by fraction, for offcuts',
  'method.rag-a-3.about':
    'Rounds the largest fractions first, then replans each bar whose rest is neither small nor worth keeping.',
  'method.cola': 'Shortest stock first (COLA)',
  'method.cola.about': 'Uses up the shortest pieces of stock first, which clears the rack but wastes more.',
  'method.pinto-1': 'Pinto 1',
  'method.pinto-1.about': 'Chooses the least stock, then arranges the parts so that few bars leave an offcut.',
  'method.pinto-2': 'Pinto 2',
  'method.pinto-2.about': 'Chooses the least stock, then arranges the parts for the least loss with few offcuts.',
  'method.pinto-3': 'Pinto 3',
  'method.pinto-3.about': 'Chooses the least stock, then moves as much of the rest as it can to the longest bar.',
  'method.pinto-4': 'Pinto 4',
  'method.pinto-4.about': 'Cuts the least stock that leaves offcuts in only a few bars.',
  'method.pinto-5': 'Pinto 5',
  'method.pinto-5.about': 'Keeps the sum of stock cut and loss as low as it can, with offcuts in only a few bars.',
  'method.pinto-5r': 'Pinto 5, reformulated',
  'method.pinto-5r.about': 'Allows no loss at all: each bar is used to its end, but for a few that leave an offcut.',
  'method.two-stage': 'Two stages',
  'method.two-stage.about': 'Cuts each sheet into strips and each strip into parts.',
  'method.three-stage': 'Three stages',
  'method.three-stage.about': 'Cuts each sheet into strips, in which equal narrow parts may lie side by side.',
  'method.multi-stage': 'Any number of stages',
  'method.multi-stage.about': 'Tries every way of dividing a sheet and its pieces with edge-to-edge cuts.',
  'method.and-or': 'AND/OR search',
  'method.and-or.about': 'Looks for edge-to-edge cuts by following the most promising ones first.',
  'method.n-group': 'Chequerboard',
  'method.n-group.about':
    'Uses at most three groups of strips on a sheet, each cross-cut together, which is the quickest to saw.',
  'method.afm-p': 'Fewer saw cycles (AFM-P)',
  'method.afm-p.about': 'Avoids short runs of a pattern, to cut fuller stacks for up to 10% more sheets.',
}
