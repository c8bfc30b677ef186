export const planningMessages = {
  'planning.noTask': 'That result is no longer at hand. Run it again.',
  'planning.noPlan': 'There is no plan {id}. It may have given way to a newer one.',
  'planning.wrongStatus':
    'Plan {id} {status, select, open {is not confirmed} booked {is already confirmed} other {was undone}}.',
  'planning.lineFault':
    'Row {row} of “{order}” has no {fault, select, length {length} width {width} other {material}}.',
  'planning.bandingTooThick':
    'In row {row} of “{order}” the banding is as thick as the part is wide. Check both sizes.',
  'planning.notPlannable': '“{order}” is a product or a closed order, and cannot be planned.',
  'planning.nothingToCut': 'There is nothing left to cut.',
  'planning.nothingDue': 'No open order is due within these periods.',
  'planning.nothingThisPeriod': 'Nothing needs cutting in this period.',
  'planning.noHistory': 'No plan of “{material}” has been confirmed yet, so there is nothing to replay.',
  'planning.stale.stock': 'The stock has changed: {code} is no longer there for this plan. Plan again.',
  'planning.stale.order': '“{order}” has changed since this plan was made. Plan again.',
  'planning.stale.material': 'The saw settings of “{material}” have changed since this plan was made. Plan again.',
  'planning.alternativeTaken': 'That plan needs {code}, which is gone or held by another plan.',
  'planning.mustBuy':
    'The plan needs {missing, number} more of {code} than there is. Receive them first, or confirm only the patterns that are in stock.',
  'planning.cutsNothing': 'Plan {id} cuts nothing, so there is nothing to confirm.',
  'planning.offcutUsedLater':
    'Plan {id} cannot be undone: plan {later} has cut its offcut {code}. Undo plan {later} first.',
  'planning.offcutGone':
    'Plan {id} cannot be undone: its offcut {code} has left the rack. Restore it under Offcuts > Scrapped, or reverse in the Ledger the entry that took it.',
  'planning.miscutTooMany': 'Plan {id} has only {cut, number} of those parts.',
  'planning.noOperation': 'There is no operation “{name}”.',
  'planning.hasTicks':
    'Plan {id} has {count, plural, one {# piece} other {# pieces}} ticked as cut and not confirmed. Confirm what is cut, or untick it, first.',
  'planning.tooManyCopies': 'Pattern {number} has only {count, plural, one {# copy} other {# copies}} for that.',
  'planning.noPattern': 'There is no pattern {number}: this material has {count, number}.',
  'planning.patternBooked': 'Pattern {number} is confirmed already.',
  'planning.nothingTicked': 'Plan {id} has nothing ticked that is still to be confirmed.',
  'planning.nothingChosen': 'Nothing of what was chosen in plan {id} is still to be confirmed.',
  'planning.alternativeDropsCut':
    'That plan does not have the patterns that are cut or pinned. Plan again to get other plans for the rest.',
  'planning.cutMeanwhile':
    'Patterns were ticked, pinned or confirmed while the search ran, so the plan was left as it was. Plan again.',
  'planning.reverseLaterFirst': 'Entry {entry} came later and rests on this one. Reverse it first.',
  'planning.rowChangedSince':
    'The part has changed in its order since entry {entry}, so the old pieces cannot count for it again.',
  'planning.cannotRedo':
    'Entry {entry} took back something of plan {id}, and cannot itself be reversed. Confirm the plan again, or plan its order again.',
  'planning.cli.flag.patterns': 'only these patterns, counted from 1; 3:2 is two copies of pattern 3',
  'planning.cli.flag.material': 'only this material; add its thickness where two share a name',
  'planning.cli.flag.ticked': 'only what is ticked as cut',
  'planning.cli.flag.force': 'even if some of it is ticked as cut',
  'planning.cli.flag.reopen': 'leave the plan open, to be booked again',
  'planning.cli.flag.untrimmed': 'cut a part that needs the whole sheet or bar from an untrimmed one',
  'planning.cli.untrimmedHint': 'a part fits only an untrimmed piece; --untrimmed allows that.',
  'planning.cli.badPatterns': '--patterns takes numbers such as 1,3 or 1,3:2, not “{text}”.',
  'planning.cli.whichMaterial': 'Say which material with --material: {options}.',
  'planning.cli.noSuchMaterial': 'The plan has no material “{name}”. It has {options}.',
  'planning.cli.partlyBooked': 'Plan {id} is booked in part. These stay open:',
  'planning.cli.left': '{material}: pattern {pattern}, ×{copies, number}',
  'planning.cli.reopened': 'The bookings of plan {id} are undone, and it is open.',
  'planning.cli.leftOrder':
    '{cause} The list was saved as order {orderId}, which is open and has no plan. Nothing was booked.',
  'planning.cli.leftPlan':
    '{cause} This command booked nothing. It left order {orderId} and its plan {id}: plan the order again in the app, or free the stock with “retalho discard {id}”.',
}
