package steer

import (
	"image"
	"slices"
	"time"
)

// tapLength is how long a key may be down and still be one step. It is longer than
// a step, so a walk from rest has one short hitch.
const tapLength = 160 * time.Millisecond

// A grip is a direction key that is known to be down.
type grip struct {
	key int
	way image.Point
}

// Hold takes the press of a direction key whose release will be reported. The
// player then moves while it is down. Key is any number that tells keys apart.
func (s *Steering) Hold(key int, way image.Point, now time.Time) {
	if slices.Contains(s.grips, grip{key, way}) {
		return
	}
	// Whoever rolls from one key to another is under way, and is not tapping.
	rolling := way != s.lastGrip && (len(s.grips) > 0 || s.walking && now.Sub(s.hold.moved) < tapLength)
	s.Nudge(way)
	if s.grips, s.lastGrip = append(s.grips, grip{key, way}), way; !rolling {
		s.walksAt, s.walking = now.Add(tapLength), false
	}
}

// Release takes the release of any key.
func (s *Steering) Release(key int) {
	s.grips = slices.DeleteFunc(s.grips, func(g grip) bool { return g.key == key })
}

// LetGo is [Steering.Stop] for when releases may be missed, as without the focus.
func (s *Steering) LetGo() {
	s.Stop()
	s.grips = s.grips[:0]
}

// walk follows the latest key that is down. Where a wall is in its way an earlier
// one goes on, so a turn can be held until its opening comes.
func (s *Steering) walk(m maze, at image.Point, now time.Time) image.Point {
	if len(s.grips) == 0 || now.Before(s.walksAt) {
		return none
	}
	latest := s.grips[len(s.grips)-1].way
	s.walking = true
	for _, g := range slices.Backward(s.grips) {
		if g.way != latest.Mul(-1) && m.Open(at.Add(g.way)) {
			return g.way
		}
	}
	if _, cracked := m.Yields(at, latest); cracked {
		return latest
	}
	// Against a wall, it slides to a door that was missed by a little.
	if door := aim(m, at, latest, sides(latest)[0], aimReach, aimReach, 1, 0); door.steps != nil {
		return door.steps[0]
	}
	return sidestep(m, at, latest)
}
