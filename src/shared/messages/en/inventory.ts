export const inventoryMessages = {
  'inventory.diskFull':
    'The disk that holds {file} is full, so the change was not saved. Nothing else was lost. Free some space and try again.',
  'inventory.diskFailed':
    '{file} could not be read or written, so the change was not saved. Check that the disk is connected and has free space.',
  'inventory.busy': 'Another program is writing to {file}. Try again in a moment.',
  'inventory.damaged': '{file} is damaged and was left untouched. Restore a backup: they are in the folder beside it.',
  'inventory.notDatabase': '{file} is not a Retalho database, or is badly damaged. It was left untouched.',
  'inventory.newer':
    '{file} was saved by a newer Retalho (format {version}; this one reads up to {latest}). It was left untouched. Update Retalho to open it.',
  'inventory.noAccess': '{file} cannot be opened for writing. Check the folder and its permissions.',
  'inventory.noBackup': 'There is no backup named {name}.',
  'inventory.backupFailed': 'No backup could be written to {folder}: {detail}',
  'inventory.noMaterial': 'Material {id} no longer exists.',
  'inventory.noBanding': 'Edge banding {id} no longer exists.',
  'inventory.noItem': 'No stock or offcut has the code {code}.',
  'inventory.noOrder': 'Order {id} no longer exists.',
  'inventory.noPeriod': 'There is no period {number}.',
  'inventory.materialExists': 'There is already a material “{name}” of that thickness.',
  'inventory.bandingExists': 'There is already an edge banding “{name}”.',
  'inventory.needsWidth': '“{name}” is a panel, so the size needs a width.',
  'inventory.takesNoWidth': '“{name}” is a bar, so the size takes no width.',
  'inventory.trimTooLarge':
    'The trim of “{name}” would leave nothing of a piece of its stock. Check the trim, the size and the unit.',
  'inventory.materialInStock': '“{name}” still has stock. Scrap it or correct it to zero first.',
  'inventory.usedByOrder': '“{name}” is used by “{order}”.',
  'inventory.itemInStock': '{code} is still on hand. Scrap it or correct it to zero first.',
  'inventory.itemInPlan': 'Plan {planId} calls for {code}.',
  'inventory.notEnough': '{code} has {onHand, number} on hand, fewer than {wanted, number}.',
  'inventory.nothingToClose': 'Nothing has moved since the last period was closed.',
  'inventory.lineIsCut':
    'Parts “{name}” are already cut, so their line keeps its size and material. Undo the plan, or add a new line.',
  'inventory.tooManyLines': 'An order holds at most {limit, number} lines. Split it.',
  'inventory.deductionDiffers':
    '“{product}” and this order disagree on whether banding is deducted from the sizes. Give both the same setting.',
  'inventory.orderName': 'Order {id}',
  'inventory.productName': 'Product {id}',
  'inventory.notEmpty': 'The example can only be loaded into an empty workshop.',
}
