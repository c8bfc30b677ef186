export const horizonMessages = {
  'horizon.about':
    'Plans the coming periods together, and cuts parts of later orders early where that saves more than it costs to hold them.',
  'horizon.run': 'Plan ahead',
  'horizon.horizon': 'Horizon',
  'horizon.length': '{count, number} {span, select, month {months} other {weeks}}',
  'horizon.capacity': 'Saw cycles per period',
  'horizon.capacityHint': 'Empty for no limit',
  'horizon.holding': 'Cost of holding a finished part',
  'horizon.holdingHint': 'For each period, as a share of its material’s price',
  'horizon.empty': 'Give your open orders due dates, then plan ahead',
  'horizon.emptyText':
    'An order without a date is due now. Stock marked as ordered under Purchases counts from the period in which it arrives.',
  'horizon.saving': 'Saving',
  'horizon.savingNote': 'over planning each period alone',
  'horizon.versus': '{value} if planned alone',
  'horizon.stockCost': 'Cost of stock',
  'horizon.holdingCost': 'Cost of holding',
  'horizon.rack': 'Offcuts at the end',
  'horizon.ahead': 'Looking ahead',
  'horizon.alone': 'Each period alone',
  'horizon.limit': 'Capacity',
  'horizon.early': 'Of them early',
  'horizon.earlyParts': 'Parts to cut early',
  'horizon.noneEarly': 'None: cutting early would not pay.',
  'horizon.cutIn': 'Cut in',
  'horizon.unplaced':
    '{count, plural, one {# part finds} other {# parts find}} no stock. Plan the order alone to see why.',
  'horizon.overloaded':
    'Even with parts cut early, a period needs more cycles than the saw has. Move a due date or add capacity.',
  'horizon.levelled':
    'Planned alone, a period would overload the saw. Cutting early keeps every period within its capacity.',
  'horizon.adopt': 'Make this period’s plan',
  'horizon.adoptText':
    'What is cut in this period becomes a plan to print and confirm. Open plans of the orders in the horizon give way to it.',
  'horizon.adoptTitle': 'Make the plan for {period}',
  'horizon.adoptLaterText':
    'What is cut in that period becomes a plan to print and confirm. Open plans of the orders that it cuts give way to it.',
  'horizon.onNewOffcuts':
    '{count, plural, one {# part is} other {# parts are}} to come from offcuts of an earlier period. Confirm that period’s plan first, or other stock is taken instead.',
  'horizon.makePlan': 'Make plan',
  'horizon.openPlan': 'Open plan',
  'horizon.late':
    '{count, plural, one {# part is} other {# parts are}} cut after the due date, as the stock arrives later.',
  'horizon.rackGain':
    'The saving allows for the offcuts left at the end, which are worth {amount} {way, select, more {more} other {less}} than if planned alone.',
  'horizon.cuttingCost': 'The saving includes {amount} {way, select, more {more} other {less}} spent on cuts.',
  'horizon.waiting': 'Finished parts in stock',
  'horizon.waitingAbout': 'Cut, and waiting for the rest of their order or for its due date.',
}
