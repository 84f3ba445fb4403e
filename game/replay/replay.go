// Package replay records runs, and plays them again.
//
// A [Run] is a game in progress, and every run is recorded. Its [Replay] holds
// the commands and nothing that they lead to, but for checks of the state. As
// text, a replay is also the saved game and the challenge for a friend.
package replay

import (
	"strings"
	"unicode"

	"mythmaze/game"
	"mythmaze/levelgen"
	"mythmaze/levelgen/evolve"
)

// An Origin says where a run's seed came from.
type Origin uint8

// The origins. Their numbers are part of the format.
const (
	Random Origin = iota
	Chosen        // a seed, a code or a drawing, which the player may know
	Daily
)

func (o Origin) String() string { return [...]string{"random", "chosen", "daily"}[o] }

// A Setup is all that is settled before a run begins.
type Setup struct {
	// Code names the first level.
	Code levelgen.Code
	// Drawing is nil, or the graph that each level varies.
	Drawing   *evolve.Graph
	TurnBased bool
	Origin    Origin
	// Assisted says that the game has explored for the player. Rules 1 do not record it.
	Assisted bool
	// Name is the player's, as [CleanName] leaves it.
	Name string
}

// Clock returns "real-time" or "turn-based".
func (s Setup) Clock() string {
	if s.TurnBased {
		return "turn-based"
	}
	return "real-time"
}

// MaxName is the longest name, in characters.
const MaxName = 20

// CleanName cuts a name to length, and drops whatever in it is not visible text.
func CleanName(name string) string {
	var kept []rune
	for _, r := range strings.TrimSpace(name) {
		if unicode.IsPrint(r) && r != unicode.ReplacementChar && len(kept) < MaxName {
			kept = append(kept, r)
		}
	}
	return strings.TrimSpace(string(kept))
}

// A Replay is the record of one or more levels in a row. It never changes.
type Replay struct {
	Setup
	logs []log
}

// A log is the record of one level.
type log struct {
	carry game.Carry
	ticks int
	// strokes hold the command of every tick on which the player was ready.
	strokes []stroke
	// checks hold a byte of the state's checksum for each second, and sum all of
	// it at the end.
	checks []byte
	sum    uint32
	boon   game.Command // or Nothing
}

// A stroke is one command, given so many times running.
type stroke struct {
	command game.Command
	count   int
}

// Levels counts the levels.
func (r *Replay) Levels() int { return len(r.logs) }

// Level returns the replay of one level alone, counted from 0.
func (r *Replay) Level(i int) *Replay {
	part := r.From(i)
	part.logs = part.logs[:1]
	return part
}

// From returns the replay of a level, counted from 0, and those after it.
func (r *Replay) From(i int) *Replay {
	rest := &Replay{r.Setup, r.logs[i:]}
	rest.Code.Depth += i
	return rest
}

// Carry returns what the player brought into the first level.
func (r *Replay) Carry() game.Carry { return r.logs[0].carry }

// Ticks returns the length of all levels together.
func (r *Replay) Ticks() int {
	ticks := 0
	for _, l := range r.logs {
		ticks += l.ticks
	}
	return ticks
}
