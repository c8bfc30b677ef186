export const replayMessages = {
  'replay.about':
    'Cuts your past orders again under other settings, to show which would have served you best. Your data is not touched.',
  'replay.run': 'Replay',
  'replay.running': 'Replaying…',
  'replay.last': 'Last {count, number} plans',
  'replay.add': 'Add a scenario',
  'replay.scenario': 'Scenario {number}',
  'replay.actual': 'As it was cut',
  'replay.after': 'After {count, plural, one {# plan} other {# plans}}',
  'replay.bought': 'New stock bought',
  'replay.peak': 'Most offcuts at once',
  'replay.spent': 'Spent',
  'replay.rackWorth': 'Worth of the closing rack',
  'replay.net': 'Spent less rack',
  'replay.rack': 'Offcuts at the end',
  'replay.apply': 'Use these settings',
  'replay.applied': '“{material}” now has these settings.',
  'replay.verdict':
    '{outcome, select, better {Scenario {number} would have saved you {money}} worse {Keep your settings: the best scenario, {number}, would have cost {money} more} other {Keep your settings: no scenario does clearly better than what you cut}}, counting what the offcuts left at the end are worth.',
  'replay.unpriced': 'Some of this stock had no price, so there is no verdict in money.',
}
