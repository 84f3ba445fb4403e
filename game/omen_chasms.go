package game

import "mythmaze/ai"

func init() { omens["chasms"] = chasms }

// chasms drops a bridge as the player steps off it, for fallen_ticks. One holds if its
// fall would leave no way round, so the maze is always in one piece.
//
// A Guardian whose way is cut balks for balk_ticks. It is far off all at once and so
// rushes, and without that it would come round in time to meet the player head-on.
func chasms(s *State, bridges []*Feature, n numbers) func() Events {
	var underfoot *Feature
	risesAt, field := make([]int, len(bridges)), ai.NewFlowField(s.ground.ways)
	set := func(bridge *Feature, stands bool) {
		bridge.Changed = !stands
		s.chase.setOpen(s.tileOf(bridge), stands)
		s.sight.known.SetOpen(s.tileOf(bridge), stands)
	}
	drop := func(bridge *Feature) (fell bool) {
		p := s.tileOf(bridge)
		before, _ := s.Guardian()
		set(bridge, false)
		if _, wayRound := reach(field, p.Add(bridge.Way), p.Sub(bridge.Way)); !wayRound || s.occupied(p) {
			set(bridge, true)
			return false
		}
		if after, _ := s.Guardian(); after.Steps > before.Steps {
			s.guardian.balksUntil = s.tick + n["balk_ticks"]
		}
		return true
	}
	return func() (events Events) {
		for i, bridge := range bridges {
			switch {
			case bridge.Changed && s.tick >= risesAt[i]:
				set(bridge, true)
			case bridge == underfoot && s.tileOf(bridge) != s.player && drop(bridge):
				risesAt[i], events = s.tick+n["fallen_ticks"], Omened
			}
		}
		underfoot = s.ground.byTile[s.player]
		return events
	}
}
