// What format 2 changes for materials, saws and orders.
export const orders = `
UPDATE materials SET settings = json_insert(settings, '$.edgeTrims', NULL, '$.clamp', 0, '$.oversize', 0, '$.depth', NULL,
  '$.reversible', json('false'), '$.unit', NULL, '$.sawId', NULL, '$.smallLoss', NULL);
-- 'offcuts' was format 1's default.
UPDATE materials SET settings = json_set(settings, '$.objective', 'value') WHERE settings ->> 'objective' = 'offcuts';

CREATE TABLE saws (id INTEGER PRIMARY KEY AUTOINCREMENT, name TEXT NOT NULL, settings TEXT NOT NULL) STRICT;

ALTER TABLE bandings ADD COLUMN price INTEGER NOT NULL DEFAULT 0;
ALTER TABLE bandings ADD COLUMN overlength INTEGER NOT NULL DEFAULT 0;

ALTER TABLE orders ADD COLUMN client TEXT NOT NULL DEFAULT '';
ALTER TABLE lines ADD COLUMN unit_name TEXT NOT NULL DEFAULT '';
-- The rest is JSON.
ALTER TABLE orders ADD COLUMN parameters TEXT NOT NULL DEFAULT '[]';
ALTER TABLE lines ADD COLUMN ends TEXT NOT NULL DEFAULT 'null';
ALTER TABLE lines ADD COLUMN matched TEXT NOT NULL DEFAULT 'null';
ALTER TABLE lines ADD COLUMN formulas TEXT NOT NULL DEFAULT '{}';
`
