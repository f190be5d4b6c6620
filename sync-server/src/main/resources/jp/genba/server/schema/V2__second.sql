-- A server below this one enrols like a device, and may do what its office's headquarters may.
ALTER TABLE device ADD COLUMN is_server INTEGER NOT NULL DEFAULT 0;
ALTER TABLE invitation ADD COLUMN is_server INTEGER NOT NULL DEFAULT 0;

-- Records whose personal details a server below may lack, from this point of the log on.
CREATE TABLE resend (seq ${long} PRIMARY KEY, record ${text} NOT NULL);

-- The index of words, which is derived from the records. See WordIndex.
CREATE TABLE words (
  municipality ${text} NOT NULL,
  number ${long} NOT NULL,
  grams ${blob} NOT NULL,
  records ${text} NOT NULL,
  PRIMARY KEY (municipality, number)
);

-- All that follows stays empty unless this server has one above it.

-- How each change of the log stands with that server.
CREATE TABLE upstream (
  record ${text} NOT NULL,
  id ${text} NOT NULL,
  seq ${long} NOT NULL,
  state ${text} NOT NULL CHECK (state IN ('unsent', 'held', 'rejected')),
  urgency INTEGER NOT NULL,
  -- That server's head when it acknowledged the change or handed it out.
  held_at ${long},
  reason ${text},
  PRIMARY KEY (record, id)
) ${keyed};
CREATE INDEX upstream_queued ON upstream (urgency, seq) WHERE state = 'unsent';
CREATE INDEX upstream_rejected ON upstream (record) WHERE state = 'rejected';

ALTER TABLE file ADD COLUMN held_at ${long};
ALTER TABLE file ADD COLUMN reason ${text};

-- Files whose records came from above, and that are still to be fetched.
CREATE TABLE wanted_file (record ${text} PRIMARY KEY, tried_at ${long} NOT NULL) ${keyed};

CREATE TABLE anchor (
  seq ${long} NOT NULL,
  stamp ${text} NOT NULL,
  main INTEGER NOT NULL,
  PRIMARY KEY (seq, stamp)
) ${keyed};
