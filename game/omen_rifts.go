package game

import (
	"slices"

	"mythmaze/ai"
)

func init() { omens["rifts"] = rifts }

// rifts links each pair as teleporters are linked. Both ends are known from the start,
// so taking one is a choice and not a gamble.
func rifts(s *State, ends []*Feature, _ numbers) func() Events {
	for pair := range slices.Chunk(ends, 2) {
		a, b := s.tileOf(pair[0]), s.tileOf(pair[1])
		for _, grid := range []*ai.Grid{s.grid, s.ground.ways, s.chase.warded, s.sight.known} {
			grid.Link(a, b)
		}
		s.sight.learnRound(a)
		s.sight.learnRound(b)
	}
	return nil
}
