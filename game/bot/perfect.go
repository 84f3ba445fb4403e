package bot

import (
	"mythmaze/ai"
	"mythmaze/game"
	"mythmaze/levelgen"
)

// perfect knows the map, walks par, and needs no time to react. It dodges nothing but
// the Guardian, and so shows that the timer has room for every hit on the way.
func perfect(s *game.State) Player {
	level := s.Level()
	grid := level.Grid()
	for _, f := range s.Features() {
		if end, linked := s.Teleporter(f.Place); linked {
			grid.Link(level.GridPoint(f.Place), level.GridPoint(end))
		}
	}
	field, dodger := ai.NewFlowField(grid), newDodger(s, grid, 0)
	return func() game.Command {
		switch dodger.watch(); {
		case s.Choosing() && level.Offers[0] == levelgen.Hubris:
			return game.FirstBoon + 1
		case s.Choosing():
			return game.FirstBoon
		case !s.Ready():
			return game.Nothing
		}
		// It goes round a fallen bridge, and waits at a gate.
		for _, f := range s.Features() {
			if p := level.GridPoint(f.Place); f.Kind != levelgen.Crack {
				grid.SetOpen(p, !s.Barred(f.Place) || s.Known().Open(p) || !s.Seen(f.Place))
			}
		}
		field.Aim(level.GridPoint(s.Goals()[0]))
		next, _ := field.Next(position(s))
		if path := dodger.dodge(field); path != nil {
			next = path[0]
		}
		for _, way := range ways {
			if guardian, _ := s.Guardian(); guardian.Steps == 1 && next == position(s) && s.Barred(level.PlaceAt(next.Add(way))) && s.Breaks(s.Player(), way) {
				return game.Toward(way)
			}
		}
		return s.StepTo(next)
	}
}
