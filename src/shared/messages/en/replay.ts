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
  'replay.apply': 'Use these offcut settings',
  'replay.applied': '“{material}” now has these offcut settings.',
}
