package game

import "mythmaze/ai"

func init() { omens["blackout"] = blackout }

// blackout takes a tile off the torch every burn_ticks, down to least_radius. Within
// reach of a brazier it is whole again, and a brazier that is first lit shows all
// within shows_steps. Their embers can be seen from anywhere.
func blackout(s *State, braziers []*Feature, n numbers) func() Events {
	for _, brazier := range braziers {
		s.sight.learn(s.tileOf(brazier))
	}
	light, darkest, kindled := ai.NewFlowField(s.grid), s.TorchRadius()-n["least_radius"], 0
	reach, burn := n["reach"], n["burn_ticks"]
	return func() (events Events) {
		for _, brazier := range braziers {
			if !s.near(s.tileOf(brazier), reach) || !s.Visible(brazier.Place) {
				continue
			}
			if kindled = s.tick; !brazier.Changed {
				brazier.Changed, events = true, Omened
				light.AimWithin(s.tileOf(brazier), n["shows_steps"])
				for p := range light.Tiles() {
					s.sight.learnRound(p)
				}
			}
		}
		if dimness := min(darkest, (s.tick-kindled)/burn); dimness != s.dimness {
			s.dimness = dimness
			s.sight.look(s.player, s.TorchRadius())
		}
		return events
	}
}
