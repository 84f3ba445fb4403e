package game

import (
	"image"
	"slices"

	"mythmaze/levelgen"
)

// AltarPrice returns the seconds that an altar takes for the map of its floor.
func (s *State) AltarPrice() int { return s.stakes.AltarSeconds }

// Altar reports whether an altar stands at p that has something left to show.
func (s *State) Altar(p levelgen.Place) bool {
	return s.mapped&(1<<p.Floor) == 0 && slices.Contains(s.level.Altars, p)
}

func (s *State) pray() Events {
	here := s.Player()
	s.mapped |= 1 << here.Floor
	for i := range s.level.Size.X * s.level.Size.Y {
		s.sight.learnRound(s.level.GridPoint(levelgen.Place{Floor: here.Floor, Tile: image.Pt(i%s.level.Size.X, i/s.level.Size.X)}))
	}
	s.gain(-s.AltarPrice())
	return Prayed
}
