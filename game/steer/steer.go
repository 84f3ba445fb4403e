// Package steer turns key presses into steps, for players and for the bots that stand in for them.
//
// Where releases are reported, the player moves while a key is down. Most terminals
// report none, and a held key repeats only after a long stall. There one press
// glides instead: on until something stops it. Directions are unit offsets, and the
// zero offset means none.
package steer

import (
	"image"
	"slices"
	"time"

	"mythmaze/game"
)

const (
	maxTurns = 2

	// comboWindow tells a U-turn that is keyed in ahead (up, then left, while
	// going right) from a sudden wish to go back.
	comboWindow = 300 * time.Millisecond
)

var (
	none     image.Point
	fourWays = [4]image.Point{{0, -1}, {1, 0}, {0, 1}, {-1, 0}}
)

// Steering remembers where the player wants to go. The zero value stands still.
type Steering struct {
	heading  image.Point
	turns    []turn
	route    route // that the last turn is following
	straight int   // steps since that turn
	hold     hold
	lag      int // in steps

	grips    []grip // the latest last
	lastGrip image.Point
	walksAt  time.Time // when a key that is still down is no tap
	walking  bool

	// The last step, and where it began.
	from, step image.Point
}

type turn struct {
	way     image.Point
	single  bool // one step, not a glide
	fresh   bool // pressed for the tile underfoot, and not keyed in ahead
	pressed time.Time
}

// Allow takes the round trip to a distant player, whose presses all come so much late.
func (s *Steering) Allow(delay time.Duration) {
	const step = 100 * time.Millisecond
	s.lag = min(mostLag, int((delay+step/2)/step))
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
	s.heading, s.route, s.hold = none, route{}, hold{moved: s.hold.moved}
	s.queue(turn{way: way, single: true, fresh: true})
}

// Stop ends the glide and forgets the waiting turns.
func (s *Steering) Stop() { s.heading, s.route, s.turns = none, route{}, s.turns[:0] }

// queue lets the newest wish replace the one before it when there is no room.
func (s *Steering) queue(t turn) {
	s.turns = append(s.turns[:min(len(s.turns), maxTurns-1)], t)
}

// Clone returns steering that goes on from here by itself, to try out what keys would do.
func (s *Steering) Clone() *Steering {
	clone := *s
	clone.turns, clone.grips = slices.Clone(s.turns), slices.Clone(s.grips)
	return &clone
}

// Next returns the step to take from a tile of the player's floor, or the zero
// offset. Call it only when the step will be tried.
func (s *Steering) Next(state *game.State, at image.Point, now time.Time) image.Point {
	return s.next(&floor{state: state}, at, now)
}

func (s *Steering) next(m maze, at image.Point, now time.Time) image.Point {
	if s.hold.released(now) {
		s.Stop()
	}
	if at != s.from.Add(s.step) { // held up by a gate, or carried off by a dash
		s.route = route{}
	}
	step := s.takeTurn(m, at)
	keyed := step != none
	if step == none && len(s.route.steps) > 0 {
		step, s.route.steps = s.route.steps[0], s.route.steps[1:]
	} else if step == none && s.heading != none {
		if step, s.heading = glide(m, at, s.from, s.heading); step == none {
			// The glide is over, but a waiting turn may still fit from rest.
			step = s.takeTurn(m, at)
		}
	}
	if step == none {
		step = s.walk(m, at, now)
	}
	// Nobody means to walk into the Guardian, and a glide stops with a tile to spare.
	if ahead := at.Add(step); step != none && (m.Deadly(ahead) || !keyed && len(s.grips) == 0 && m.Deadly(ahead.Add(step))) {
		s.heading, s.route, step = none, route{}, none
	}
	if step != none {
		s.from, s.step, s.hold.moved = at, step, now
		s.straight++
	}
	return step
}

// takeTurn starts on the first waiting turn, if there is a way for it. While
// gliding, a turn without one goes on waiting. At rest it is dropped.
func (s *Steering) takeTurn(m maze, at image.Point) image.Point {
	for len(s.turns) > 0 {
		t := s.turns[0]
		plan := s.planFor(t, m, at)
		corrected := len(s.turns) > 1 && s.turns[1].way == t.way.Mul(-1)
		if plan.steps == nil && s.heading != none && !corrected {
			s.turns[0].fresh = false
			return none
		}
		if s.turns = append(s.turns[:0], s.turns[1:]...); plan.steps != nil {
			if s.heading, s.straight = t.way, -plan.miss; t.single {
				s.heading = none
			}
			s.route = route{plan.steps[1:], plan.target, plan.miss}
			return plan.steps[0]
		}
	}
	return none
}

func (s *Steering) planFor(t turn, m maze, at image.Point) route {
	var direct route
	if m.Open(at.Add(t.way)) {
		direct.steps = []image.Point{t.way}
	}
	switch back := t.way == s.heading.Mul(-1); {
	case t.single || back:
	case direct.steps != nil && s.heading != none && dodging(m, at, s.heading):
	case len(s.route.steps) > 0 && (s.step != s.heading || s.route.steps[0] != s.heading):
		return route{} // the turn before this one is still on its way to its door
	default:
		if aimed := s.aim(m, at, t.way, t.fresh); aimed.steps != nil {
			return aimed
		}
	}
	if direct.steps != nil || s.heading != none {
		return direct
	}
	if breaks, _ := m.Yields(at, t.way); breaks && t.fresh {
		direct.steps = []image.Point{t.way}
	} else if side := sidestep(m, at, t.way); side != none && !t.single {
		direct.steps = []image.Point{side}
	}
	return direct
}

// aim looks back only for a fresh press, and never as far as the last turn: a way
// that the player has just turned off is not the one that is meant.
func (s *Steering) aim(m maze, at, way image.Point, fresh bool) route {
	if s.heading == none {
		along := sides(way)[0]
		if along == s.step.Mul(-1) {
			along = s.step
		}
		return aim(m, at, way, along, aimReach, aimReach+s.lag, aimDepth, 0)
	}
	behind := 0
	if fresh {
		behind = min(aimReach+s.lag, max(0, s.straight-1))
	}
	return aim(m, at, way, s.heading, aimReach, behind, aimDepth, s.lag)
}

// Targets returns the tile that a glide has been sent to, or else those that a press
// to either side would send it to.
func (s *Steering) Targets(state *game.State) (tiles []image.Point) {
	m, at := &floor{state: state}, state.Player().Tile
	if len(s.route.steps) > 0 && s.route.target != none {
		return []image.Point{s.route.target}
	}
	for _, side := range sides(s.heading) {
		if s.heading != none {
			if plan := s.planFor(turn{way: side, fresh: true}, m, at); plan.target != none {
				tiles = append(tiles, plan.target)
			}
		}
	}
	return tiles
}
