package game

import (
	"image"
	"slices"

	"mythmaze/ai"
	"mythmaze/levelgen"
)

// A Carry is what a player takes from one level into the next. A run begins
// with the zero value.
type Carry struct {
	Score int
}

// Outcome says how a level has ended, if it has.
type Outcome uint8

// The outcomes. Once a level is over, [Step] changes nothing.
const (
	Playing Outcome = iota
	Cleared
	Caught
)

// A State is one level in play. Only [Step] changes it.
type State struct {
	level *levelgen.Level
	rules *rules
	grid  *ai.Grid // positions below are points on it

	carry   Carry
	outcome Outcome
	tick    int

	player   image.Point
	readyAt  int // the first tick on which the player can act again
	steps    int
	keysLeft []levelgen.Place

	sight    sight
	guardian guardian
}

// Start returns the state in which a level begins. The level must come from
// package levelgen.
func Start(level *levelgen.Level, carry Carry) *State {
	s := &State{
		level:    level,
		rules:    &rulesByVersion()[level.Code.Version],
		grid:     level.Grid(),
		carry:    carry,
		player:   level.GridPoint(level.Start),
		keysLeft: slices.Clone(level.Keys),
	}
	s.sight = newSight(s.grid)
	s.sight.look(s.player, s.TorchRadius())
	s.guardian = guardian{rules: s.rules.Guardian[level.Code.Difficulty.String()], field: ai.NewFlowField(s.grid)}
	return s
}

// Level returns the level that is being played.
func (s *State) Level() *levelgen.Level { return s.level }

// Outcome says whether the level is over, and how.
func (s *State) Outcome() Outcome { return s.outcome }

// Won reports whether this is the level that wins a run, and it is cleared. The
// player may still go on down.
func (s *State) Won() bool { return s.outcome == Cleared && s.level.Code.Depth == s.WinningDepth() }

// WinningDepth returns the level that must be cleared to win.
func (s *State) WinningDepth() int { return s.rules.Play.WinningDepth }

// Carry returns what the player holds now. Once the level is cleared, that is
// what the next one starts from.
func (s *State) Carry() Carry { return s.carry }

// Player returns where the player stands.
func (s *State) Player() levelgen.Place { return s.level.PlaceAt(s.player) }

// Steps counts the steps that the player has taken, to compare with par.
func (s *State) Steps() int { return s.steps }

// KeysLeft returns the keys that are still to be found. The exit is open when
// there are none. The slice is valid until the next [Step]; do not change it.
func (s *State) KeysLeft() []levelgen.Place { return s.keysLeft }

// Teleporter returns where the teleporter at p leads, if there is one.
func (s *State) Teleporter(p levelgen.Place) (levelgen.Place, bool) {
	if !s.level.Open(p) {
		return levelgen.Place{}, false
	}
	end, ok := s.grid.Linked(s.level.GridPoint(p))
	return s.level.PlaceAt(end), ok
}

// Ticks returns how long the level has been played.
func (s *State) Ticks() int { return s.tick }

// TicksLeft returns what is on the timer. At zero the Guardian wakes.
func (s *State) TicksLeft() int { return max(0, s.level.Seconds*TicksPerSecond-s.tick) }

// Hurry reports whether the timer has come down to the warning, or run out.
func (s *State) Hurry() bool { return s.TicksLeft() <= s.rules.Play.WarningSeconds*TicksPerSecond }
