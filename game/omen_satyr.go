package game

import (
	"image"
	"slices"

	"mythmaze/ai"
	"mythmaze/levelgen"
)

func init() { omens["satyr"] = satyr }

// satyr gives a key legs. He runs down a flee field while the player is within
// wary_steps, at a pace that falls to tired_pace over breath_ticks of running.
func satyr(s *State, keys []*Feature, n numbers) func() Events {
	keys[0].Changed = true
	s.creatures = append(s.creatures, &thief{at: s.tileOf(keys[0]), field: ai.NewFleeField(s.grid), numbers: n})
	return nil
}

type thief struct {
	at      image.Point
	field   *ai.FleeField
	numbers numbers
	gait    gait
	run     int // ticks
	fleeing bool
}

func (t *thief) act(s *State) Events {
	key, n := slices.Index(s.keysLeft, s.level.PlaceAt(t.at)), t.numbers
	if t.fleeing = key >= 0 && s.near(t.at, n["wary_steps"]) && s.stepsToPlayer(t.at) <= n["wary_steps"]; !t.fleeing {
		return 0
	}
	t.run = min(t.run+1, n["breath_ticks"])
	if !t.gait.steps(s, n["pace"]-(n["pace"]-n["tired_pace"])*t.run/n["breath_ticks"]) {
		return 0
	}
	t.field.Aim(s.player)
	next, _ := t.field.Next(t.at)
	// He keeps to his floor, and off the other keys.
	if place := s.level.PlaceAt(next); Toward(next.Sub(t.at)) != Nothing && !slices.Contains(s.keysLeft, place) {
		t.at, s.keysLeft[key] = next, place
	}
	return s.takeKey()
}

func (t *thief) describe(s *State) Creature {
	place := s.level.PlaceAt(t.at)
	return Creature{Species: levelgen.Satyr, Place: place, Alert: t.fleeing, gone: !slices.Contains(s.keysLeft, place)}
}
