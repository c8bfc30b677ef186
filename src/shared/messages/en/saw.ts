export const sawMessages = {
  'saw.progress': '{done, number} of {count, number} done',
  'saw.pattern': 'Pattern {number}',
  'saw.done': 'Pattern {number} is done',
  'saw.step': 'Cut {number} of {count}',
  'saw.onPiece': 'on the piece of {size}',
  'saw.fence': 'Fence',
  'saw.noCuts': 'No cut is needed.',
  'saw.back': 'Previous cut',
  'saw.next': 'Next cut',
  'saw.finish': 'Pattern done',
  'saw.match': 'Set {set}: {place}/{of}',
  'saw.defect': 'Defect of {size}',
}
