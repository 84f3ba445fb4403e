package game

func init() { omens["gates"] = gates }

// gates shuts one group and opens the other every beat_ticks, and shows the change
// warning_ticks ahead. With either group shut, there is a way to everywhere. A gate
// waits for whoever stands under it.
func gates(s *State, all []*Feature, n numbers) func() Events {
	beat, warning := n["beat_ticks"], n["warning_ticks"]
	swing := func() Events {
		for _, gate := range all {
			p, due := s.tileOf(gate), gate.Group == s.tick/beat%2
			if shut := due && (gate.Changed || !s.occupied(p)); shut != gate.Changed {
				gate.Changed, s.ground.shut[p] = shut, shut
			}
			gate.Changing = !due && s.tick%beat >= beat-warning
		}
		return 0
	}
	swing()
	return swing
}
