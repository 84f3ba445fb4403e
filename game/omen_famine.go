package game

func init() { omens["famine"] = famine }

// famine pays so many seconds for each spark. Its entry cuts the timer, so new ground
// is what keeps the Guardian asleep, and the way back is barren.
func famine(s *State, _ []*Feature, n numbers) func() Events {
	return func() Events {
		spark := s.ground.byTile[s.player]
		if spark == nil || spark.Changed {
			return 0
		}
		spark.Changed = true
		s.gain(n["seconds"])
		return Omened
	}
}
