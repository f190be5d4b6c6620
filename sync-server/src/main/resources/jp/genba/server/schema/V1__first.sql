-- One script serves SQLite and PostgreSQL; the placeholders hold what differs. Times are epoch
-- milliseconds, and flags are 0 or 1.

CREATE TABLE setting (name ${text} PRIMARY KEY, value ${text} NOT NULL) ${keyed};

-- The log. No row is ever deleted.
CREATE TABLE change (
  seq ${long} PRIMARY KEY,
  record ${text} NOT NULL,
  id ${text} NOT NULL,
  body ${text} NOT NULL,
  -- Null when the server made the change or vouches for it.
  device ${text},
  UNIQUE (record, id)
);

-- A random mark for each state that the log has been in.
CREATE TABLE stamp (seq ${long} PRIMARY KEY, stamp ${text} NOT NULL);

-- Who is handed which change. With "whole", the record is new to that audience.
CREATE TABLE feed (
  audience ${text} NOT NULL,
  seq ${long} NOT NULL,
  whole INTEGER NOT NULL,
  PRIMARY KEY (audience, seq)
) ${keyed};

CREATE TABLE imported (name ${text} PRIMARY KEY, value ${text} NOT NULL) ${keyed};

CREATE TABLE file (
  hash ${text} PRIMARY KEY,
  record ${text} NOT NULL,
  size ${long} NOT NULL,
  received ${long} NOT NULL CHECK (received <= size)
);

CREATE TABLE file_part (
  hash ${text} NOT NULL,
  start ${long} NOT NULL,
  bytes ${blob} NOT NULL,
  PRIMARY KEY (hash, start)
);

CREATE TABLE device (
  id ${text} PRIMARY KEY,
  token_hash ${text} NOT NULL UNIQUE,
  office ${text} NOT NULL,
  name ${text} NOT NULL,
  enrolled_at ${long} NOT NULL,
  heard_at ${long},
  revoked_at ${long}
);

CREATE TABLE invitation (
  secret_hash ${text} PRIMARY KEY,
  office ${text} NOT NULL,
  expires_at ${long} NOT NULL,
  device ${text}
);

CREATE TABLE account (
  name ${text} PRIMARY KEY,
  password_hash ${text} NOT NULL,
  role ${text} NOT NULL CHECK (role IN ('ADMINISTRATOR', 'BUREAU', 'MUNICIPAL', 'VIEWER')),
  office ${text} NOT NULL,
  disabled INTEGER NOT NULL DEFAULT 0
);

CREATE TABLE session (
  token_hash ${text} PRIMARY KEY,
  account ${text} NOT NULL,
  expires_at ${long} NOT NULL,
  -- The key of a link that signs in, rather than a session itself.
  is_link INTEGER NOT NULL
);

CREATE TABLE attempt (source ${text} NOT NULL, at ${long} NOT NULL);
CREATE INDEX attempt_source ON attempt (source, at);

CREATE TABLE audit (
  n ${long} PRIMARY KEY,
  at ${long} NOT NULL,
  account ${text} NOT NULL,
  action ${text} NOT NULL,
  detail ${text} NOT NULL
);

-- All that follows is derived, and can be rebuilt from the log.

CREATE TABLE record (
  id ${text} PRIMARY KEY,
  type ${text} NOT NULL,
  municipality ${text} NOT NULL,
  subject ${text},
  at ${long} NOT NULL,
  drill INTEGER NOT NULL,
  withdrawn INTEGER NOT NULL,
  flagged INTEGER NOT NULL,
  body ${text} NOT NULL
);
CREATE INDEX record_kind ON record (type, municipality, at);
CREATE INDEX record_subject ON record (subject, at) WHERE subject IS NOT NULL;
CREATE INDEX record_flagged ON record (flagged) WHERE flagged = 1;

CREATE TABLE tally (
  municipality ${text} NOT NULL,
  drill INTEGER NOT NULL,
  incident ${text} NOT NULL,
  -- Whether these records name their incident, rather than fall into it.
  named INTEGER NOT NULL,
  slot ${text} NOT NULL,
  hundredths ${long} NOT NULL,
  households ${long} NOT NULL,
  persons ${long} NOT NULL,
  yen ${long} NOT NULL,
  unpriced ${long} NOT NULL,
  incomplete ${long} NOT NULL,
  PRIMARY KEY (municipality, drill, incident, named, slot)
) ${keyed};

-- Counted records whose incident staff should choose.
CREATE TABLE unsettled (
  record ${text} PRIMARY KEY,
  municipality ${text} NOT NULL,
  drill INTEGER NOT NULL
) ${keyed};

CREATE TABLE likeness (
  bucket ${long} NOT NULL,
  record ${text} NOT NULL,
  PRIMARY KEY (bucket, record)
) ${keyed};

-- The id is that of the "distinct" record which would dismiss the pair.
CREATE TABLE pair (
  id ${text} PRIMARY KEY,
  one ${text} NOT NULL,
  other ${text} NOT NULL,
  reason ${text} NOT NULL,
  municipality ${text} NOT NULL,
  drill INTEGER NOT NULL,
  -- What decides each record's incident, so that pairs are counted without reading their records.
  at ${long} NOT NULL,
  incident ${text},
  other_municipality ${text} NOT NULL,
  other_at ${long} NOT NULL,
  other_incident ${text}
) ${keyed};
CREATE INDEX pair_one ON pair (one);
CREATE INDEX pair_other ON pair (other);
CREATE INDEX pair_place ON pair (municipality, drill);
