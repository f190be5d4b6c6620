CREATE TABLE setting (name TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT, WITHOUT ROWID;

-- The log, which is also the outbox. No row is ever deleted.
CREATE TABLE change (
  n INTEGER PRIMARY KEY,
  record TEXT NOT NULL,
  id TEXT NOT NULL,
  body TEXT NOT NULL,
  own INTEGER NOT NULL CHECK (own IN (0, 1)),
  state TEXT NOT NULL CHECK (state IN ('unsent', 'refill', 'held', 'rejected', 'aside')),
  urgency INTEGER NOT NULL,
  -- The server's head when it acknowledged the change or handed it out.
  held_at INTEGER,
  reason TEXT,
  UNIQUE (record, id)
) STRICT;
CREATE INDEX change_queued ON change (urgency, n) WHERE state IN ('unsent', 'refill');
CREATE INDEX change_rejected ON change (record) WHERE state = 'rejected';

CREATE TABLE record (
  id TEXT PRIMARY KEY,
  type TEXT NOT NULL,
  municipality TEXT NOT NULL,
  subject TEXT,
  at INTEGER NOT NULL,
  drill INTEGER NOT NULL,
  withdrawn INTEGER NOT NULL,
  flagged INTEGER NOT NULL,
  body TEXT NOT NULL
) STRICT;
CREATE INDEX record_kind ON record (type, municipality, at);
CREATE INDEX record_subject ON record (subject, at) WHERE subject IS NOT NULL;
CREATE INDEX record_flagged ON record (flagged) WHERE flagged = 1;

CREATE TABLE imported (name TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT, WITHOUT ROWID;

CREATE TABLE anchor (
  seq INTEGER NOT NULL,
  stamp TEXT NOT NULL,
  main INTEGER NOT NULL,
  PRIMARY KEY (seq, stamp)
) STRICT, WITHOUT ROWID;

CREATE TABLE photo (
  hash TEXT PRIMARY KEY,
  record TEXT NOT NULL,
  -- Null until the server has verified it.
  held_at INTEGER,
  reason TEXT,
  bytes BLOB NOT NULL
) STRICT;
CREATE INDEX photo_queued ON photo (record) WHERE held_at IS NULL;
