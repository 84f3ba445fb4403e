-- A credential is the fingerprint of an ssh key, or the hash of a browser's token.
CREATE TABLE accounts (
    id         INTEGER PRIMARY KEY,
    credential TEXT NOT NULL UNIQUE,
    name       TEXT NOT NULL,
    likeness   TEXT NOT NULL UNIQUE -- the name as it looks, so that no two can be mistaken
) STRICT;

CREATE TABLE bans (credential TEXT PRIMARY KEY) STRICT;

-- Saves, scores, replays and settings, as they would be on disk.
CREATE TABLE files (
    account INTEGER NOT NULL REFERENCES accounts,
    path    TEXT NOT NULL,
    changed INTEGER NOT NULL, -- Unix milliseconds
    size    INTEGER NOT NULL,
    text    TEXT NOT NULL,
    UNIQUE (account, path)
) STRICT;

CREATE TABLE runs (
    id       INTEGER PRIMARY KEY AUTOINCREMENT,
    code     TEXT NOT NULL,
    clock    TEXT NOT NULL,
    account  INTEGER REFERENCES accounts, -- null for a guest
    guest    TEXT NOT NULL,               -- a guest's name
    score    INTEGER NOT NULL,
    ticks    INTEGER NOT NULL,
    won      INTEGER NOT NULL,
    result   TEXT NOT NULL,
    assisted INTEGER NOT NULL,
    posted   INTEGER NOT NULL,            -- Unix milliseconds
    listed   INTEGER NOT NULL,            -- a guest's, or the best of its account on this board
    removed  INTEGER NOT NULL DEFAULT 0
) STRICT;
CREATE INDEX boards ON runs (code, clock, score DESC, ticks, id) WHERE listed;
CREATE INDEX runs_by_account ON runs (account, code, clock) WHERE account IS NOT NULL;

CREATE TABLE replays (run INTEGER PRIMARY KEY REFERENCES runs, text TEXT NOT NULL) STRICT;

-- One for each run as it stood at the end of each of its levels.
CREATE TABLE digests (digest BLOB PRIMARY KEY, run INTEGER NOT NULL REFERENCES runs) STRICT, WITHOUT ROWID;
