// Package steer turns key presses into steps.
//
// Where releases are reported, the player moves while a key is down. Most terminals
// report none, and a held key repeats only after a long stall. There one press
// glides instead: on until something stops it. Directions are unit offsets, and the
// zero offset means none.
package steer

import (
	"image"
	"time"
)

const (
	maxTurns = 2

	// comboWindow tells a U-turn that is keyed in ahead (up, then left, while
	// going right) from a sudden wish to go back.
	comboWindow = 300 * time.Millisecond
)

var none image.Point

// A Maze is what steering needs to know of the player's floor.
type Maze interface {
	Open(tile image.Point) bool
	// Halts reports whether a glide stops on the tile.
	Halts(tile image.Point) bool
	// Lures reports whether a glide steps aside to reach the tile.
	Lures(tile image.Point) bool
}

// Steering remembers where the player wants to go. The zero value stands still.
type Steering struct {
	heading image.Point
	turns   []turn
	hold    hold

	grips    []grip // the latest last
	lastGrip image.Point
	walksAt  time.Time // when a key that is still down is no tap
	walking  bool

	// from is where the last step began, or has no meaning while standing.
	from image.Point
}

type turn struct {
	way     image.Point
	single  bool // one step, not a glide
	fresh   bool // pressed for the tile underfoot, and not keyed in ahead
	pressed time.Time
}

// Glide takes a press of a direction key.
func (s *Steering) Glide(way image.Point, now time.Time) {
	if s.hold.press(way, now) {
		// A repeat says nothing new. Taken for a turn, it would undo each bend.
		if s.heading != none || len(s.turns) > 0 || !s.hold.restarts(now) {
			return
		}
	}
	if len(s.turns) > 0 {
		last := s.turns[len(s.turns)-1]
		if last.way == way && !last.single {
			return
		}
		if way == s.heading.Mul(-1) && now.Sub(last.pressed) > comboWindow {
			s.turns = s.turns[:0]
		}
	} else if way == s.heading {
		return
	}
	s.queue(turn{way: way, fresh: len(s.turns) == 0, pressed: now})
}

// Nudge ends any glide and asks for a single step.
func (s *Steering) Nudge(way image.Point) {
	if len(s.turns) > 0 && !s.turns[0].single {
		s.turns = s.turns[:0]
	}
	s.heading, s.hold = none, hold{moved: s.hold.moved}
	s.queue(turn{way: way, single: true})
}

// Stop ends the glide and forgets the waiting turns.
func (s *Steering) Stop() { s.heading, s.turns = none, s.turns[:0] }

// queue lets the newest wish replace the one before it when there is no room.
func (s *Steering) queue(t turn) {
	s.turns = append(s.turns[:min(len(s.turns), maxTurns-1)], t)
}

// Next returns the step to take from a tile, or the zero offset. Call it only
// when the step will be taken.
func (s *Steering) Next(m Maze, at image.Point, now time.Time) image.Point {
	if s.hold.released(now) {
		s.Stop()
	}
	step := s.takeTurn(m, at)
	if step == none && s.heading != none {
		step, s.heading = glide(m, at, s.from, s.heading)
		if step == none {
			// The glide is over, but a waiting turn may still fit from rest.
			step = s.takeTurn(m, at)
		}
	}
	if step == none {
		step = s.walk(m, at, now)
	}
	if step != none {
		s.from, s.hold.moved = at, now
	}
	return step
}

// takeTurn starts on the first waiting turn, if there is a way for it. While
// gliding, a turn without one goes on waiting. At rest it is dropped.
func (s *Steering) takeTurn(m Maze, at image.Point) image.Point {
	for len(s.turns) > 0 {
		t := s.turns[0]
		step := s.stepFor(t, m, at)
		corrected := len(s.turns) > 1 && s.turns[1].way == t.way.Mul(-1)
		if step == none && s.heading != none && !corrected {
			s.turns[0].fresh = false
			return none
		}
		s.turns = append(s.turns[:0], s.turns[1:]...)
		if step != none {
			if s.heading = t.way; t.single {
				s.heading = none
			}
			return step
		}
	}
	return none
}

func (s *Steering) stepFor(t turn, m Maze, at image.Point) image.Point {
	switch {
	case m.Open(at.Add(t.way)):
		return t.way
	case t.single:
		return none
	case s.heading == none:
		return sidestep(m, at, t.way)
	case t.fresh && isDoorway(m, s.from.Add(t.way), t.way):
		return s.from.Sub(at) // pressed one tile late: go back for it
	}
	return none
}
