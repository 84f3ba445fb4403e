package db

import (
	"database/sql"
	"errors"
	"fmt"
	"time"

	"mythmaze/game"
	"mythmaze/game/board"
)

// The refusals that concern an entry.
const (
	ErrNoRun   = RefusedError("there is no such run")
	ErrRemoved = RefusedError("that run has been removed from its board")
)

// A Run is one that has been verified.
type Run struct {
	Code, Clock   string
	Score, Ticks  int
	Won, Assisted bool
	Result        string
	Replay        string
	// Digests stand for its play up to the end of each level.
	Digests [][]byte
}

const selectEntry = `SELECT runs.id, code, coalesce(name, guest), account IS NULL, score, ticks, clock, won, result, assisted
	FROM runs LEFT JOIN accounts ON accounts.id = account `

func scanEntry(scan func(...any) error) (e board.Entry, err error) {
	var ticks int
	err = scan(&e.ID, &e.Code, &e.Name, &e.Guest, &e.Score, &ticks, &e.Clock, &e.Won, &e.Result, &e.Assisted)
	e.Seconds, e.Replay = float64(ticks)/game.TicksPerSecond, fmt.Sprint("/api/v1/runs/", e.ID)
	return e, err
}

func entry(q querier, id int64) (board.Entry, error) {
	e, err := scanEntry(q.QueryRow(selectEntry+"WHERE runs.id = ? AND NOT removed", id).Scan)
	if errors.Is(err, sql.ErrNoRows) {
		return e, ErrNoRun
	}
	return e, err
}

func holder(q querier, run Run) (id int64, err error) {
	err = q.QueryRow("SELECT run FROM digests WHERE digest = ?", run.Digests[len(run.Digests)-1]).Scan(&id)
	return id, err
}

// Knows reports whether the same play has been added before.
func (d *DB) Knows(run Run) bool {
	_, err := holder(d.readers, run)
	return err == nil
}

// Add keeps a run, unless the same play is there already. Either way it returns the entry
// that holds it.
func (d *DB) Add(by Account, run Run) (e board.Entry, known bool, err error) {
	var id int64
	err = d.change(func(tx *sql.Tx) error {
		id, err = holder(tx, run)
		if known = err == nil; errors.Is(err, sql.ErrNoRows) {
			id, err = insert(tx, by, run)
		}
		return err
	})
	if err == nil {
		e, err = entry(d.readers, id)
	}
	if errors.Is(err, ErrNoRun) {
		err = ErrRemoved
	} else if err == nil {
		err = d.readers.QueryRow(`SELECT own.listed * (SELECT count(*) FROM runs WHERE listed AND code = own.code AND clock = own.clock
			AND score >= own.score AND (score > own.score OR (ticks, id) <= (own.ticks, own.id))) FROM runs AS own WHERE id = ?`, id).Scan(&e.Rank)
	}
	return e, known, err
}

func insert(tx *sql.Tx, by Account, run Run) (id int64, err error) {
	guestName := map[bool]string{true: by.Name}[by.ID == 0]
	err = tx.QueryRow(`INSERT INTO runs (code, clock, account, guest, score, ticks, won, result, assisted, posted, listed)
		VALUES (?, ?, nullif(?, 0), ?, ?, ?, ?, ?, ?, ?, 1) RETURNING id`,
		run.Code, run.Clock, by.ID, guestName, run.Score, run.Ticks, run.Won, run.Result, run.Assisted, time.Now().UnixMilli()).Scan(&id)
	if err == nil {
		_, err = tx.Exec("INSERT INTO replays VALUES (?, ?)", id, run.Replay)
	}
	for _, digest := range run.Digests {
		if err == nil {
			_, err = tx.Exec("INSERT OR IGNORE INTO digests VALUES (?, ?)", digest, id)
		}
	}
	if err == nil {
		err = listBest(tx, id)
	}
	return id, err
}

// listBest leaves on a run's board only the best that its account has there.
func listBest(tx *sql.Tx, id int64) error {
	const siblings = "account IS NOT NULL AND (account, code, clock) = (SELECT account, code, clock FROM runs WHERE id = ?1)"
	_, err := tx.Exec("UPDATE runs SET listed = id IS (SELECT id FROM runs WHERE "+siblings+" AND NOT removed ORDER BY score DESC, ticks, id LIMIT 1) WHERE "+siblings, id)
	return err
}

// Remove takes an entry off its board for good. The same run cannot be posted again.
func (d *DB) Remove(id int64) (e board.Entry, err error) {
	err = d.change(func(tx *sql.Tx) (err error) {
		if e, err = entry(tx, id); err == nil {
			_, err = tx.Exec("UPDATE runs SET removed = 1, listed = 0 WHERE id = ?", id)
		}
		if err == nil {
			err = listBest(tx, id)
		}
		return err
	})
	return e, err
}

// Board returns so many entries after the best few, the best first.
func (d *DB) Board(code, clock string, skip, most int) ([]board.Entry, error) {
	rows, err := d.readers.Query(selectEntry+`WHERE runs.id IN (SELECT id FROM runs WHERE listed AND code = ? AND clock = ? ORDER BY score DESC, ticks, id LIMIT ? OFFSET ?)
		ORDER BY score DESC, ticks, runs.id`, code, clock, most, skip)
	if err != nil {
		return nil, err
	}
	defer rows.Close()
	entries := []board.Entry{}
	for rows.Next() {
		e, err := scanEntry(rows.Scan)
		if err != nil {
			return nil, err
		}
		e.Rank = skip + len(entries) + 1
		entries = append(entries, e)
	}
	return entries, rows.Err()
}

// Replay returns an entry, without its rank, and the text of its replay.
func (d *DB) Replay(id int64) (e board.Entry, text string, err error) {
	if e, err = entry(d.readers, id); err == nil {
		err = d.readers.QueryRow("SELECT text FROM replays WHERE run = ?", id).Scan(&text)
	}
	return e, text, err
}
