// Lengths are ticks, money is cents, amounts are those of shared/amounts.ts, days are YYYY-MM-DD.
export const firstTables = `
CREATE TABLE settings (key TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT;

CREATE TABLE materials (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  name TEXT NOT NULL,
  kind TEXT NOT NULL CHECK (kind IN ('bars', 'panels')),
  thickness INTEGER,
  settings TEXT NOT NULL,
  revision INTEGER NOT NULL DEFAULT 0,
  archived INTEGER NOT NULL DEFAULT 0
) STRICT;

CREATE TABLE bandings (id INTEGER PRIMARY KEY AUTOINCREMENT, name TEXT NOT NULL, thickness INTEGER NOT NULL) STRICT;

CREATE TABLE items (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  material_id INTEGER NOT NULL REFERENCES materials,
  code TEXT NOT NULL UNIQUE COLLATE NOCASE,
  length INTEGER NOT NULL,
  width INTEGER,
  piece_amount INTEGER NOT NULL,
  offcut INTEGER NOT NULL,
  price INTEGER NOT NULL,
  location TEXT NOT NULL,
  minimum INTEGER NOT NULL,
  buyable INTEGER NOT NULL,
  created_on TEXT NOT NULL,
  parent_id INTEGER REFERENCES items,
  archived INTEGER NOT NULL DEFAULT 0,
  -- The sums of the item's movements, written by the trigger below alone.
  on_hand INTEGER NOT NULL DEFAULT 0 CHECK (on_hand >= 0),
  value INTEGER NOT NULL DEFAULT 0
) STRICT;
CREATE INDEX items_in_use ON items (material_id) WHERE archived = 0 AND (offcut = 0 OR on_hand > 0);
CREATE INDEX standard_items ON items (material_id, offcut, length DESC) WHERE archived = 0 AND offcut = 0;
CREATE INDEX items_by_parent ON items (parent_id);

CREATE TABLE expected_receipts (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  item_id INTEGER NOT NULL REFERENCES items,
  quantity INTEGER NOT NULL,
  due TEXT NOT NULL
) STRICT;

CREATE TABLE orders (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  product INTEGER NOT NULL,
  name TEXT NOT NULL,
  due TEXT,
  notes TEXT NOT NULL,
  deduct_banding INTEGER NOT NULL,
  created_on TEXT NOT NULL,
  revision INTEGER NOT NULL DEFAULT 0,
  closed INTEGER NOT NULL DEFAULT 0
) STRICT;

CREATE TABLE lines (
  id TEXT PRIMARY KEY,
  order_id INTEGER NOT NULL REFERENCES orders ON DELETE CASCADE,
  position INTEGER NOT NULL,
  name TEXT NOT NULL,
  material_id INTEGER REFERENCES materials,
  length INTEGER,
  width INTEGER,
  quantity INTEGER NOT NULL,
  extra INTEGER NOT NULL,
  rotate INTEGER,
  edges TEXT NOT NULL,
  -- The sum of the line's cuts, written by the trigger below alone.
  cut INTEGER NOT NULL DEFAULT 0 CHECK (cut >= 0)
) STRICT;
CREATE INDEX lines_by_order ON lines (order_id, position);
CREATE INDEX lines_uncut ON lines (order_id) WHERE cut < quantity;

CREATE TABLE plans (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  status TEXT NOT NULL CHECK (status IN ('open', 'booked', 'undone')),
  created_on TEXT NOT NULL
) STRICT;

CREATE TABLE plan_orders (
  plan_id INTEGER NOT NULL REFERENCES plans ON DELETE CASCADE,
  order_id INTEGER NOT NULL REFERENCES orders,
  revision INTEGER NOT NULL,
  early INTEGER NOT NULL,
  PRIMARY KEY (plan_id, order_id)
) STRICT;
CREATE INDEX plans_by_order ON plan_orders (order_id);

CREATE TABLE sections (
  plan_id INTEGER NOT NULL REFERENCES plans ON DELETE CASCADE,
  material_id INTEGER NOT NULL REFERENCES materials,
  position INTEGER NOT NULL,
  revision INTEGER NOT NULL,
  -- As rated when the plan was booked.
  fuzzy_index REAL,
  chosen INTEGER NOT NULL DEFAULT 0,
  priced INTEGER NOT NULL,
  -- The rest is JSON.
  done TEXT NOT NULL DEFAULT '[]',
  offcut_codes TEXT NOT NULL DEFAULT '[]',
  item_ids TEXT NOT NULL,
  parts TEXT NOT NULL,
  job TEXT NOT NULL,
  solutions TEXT NOT NULL,
  PRIMARY KEY (plan_id, material_id)
) STRICT;
CREATE INDEX sections_by_material ON sections (material_id, plan_id, fuzzy_index);

-- What open plans hold: stock (needed - reserved is to be bought), and parts of orders.
CREATE TABLE reservations (
  item_id INTEGER NOT NULL REFERENCES items,
  plan_id INTEGER NOT NULL REFERENCES plans ON DELETE CASCADE,
  needed INTEGER NOT NULL,
  reserved INTEGER NOT NULL,
  PRIMARY KEY (item_id, plan_id)
) STRICT;
CREATE TABLE claims (
  line_id TEXT NOT NULL,
  plan_id INTEGER NOT NULL REFERENCES plans ON DELETE CASCADE,
  quantity INTEGER NOT NULL,
  PRIMARY KEY (line_id, plan_id)
) STRICT;

-- The ledger. An entry is one action of the user; its rows are never changed.
CREATE TABLE closings (number INTEGER PRIMARY KEY, day TEXT NOT NULL) STRICT;

CREATE TABLE entries (
  id INTEGER PRIMARY KEY,
  day TEXT NOT NULL,
  -- How many periods had been closed by hand.
  closing INTEGER NOT NULL,
  recorded_at TEXT NOT NULL,
  action TEXT NOT NULL,
  reason TEXT NOT NULL,
  plan_id INTEGER REFERENCES plans
) STRICT;
CREATE INDEX entries_by_plan ON entries (plan_id);
CREATE INDEX entries_by_day ON entries (day);

CREATE TABLE movements (
  id INTEGER PRIMARY KEY,
  entry_id INTEGER NOT NULL REFERENCES entries,
  material_id INTEGER NOT NULL REFERENCES materials,
  item_id INTEGER REFERENCES items,
  kind TEXT NOT NULL,
  -- Whether the item, or the piece that the parts or waste came from, is an offcut.
  offcut INTEGER NOT NULL,
  pieces INTEGER NOT NULL,
  amount INTEGER NOT NULL,
  value INTEGER NOT NULL
) STRICT;
CREATE INDEX movements_by_entry ON movements (entry_id);
CREATE INDEX movements_by_item ON movements (item_id);

-- The sums of each day's movements, which periods are read from. Written by the trigger below alone.
CREATE TABLE day_totals (
  material_id INTEGER NOT NULL,
  day TEXT NOT NULL,
  closing INTEGER NOT NULL,
  kind TEXT NOT NULL,
  offcut INTEGER NOT NULL,
  pieces INTEGER NOT NULL,
  amount INTEGER NOT NULL,
  value INTEGER NOT NULL,
  -- Each piece's day of making, counted from 1970: mean ages follow from it.
  born INTEGER NOT NULL,
  PRIMARY KEY (material_id, day, closing, kind, offcut)
) STRICT, WITHOUT ROWID;

CREATE TABLE line_cuts (entry_id INTEGER NOT NULL REFERENCES entries, line_id TEXT NOT NULL, quantity INTEGER NOT NULL) STRICT;
CREATE INDEX line_cuts_by_entry ON line_cuts (entry_id);

CREATE TRIGGER movement_adds_up AFTER INSERT ON movements BEGIN
  UPDATE items SET on_hand = on_hand + NEW.pieces, value = value + NEW.value WHERE id = NEW.item_id;
  INSERT INTO day_totals
    SELECT NEW.material_id, day, closing, NEW.kind, NEW.offcut, NEW.pieces, NEW.amount, NEW.value,
      NEW.pieces * coalesce((SELECT unixepoch(created_on) / 86400 FROM items WHERE id = NEW.item_id), 0)
    FROM entries WHERE id = NEW.entry_id
    ON CONFLICT DO UPDATE SET pieces = pieces + excluded.pieces, amount = amount + excluded.amount,
      value = value + excluded.value, born = born + excluded.born;
END;
CREATE TRIGGER line_cut_adds_up AFTER INSERT ON line_cuts BEGIN
  UPDATE lines SET cut = cut + NEW.quantity WHERE id = NEW.line_id;
END;
CREATE TRIGGER entry_is_never_changed BEFORE UPDATE ON entries BEGIN SELECT RAISE(ABORT, 'the ledger only grows'); END;
CREATE TRIGGER entry_is_never_deleted BEFORE DELETE ON entries BEGIN SELECT RAISE(ABORT, 'the ledger only grows'); END;
CREATE TRIGGER movement_is_never_changed BEFORE UPDATE ON movements BEGIN SELECT RAISE(ABORT, 'the ledger only grows'); END;
CREATE TRIGGER movement_is_never_deleted BEFORE DELETE ON movements BEGIN SELECT RAISE(ABORT, 'the ledger only grows'); END;
`
