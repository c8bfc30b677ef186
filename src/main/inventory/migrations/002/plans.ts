// What format 2 changes for plans: each pattern counts its copies that are cut and booked.
export const plans = `
-- The number in the latest offcut code given out, so that none is given twice.
ALTER TABLE plans ADD COLUMN offcuts_named INTEGER NOT NULL DEFAULT 0;
UPDATE plans SET offcuts_named =
  (SELECT count(*) FROM sections, json_tree(offcut_codes) AS code WHERE plan_id = plans.id AND code.type = 'text');

-- The first booking of the section that has not been reversed.
ALTER TABLE sections ADD COLUMN entry_id INTEGER REFERENCES entries;
UPDATE sections SET entry_id = (SELECT id FROM entries WHERE plan_id = sections.plan_id AND action = 'booking')
  WHERE fuzzy_index IS NOT NULL;

-- Both are JSON.
ALTER TABLE sections ADD COLUMN spare_codes TEXT NOT NULL DEFAULT '[]';
ALTER TABLE sections ADD COLUMN states TEXT NOT NULL DEFAULT '[]';
UPDATE sections SET states = (
  SELECT json_group_array(json_object(
    'cut', iif(pattern.key IN (SELECT tick.value FROM json_each(done) AS tick), pattern.value ->> 'count', 0),
    'pinned', json('false'),
    'bookings', json(iif(entry_id, json_array(json_object('entryId', entry_id, 'copies', pattern.value ->> 'count')), '[]'))
  ) ORDER BY pattern.key)
  FROM json_each(solutions, '$[' || chosen || '].patterns') AS pattern);
ALTER TABLE sections DROP COLUMN done;

-- Whether a plan is stale follows from what it holds.
ALTER TABLE sections DROP COLUMN revision;
`
