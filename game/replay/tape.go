package replay

import (
	"fmt"

	"mythmaze/game"
)

// A Tape plays one level of a replay.
type Tape struct {
	log   *log
	state *game.State

	stroke, used int // the next stroke, and how much of it has been played
	desync       *DesyncError
}

// Tape returns the start of a level, counted from 0.
func (r *Replay) Tape(i int) (*Tape, error) {
	level, err := r.generate(i)
	if err != nil {
		return nil, err
	}
	return &Tape{log: &r.logs[i], state: game.Start(level, r.logs[i].carry)}, nil
}

// State returns the level as far as it has been played. After [Tape.Rewind] it is
// another one.
func (t *Tape) State() *game.State { return t.state }

// Ticks returns the length of the tape.
func (t *Tape) Ticks() int { return t.log.ticks }

// Ended reports whether there is no more to play.
func (t *Tape) Ended() bool {
	return t.state.Ticks() >= t.log.ticks || t.state.Outcome() != game.Playing
}

// Step plays a tick, if there is one.
func (t *Tape) Step() game.Events {
	if t.Ended() {
		return 0
	}
	s := t.state
	events := game.Step(s, t.next())
	if tick := s.Ticks(); t.desync == nil && tick%game.TicksPerSecond == 0 && byte(s.Checksum()) != t.log.checks[tick/game.TicksPerSecond-1] {
		t.desync = &DesyncError{s.Level().Code.Depth, tick}
	}
	return events
}

// Err returns a [*DesyncError] if what has been played so far is not what was recorded.
func (t *Tape) Err() error {
	if s := t.state; t.desync != nil {
		return t.desync
	} else if t.Ended() && (s.Ticks() != t.log.ticks || s.Checksum() != t.log.sum) {
		return &DesyncError{s.Level().Code.Depth, s.Ticks()}
	}
	return nil
}

// Rewind goes back to the start. The rules only run forward, so this is how to
// seek an earlier tick.
func (t *Tape) Rewind() { *t = Tape{log: t.log, state: game.Start(t.state.Level(), t.log.carry)} }

func (t *Tape) next() game.Command {
	if !t.state.Ready() || t.stroke == len(t.log.strokes) {
		return game.Nothing
	}
	s := t.log.strokes[t.stroke]
	if t.used++; t.used == s.count {
		t.stroke, t.used = t.stroke+1, 0
	}
	return s.command
}

// A DesyncError says that the rules do not lead where a replay says they did.
type DesyncError struct {
	// Tick is when it was noticed, which is at most a second or so after it began.
	Depth, Tick int
}

func (e *DesyncError) Error() string {
	return fmt.Sprintf("desync on level %d at tick %d: the commands do not lead to the recorded state", e.Depth, e.Tick)
}

// Resume plays a replay through the rules, and returns the run as it stood at
// the end, to be judged or played on. It believes nothing but the commands, and
// the carry of the first level. A failed check is a [*DesyncError].
func (r *Replay) Resume() (*Run, error) {
	run, err := Begin(r.Setup, r.Carry())
	for i := 0; err == nil; i++ {
		recorded := &r.logs[i]
		if !run.follow(recorded) || i+1 < len(r.logs) && !run.state.Tally().HasBoon {
			return nil, &DesyncError{run.state.Level().Code.Depth, run.state.Ticks()}
		}
		if i+1 == len(r.logs) {
			return run, nil
		}
		err = run.Descend()
	}
	return nil, err
}

// follow plays a log, and stops as soon as a check fails.
func (r *Run) follow(recorded *log) bool {
	tape, own := Tape{log: recorded, state: r.state}, r.log()
	if !own.carry.Equal(recorded.carry) {
		return false
	}
	for !tape.Ended() {
		r.Step(tape.next())
		if n := len(own.checks); n > 0 && own.checks[n-1] != recorded.checks[n-1] {
			return false
		}
	}
	if r.state.Outcome() != game.Playing {
		r.Step(recorded.boon)
	}
	return r.state.Ticks() == recorded.ticks && r.state.Checksum() == recorded.sum && own.boon == recorded.boon
}
