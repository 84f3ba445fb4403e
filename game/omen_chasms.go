package game

import "mythmaze/ai"

func init() { omens["chasms"] = chasms }

// chasms drops a bridge as the player steps off it, for fallen_ticks. One holds if its
// fall would leave no way round, so the maze is always in one piece.
func chasms(s *State, bridges []*Feature, n numbers) func() Events {
	var underfoot *Feature
	risesAt, field := make([]int, len(bridges)), ai.NewFlowField(s.ground.ways)
	set := func(bridge *Feature, stands bool) {
		bridge.Changed = !stands
		s.chase.setOpen(s.tileOf(bridge), stands)
		s.sight.known.SetOpen(s.tileOf(bridge), stands)
	}
	return func() (events Events) {
		for i, bridge := range bridges {
			switch p := s.tileOf(bridge); {
			case bridge.Changed && s.tick >= risesAt[i]:
				set(bridge, true)
			case bridge == underfoot && p != s.player:
				set(bridge, false)
				if _, wayRound := reach(field, p.Add(bridge.Way), p.Sub(bridge.Way)); wayRound && !s.occupied(p) {
					risesAt[i], events = s.tick+n["fallen_ticks"], Omened
				} else {
					set(bridge, true)
				}
			}
		}
		underfoot = s.ground.byTile[s.player]
		return events
	}
}
