package game

import (
	"image"
	"slices"

	"mythmaze/ai"
	"mythmaze/levelgen"
)

// A harpy perches, winds up, swoops along a taut line, and flies back. What it
// snatches it drops beside its perch, where the player can fetch it.
type harpy struct {
	perch, at image.Point
	phase     phase
	until     int           // the tick on which a rest or a wind-up ends
	line      []image.Point // from the perch
	flown     int           // index into line
	gait      gait
	loot      levelgen.Item
}

type phase uint8

const (
	perched phase = iota
	windingUp
	swooping
	returning
)

func (h *harpy) act(s *State) Events {
	rules := s.rules.Harpy
	switch h.phase {
	case perched:
		if s.tick >= h.until && s.sight.view.Visible(h.perch) && h.aim(s) {
			h.phase, h.until = windingUp, s.tick+rules.WindupTicks
			return HarpyShrieked
		}
	case windingUp:
		if s.tick >= h.until {
			h.phase = swooping
		} else if h.until-s.tick >= rules.LockedTicks && s.tick%s.rules.ticksPerStep() == 0 {
			h.aim(s)
		}
	case swooping:
		return h.swoop(s)
	case returning:
		h.flyHome(s)
	}
	return 0
}

// aim lays the line, if the player is in reach.
func (h *harpy) aim(s *State) bool {
	rules, target := s.rules.Harpy, s.player
	if !s.near(h.perch, rules.Reach) {
		return false
	}
	if moving := s.tick <= s.readyAt && len(s.trail) > 0; moving {
		way := offsets[Toward(s.player.Sub(s.trail[len(s.trail)-1]))]
		for n := 0; n < rules.Lead && s.grid.Open(target.Add(way)); n++ {
			target = target.Add(way)
		}
	}
	route := s.navmesh().Route(h.perch, target, ai.AStar)
	if route.Length() > ai.Cost(rules.Reach)*ai.Step || slices.ContainsFunc(route.Turns, func(t ai.Turn) bool { return t.Linked }) {
		return false
	}
	h.line = s.tilesOf(route, h.line[:0])
	return true
}

func (h *harpy) swoop(s *State) Events {
	if h.at != s.player || s.Safe() {
		if !h.gait.steps(s, s.rules.Harpy.Pace) {
			return 0
		}
		if h.flown == len(h.line)-1 {
			h.phase = returning
			return 0
		}
		if h.flown++; h.line[h.flown] != s.player || s.Safe() {
			h.at = h.line[h.flown]
			return 0
		}
	}
	h.at, h.phase = s.player, returning
	slot := slices.IndexFunc(s.carry.Items[:], func(item levelgen.Item) bool { return item != levelgen.NoItem })
	if slot < 0 {
		return s.wound(Struck)
	}
	if !s.hit() {
		return Shielded
	}
	h.loot, s.latestItem, s.carry.Items[slot] = s.carry.Items[slot], s.carry.Items[slot], levelgen.NoItem
	return Snatched
}

func (h *harpy) flyHome(s *State) {
	switch {
	case h.flown == 0:
		if h.loot != levelgen.NoItem {
			s.finds = append(s.finds, levelgen.Find{Item: h.loot, Place: s.level.PlaceAt(h.perch.Add(offsets[South]))})
		}
		h.phase, h.until, h.loot = perched, s.tick+s.rules.Harpy.RestTicks, levelgen.NoItem
	case h.gait.steps(s, s.rules.Harpy.Pace/2):
		h.flown--
		h.at = h.line[h.flown]
	}
}

func (h *harpy) describe(s *State) Creature {
	c := Creature{Species: levelgen.Harpy, Place: s.level.PlaceAt(h.at), Alert: h.phase == windingUp || h.phase == swooping}
	if c.Alert {
		c.Threat = h.line[h.flown:]
	}
	return c
}
