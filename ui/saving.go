package ui

import (
	"errors"
	"fmt"
	"runtime/debug"
	"slices"
	"time"

	"mythmaze/ui/internal/terminal"
)

// autosaveInterval leaves time for a slow disk within the five seconds that a
// killed game may lose.
const autosaveInterval = 2 * time.Second

// progress tells whether a run has changed.
type progress struct{ depth, ticks int }

func (r *run) progress() progress { return progress{r.code().Depth, r.State().Ticks()} }

// unsaved is false for a race, which is over in a minute and can be retried.
func (r *run) unsaved() bool {
	return r != nil && r.kept != r.progress() && (r.ghost == nil || r.finished())
}

// An autosave writes on a goroutine of its own, as syncing a file can take longer
// than a frame. One write is under way at a time.
type autosave struct {
	results chan saveResult
	busy    bool
	due     time.Time
}

type saveResult struct {
	err   error
	crash *terminal.Crash
}

func newAutosave() autosave { return autosave{results: make(chan saveResult, 1)} }

// startAutosave returns when to be called again, or the zero time.
func (a *app) startAutosave() time.Time {
	r, auto := a.run, &a.autosave
	switch {
	case auto.busy || !r.unsaved() || r.finished():
		return time.Time{}
	case a.now.Before(auto.due):
		return auto.due
	}
	record := r.Replay()
	r.kept, auto.busy, auto.due = r.progress(), true, a.now.Add(autosaveInterval)
	go func() {
		var result saveResult
		defer func() {
			if value := recover(); value != nil {
				result.crash = &terminal.Crash{Value: value, Stack: debug.Stack()}
			}
			auto.results <- result
		}()
		result.err = r.slot.Save(record)
	}()
	return time.Time{}
}

func (a *app) autosaved(result saveResult) {
	a.autosave.busy = false
	if a.noteSave(a.run, result.err); result.crash != nil {
		a.run.failure = errors.New("the game crashed while saving")
		panic(result.crash)
	}
}

func (a *app) noteSave(r *run, err error) {
	if err != nil {
		err = fmt.Errorf("the run is not being saved: %w", err)
	} else {
		a.problems.drop(r.failure)
	}
	r.failure = err
	a.problems.add(err)
}

// save brings the store up to date before it returns. A run that is finished goes
// into the scores. Earlier runs that could not be written are tried again.
func (a *app) save() {
	if a.autosave.busy {
		a.autosaved(<-a.autosave.results)
	}
	a.unwritten = slices.DeleteFunc(a.unwritten, func(r *run) bool {
		if a.write(r); r.failure == nil {
			r.slot.Close()
		}
		return r.failure == nil
	})
	if r := a.run; r.unsaved() || r != nil && r.failure != nil {
		a.write(r)
	}
}

func (a *app) write(r *run) {
	if r.kept = r.progress(); r.finished() {
		a.noteSave(r, r.slot.Finish(r.Run, r.ghost != nil))
	} else {
		a.noteSave(r, r.slot.Save(r.Replay()))
	}
}

// leave saves the run, and lets other games continue it. One that could not be
// written keeps its slot, so that nobody continues it from an older save.
func (a *app) leave() {
	a.save()
	if r := a.run; r != nil && r.failure == nil {
		r.slot.Close()
	} else if r != nil && !slices.Contains(a.unwritten, r) {
		a.unwritten = append(a.unwritten, r)
	}
}
