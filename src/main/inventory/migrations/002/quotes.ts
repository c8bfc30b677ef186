// What format 2 changes for quotes.
export const quotes = `
-- The terms are JSON. Saving replaces the row, so the highest id holds the last ones.
CREATE TABLE quote_terms (
  id INTEGER PRIMARY KEY,
  order_id INTEGER NOT NULL UNIQUE REFERENCES orders ON DELETE CASCADE,
  terms TEXT NOT NULL
) STRICT;
`
