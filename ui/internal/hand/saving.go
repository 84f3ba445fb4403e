package hand

import (
	"errors"
	"fmt"
	"runtime/debug"
	"slices"
	"time"

	"mythmaze/ui/internal/input"
)

// autosaveInterval leaves time for a slow disk within the five seconds that a
// killed game may lose.
const autosaveInterval = 2 * time.Second

// progress tells whether a run has changed.
type progress struct{ depth, ticks int }

func (r *Run) progress() progress { return progress{r.Code().Depth, r.State().Ticks()} }

// unsaved is false for a race, which is over in a minute and can be retried.
func (r *Run) unsaved() bool {
	return r != nil && r.kept != r.progress() && (!r.Race || r.finished())
}

// An autosave writes on a goroutine of its own, as syncing a file can take longer
// than a frame. One write is under way at a time.
type autosave struct {
	results chan Written
	busy    bool
	due     time.Time
}

// Written is how an autosave has ended.
type Written struct {
	err   error
	crash *input.Crash
}

// Autosave starts a write if one is due, and returns when to be called again, or the zero time.
func (h *Hand) Autosave(now time.Time) time.Time {
	r, auto := h.run, &h.autosave
	switch {
	case auto.busy || !r.unsaved() || r.finished():
		return time.Time{}
	case now.Before(auto.due):
		return auto.due
	}
	record := r.Replay()
	r.kept, auto.busy, auto.due = r.progress(), true, now.Add(autosaveInterval)
	go func() {
		var result Written
		defer func() {
			if value := recover(); value != nil {
				result.crash = &input.Crash{Value: value, Stack: debug.Stack()}
			}
			auto.results <- result
		}()
		result.err = r.slot.Save(record)
	}()
	return time.Time{}
}

// Autosaves delivers the end of each autosave, to be passed to [Hand.Autosaved].
func (h *Hand) Autosaves() <-chan Written { return h.autosave.results }

// Autosaved takes note of how an autosave went. If it panicked, so does this.
func (h *Hand) Autosaved(result Written) {
	h.autosave.busy = false
	if h.noteSave(h.run, result.err); result.crash != nil {
		h.run.failure = errors.New("the game crashed while saving")
		panic(*result.crash)
	}
}

func (h *Hand) noteSave(r *Run, err error) {
	if err != nil {
		err = fmt.Errorf("the run is not being saved: %w", err)
	} else {
		h.notes.Solved(r.failure)
	}
	r.failure = err
	h.notes.Problem(err)
}

// Save brings the store up to date before it returns. A run that is finished goes
// into the scores. Earlier runs that could not be written are tried again.
func (h *Hand) Save() {
	if h.autosave.busy {
		h.Autosaved(<-h.autosave.results)
	}
	h.unwritten = slices.DeleteFunc(h.unwritten, func(r *Run) bool {
		if h.write(r); r.failure == nil {
			r.slot.Close()
		}
		return r.failure == nil
	})
	if r := h.run; r.unsaved() || r != nil && r.failure != nil {
		h.write(r)
	}
}

func (h *Hand) write(r *Run) {
	if r.kept = r.progress(); r.finished() {
		if h.noteSave(r, r.slot.Finish(r.Run, r.Race)); h.Finished != nil && r.failure == nil {
			h.Finished(r)
		}
	} else {
		h.noteSave(r, r.slot.Save(r.Replay()))
	}
}

// Leave saves the run, and lets other games continue it. One that could not be
// written keeps its slot, so that nobody continues it from an older save.
func (h *Hand) Leave() {
	h.Save()
	if r := h.run; r != nil && r.failure == nil {
		r.slot.Close()
	} else if r != nil && !slices.Contains(h.unwritten, r) {
		h.unwritten = append(h.unwritten, r)
	}
}
