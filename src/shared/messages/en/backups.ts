export const backupsMessages = {
  'backups.title': 'Backups',
  'backups.about':
    'Retalho backs up twice a day while you work, and keeps the last 14. Save a copy to another drive now and then.',
  'backups.create': 'Back up now',
  'backups.restoreFile': 'Restore from a file',
  'backups.restore': 'Restore',
  'backups.restoreTitle': 'Restore “{name}”?',
  'backups.clear': 'Clear everything',
  'backups.clearTitle': 'Start over with an empty workshop?',
  'backups.replaceText':
    'All materials, stock, orders and history are replaced. They are backed up first, so you can come back to them from this list.',
  'backups.replaced': 'Done. What you had before is the first backup in the list.',
  'backups.saveCopy': 'Save a copy',
  'backups.reason.automatic': 'Automatic',
  'backups.reason.manual': 'Made by hand',
  'backups.reason.migration': 'Before an upgrade',
  'backups.reason.restore': 'Before a restore or clearing',
  'backups.where': 'Your data is in {database}, and the backups in {folder}.',
  'disk.full':
    '{file} was not saved: the disk is full. What was there before is untouched. Free some space and try again.',
  'disk.readOnly': '{file} was not saved: the disk or the file is read-only. Nothing was changed.',
  'backups.lost': '{database} was empty or missing, but there are backups of a workshop beside it.',
  'backups.seeThem': 'See the backups',
}
