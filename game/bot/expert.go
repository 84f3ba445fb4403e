package bot

import (
	"image"

	"mythmaze/game"
	"mythmaze/levelgen"
)

// planDetour looks for a way round the Guardian. The hands keep no exact time, so it
// plans with a reaction to spare at every turn.
func (p *person) planDetour() {
	if p.breach != (image.Point{}) {
		return
	}
	if path := p.dodger.dodge(p.toGoal); path != nil {
		p.detour = append([]image.Point{position(p.state)}, path...)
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
