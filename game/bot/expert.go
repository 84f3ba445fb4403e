package bot

import (
	"image"
	"slices"

	"mythmaze/game"
	"mythmaze/levelgen"
)

// planDetour looks for a way round the Guardian, when there is no other. The hands keep
// no exact time, so it plans with a reaction to spare at every turn, and keeps to a
// plan for as long as that is clear.
func (p *person) planDetour() {
	at := position(p.state)
	if p.keepsDetour() {
		return
	}
	if p.detour = nil; p.purpose == daring && p.breach == (image.Point{}) {
		for _, next := range p.dodger.dodge(p.toGoal) {
			if len(p.detour) == 0 {
				p.detour = append(p.detour, at)
			}
			if slices.Contains(p.detour, next) {
				break // it is to wait, or to turn back
			}
			p.detour = append(p.detour, next)
		}
	}
}

// useWisely spends each thing when it does the most good, and only when the Guardian
// is truly close or in the way.
func (p *person) useWisely(guardian game.Sighting, chased bool) game.Command {
	s := p.state
	_, lured := s.Lure()
	_, warded := s.Ward()
	if _, teleporter := s.Teleporter(s.Player()); chased && s.Dashes() > 0 && !teleporter && !s.Altar(s.Player()) && p.dashHelps(guardian) {
		return game.Use
	}
	for slot, item := range s.Carry().Items {
		var wanted bool
		switch item {
		case levelgen.Hourglass:
			wanted = chased && guardian.Steps <= 2
		case levelgen.Thread:
			wanted = p.purpose == exploring && len(s.Thread()) == 0 && (s.Chased() || 2*s.TicksLeft() < s.TimeLimit())
		case levelgen.Lure, levelgen.Ward:
			wanted = chased && guardian.Steps <= 3 && p.detour == nil && !lured && !warded && p.roll(2) == 0
		default:
		}
		if wanted {
			return game.FirstItem + game.Command(slot)
		}
	}
	return game.Nothing
}

// dashHelps is true with the Guardian at its heels or right ahead, and room to dash.
func (p *person) dashHelps(guardian game.Sighting) bool {
	s, at := p.state, position(p.state)
	for n := 1; n <= 4; n++ {
		if !s.Known().Open(at.Add(s.Facing().Mul(n))) {
			return false
		}
	}
	return guardian.Steps <= 2 && s.Facing() != image.Point{}
}
