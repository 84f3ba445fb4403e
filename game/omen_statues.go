package game

import (
	"image"

	"mythmaze/levelgen"
)

func init() { omens["statues"] = statues }

// statues sets one on each plinth. Within wake_steps of the player it follows at a
// pace, but only while it is behind the player or out of sight. Its touch is a hit,
// and shatters it.
func statues(s *State, plinths []*Feature, n numbers) func() Events {
	for _, plinth := range plinths {
		plinth.Changed = true
		s.creatures = append(s.creatures, &statue{at: s.tileOf(plinth), pace: n["pace"], wakeSteps: n["wake_steps"]})
	}
	return nil
}

type statue struct {
	at                image.Point
	pace, wakeSteps   int
	gait              gait
	moving, shattered bool
}

func (t *statue) act(s *State) Events {
	d := t.at.Sub(s.player)
	watched := s.sight.view.Visible(t.at) && d.X*s.facing.X+d.Y*s.facing.Y >= 0
	t.moving = !t.shattered && !watched && s.near(t.at, t.wakeSteps) && s.stepsToPlayer(t.at) <= t.wakeSteps
	if t.moving && t.gait.steps(s, t.pace) {
		t.at = s.stepChaser(t.at, &t.gait)
	}
	if t.shattered || t.at != s.player || s.Safe() {
		return 0
	}
	t.shattered = true
	return s.wound(Gripped)
}

func (t *statue) describe(s *State) Creature {
	return Creature{Species: levelgen.Statue, Place: s.level.PlaceAt(t.at), Alert: t.moving, gone: t.shattered}
}
