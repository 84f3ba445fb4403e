package ui

import (
	"fmt"
	"runtime/debug"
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
	if a.noteSave(result.err); result.crash != nil {
		a.run.failed = true
		panic(result.crash)
	}
}

func (a *app) noteSave(err error) {
	a.run.failed, a.run.saved = err != nil, err == nil && !a.run.finished()
	if err != nil {
		a.problems.add(fmt.Errorf("the run is not being saved: %w", err))
	}
}

// save brings the store up to date before it returns. A run that is finished goes
// into the scores.
func (a *app) save() {
	if a.autosave.busy {
		a.autosaved(<-a.autosave.results)
	}
	r := a.run
	if r == nil || !r.unsaved() && !r.failed {
		return
	}
	if r.kept = r.progress(); r.finished() {
		a.noteSave(r.slot.Finish(r.Run, r.ghost != nil))
	} else {
		a.noteSave(r.slot.Save(r.Replay()))
	}
}

// leave saves the run, and lets other games continue it.
func (a *app) leave() {
	if a.save(); a.run != nil {
		a.run.slot.Close()
	}
}
