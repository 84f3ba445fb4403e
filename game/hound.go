package game

import (
	"image"
	"slices"

	"mythmaze/levelgen"
)

// A hound sleeps, wakes with its pack, chases for a while, and goes home.
type hound struct {
	at    image.Point
	pack  []*hound
	mood  mood
	since int           // the tick on which the mood began
	scent []image.Point // the way that it came
	gait  gait
}

type mood uint8

const (
	sleeping mood = iota
	chasing
	homing
)

// newPack lays hounds round a heart, whose row and column are always open.
func newPack(s *State, heart image.Point) []creature {
	pack, creatures := make([]*hound, s.rules.Hound.Pack), []creature(nil)
	for i := range pack {
		pack[i] = &hound{at: heart.Add(offsets[North+Command(i%4)]), pack: pack, since: -s.rules.Hound.DeafTicks}
		creatures = append(creatures, pack[i])
	}
	return creatures
}

func (h *hound) become(s *State, m mood) { h.mood, h.since = m, s.tick }

func (h *hound) wake(s *State) {
	for _, mate := range h.pack {
		if mate.mood == sleeping {
			mate.become(s, chasing)
		}
	}
}

func (h *hound) act(s *State) Events {
	rules, age := s.rules.Hound, s.tick-h.since
	switch {
	case h.mood == sleeping:
		if age >= rules.DeafTicks && s.near(h.at, s.unnoticed(rules.Hearing)) && s.sight.view.Visible(h.at) {
			h.wake(s)
			return HoundsWoke
		}
	case h.mood == homing && len(h.scent) == 0:
		h.become(s, sleeping)
	case h.mood == homing:
		if h.gait.steps(s, rules.Pace/2) {
			h.at, h.scent = h.scent[len(h.scent)-1], h.scent[:len(h.scent)-1]
		}
	case age >= rules.GrowlTicks+rules.ChaseTicks:
		h.become(s, homing)
	case age >= rules.GrowlTicks:
		return h.chase(s)
	}
	return 0
}

// chase ends for the whole pack with one bite.
func (h *hound) chase(s *State) Events {
	if h.gait.steps(s, s.rules.Hound.Pace) && h.at != s.player {
		next := s.stepChaser(h.at, &h.gait)
		if !slices.ContainsFunc(h.pack, func(mate *hound) bool { return mate.at == next && mate.mood == chasing }) {
			h.at, h.scent = next, append(h.scent, h.at)
		}
	}
	if h.at != s.player || s.Safe() {
		return 0
	}
	for _, mate := range h.pack {
		mate.become(s, homing)
	}
	return s.wound(Bitten)
}

func (h *hound) describe(s *State) Creature {
	return Creature{Species: levelgen.Hound, Place: s.level.PlaceAt(h.at), Alert: h.mood == chasing}
}
