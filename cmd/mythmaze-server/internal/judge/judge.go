// Package judge puts runs on the boards, once it has played them for itself.
package judge

import (
	"errors"
	"fmt"
	"log/slog"
	"runtime/debug"
	"time"

	"mythmaze/cmd/mythmaze-server/internal/db"
	"mythmaze/game/board"
	"mythmaze/game/replay"
	"mythmaze/levelgen"
)

const (
	// queueLength is how many runs from the web may wait. Those of players who are on the
	// server always wait, so that no flood of posts costs them an entry.
	queueLength = 16
	// BoardLength is the most entries that are read at a time.
	BoardLength = 100
)

// ErrBusy says that the queue is full.
const ErrBusy = db.RefusedError("the server has too many runs to check: try again in a moment")

// An UntrueError says that a text is no replay, or none that a board takes.
type UntrueError struct{ error }

func (e UntrueError) Unwrap() error { return e.error }

// A Judge verifies one run at a time, and then rests for as long as that took. So it
// never has more than half a core, and the rest is for those who are playing.
type Judge struct {
	db           *db.DB
	log          *slog.Logger
	queue, bench chan struct{}
}

// New returns the judge of a database.
func New(d *db.DB, log *slog.Logger) *Judge {
	return &Judge{d, log, make(chan struct{}, queueLength), make(chan struct{}, 1)}
}

// hear does the costly work in its turn. A panic in it ends only that.
func (j *Judge) hear(work func() error) (err error) {
	j.bench <- struct{}{}
	defer func(began time.Time) {
		if value := recover(); value != nil {
			j.log.Error("verifying panicked", "panic", fmt.Sprint(value), "stack", string(debug.Stack()))
			err = errors.New("the server could not play it")
		}
		if time.AfterFunc(time.Since(began), func() { <-j.bench }); err != nil {
			err = UntrueError{err}
		}
	}(time.Now())
	return work()
}

// PostText takes a replay from the web. The credential may be empty, for a guest. Its
// errors are worded for the player.
func (j *Judge) PostText(credential, text string) (entry board.Entry, known bool, err error) {
	select {
	case j.queue <- struct{}{}:
		defer func() { <-j.queue }()
	default:
		return entry, false, ErrBusy
	}
	var r *replay.Replay
	var run db.Run
	err = j.hear(func() (err error) {
		if r, err = replay.Parse(text); err == nil { // which unpacks, and so is work too
			run, err = verify(r)
		}
		return err
	})
	if err != nil {
		return entry, false, err
	}
	var by db.Account
	if j.db.Knows(run) { // sending another's run must neither cost a name nor claim one
		r.Name = ""
	}
	if credential != "" {
		if by, err = j.db.Name(credential, r.Name); err != nil {
			return entry, false, db.Public(j.log, err)
		}
	}
	if by.ID == 0 {
		by.Name = r.Name
	}
	return j.add(by, run)
}

func (j *Judge) add(by db.Account, run db.Run) (board.Entry, bool, error) {
	if by.ID == 0 {
		by.Name = j.db.GuestName(by.Name)
	}
	entry, known, err := j.db.Add(by, run)
	if err == nil && !known {
		j.log.Info("run", "id", entry.ID, "name", entry.Who(), "code", entry.Code, "score", entry.Score)
	}
	return entry, known, db.Public(j.log, err)
}

// Page returns a stretch of a board, after so many entries.
func (j *Judge) Page(code levelgen.Code, clock string, skip, most int) ([]board.Entry, error) {
	entries, err := j.db.Board(code.String(), clock, skip, most)
	return entries, db.Public(j.log, err)
}

// Board returns the top of one.
func (j *Judge) Board(code levelgen.Code, clock string) ([]board.Entry, error) {
	return j.Page(code, clock, 0, BoardLength)
}

// Replay returns an entry's, under the name that the board shows and not the one that was sent.
func (j *Judge) Replay(id int64) (*replay.Replay, error) {
	entry, text, err := j.db.Replay(id)
	if err != nil {
		return nil, db.Public(j.log, err)
	}
	r, err := replay.Parse(text)
	if err != nil {
		return nil, db.Public(j.log, err)
	}
	if r.Name = entry.Who(); replay.CleanName(r.Name) != r.Name { // the mark would be cut off
		r.Name = "guest"
	}
	return r, nil
}

type keeper struct {
	*Judge
	account int64
}

// For returns the boards as a player on the server has them. A guest's account is 0.
func (j *Judge) For(account int64) board.Keeper { return keeper{j, account} }

func (k keeper) Post(r *replay.Replay) (entry board.Entry, known bool, err error) {
	var run db.Run
	if err := k.hear(func() (err error) { run, err = verify(r); return err }); err != nil {
		return entry, false, err
	}
	return k.add(db.Account{ID: k.account, Name: r.Name}, run)
}
