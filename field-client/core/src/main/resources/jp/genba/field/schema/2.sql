-- A second server. Each column is the twin of the one without the 2. In either pair, a change that is
-- 'held' with no held_at is one that the other server handed out, and that this one may lack.
ALTER TABLE change ADD COLUMN state2 TEXT NOT NULL DEFAULT 'held';
ALTER TABLE change ADD COLUMN held_at2 INTEGER;
CREATE INDEX change_queued2 ON change (urgency, n) WHERE state2 IN ('unsent', 'refill');

CREATE TABLE anchor2 (
  seq INTEGER NOT NULL,
  stamp TEXT NOT NULL,
  main INTEGER NOT NULL,
  PRIMARY KEY (seq, stamp)
) STRICT, WITHOUT ROWID;

-- A table of its own, since a column that follows a photo's bytes is slow to read.
CREATE TABLE photo2 (hash TEXT PRIMARY KEY, held_at INTEGER, reason TEXT) STRICT, WITHOUT ROWID;

-- Colleagues' courier files, which this device cannot read.
CREATE TABLE parcel (
  id TEXT PRIMARY KEY,
  name TEXT NOT NULL,
  taken_at INTEGER NOT NULL,
  delivered_at INTEGER,
  refusal TEXT,
  refusal2 TEXT,
  -- The file until it is delivered, and then the answer to it.
  bytes BLOB NOT NULL
) STRICT;
