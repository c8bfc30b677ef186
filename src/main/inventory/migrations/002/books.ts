// What format 2 changes for stock and the ledger.
export const books = `
-- JSON: a list of rectangles.
ALTER TABLE items ADD COLUMN defects TEXT NOT NULL DEFAULT '[]';

-- One entry may cancel several, as an undo cancels a booking and its miscuts.
CREATE TABLE reversals (
  entry_id INTEGER PRIMARY KEY REFERENCES entries,
  reversed_by INTEGER NOT NULL REFERENCES entries
) STRICT;
CREATE INDEX reversals_by_reverser ON reversals (reversed_by);
INSERT INTO reversals
  SELECT undone.id, undo.id FROM entries AS undo JOIN entries AS undone USING (plan_id)
  WHERE undo.action = 'undo' AND undone.action != 'undo';

-- What an entry changed besides balances, so that its reversal can change it back.
-- Both sides are JSON: an item's price, or its size, or its defects.
CREATE TABLE item_changes (
  entry_id INTEGER NOT NULL REFERENCES entries,
  item_id INTEGER NOT NULL REFERENCES items,
  earlier TEXT NOT NULL,
  later TEXT NOT NULL
) STRICT;
CREATE INDEX item_changes_by_entry ON item_changes (entry_id);
CREATE INDEX reshapings ON item_changes (item_id, entry_id) WHERE earlier ->> 'price' IS NULL;
INSERT INTO item_changes
  SELECT entry_id, item_id, json_object('price', earlier), json_object('price', price) FROM (
    SELECT entry_id, item_id, value / pieces AS price, lag(value / pieces) OVER (PARTITION BY item_id ORDER BY id) AS earlier
    FROM movements WHERE kind = 'receipt' AND pieces > 0)
  WHERE earlier != price;

-- The expected receipts that an entry fulfilled.
CREATE TABLE settlements (
  entry_id INTEGER NOT NULL REFERENCES entries,
  expected_id INTEGER NOT NULL,
  item_id INTEGER NOT NULL REFERENCES items,
  quantity INTEGER NOT NULL,
  due TEXT NOT NULL
) STRICT;
CREATE INDEX settlements_by_entry ON settlements (entry_id);

CREATE INDEX scrap_entries ON entries (id) WHERE action = 'scrap';
`
