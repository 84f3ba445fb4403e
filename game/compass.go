package game

import (
	"math"

	"mythmaze/levelgen"
)

// Compass returns the tile, always on the player's floor, that the compass
// points at: the nearest key, or the exit once all are held, or else the nearest
// teleporter that leads toward one.
//
// Nearest is as the crow flies, and this floor comes first. The compass gives a
// bearing and never the route, so it must not know about walls.
func (s *State) Compass() levelgen.Place {
	goals, player := s.Goals(), s.Player()
	floorsAway := func(from int) int {
		least := math.MaxInt
		for _, goal := range goals {
			least = min(least, max(goal.Floor-from, from-goal.Floor))
		}
		return least
	}

	best, bestDistance := player, math.MaxInt
	consider := func(p levelgen.Place) {
		d := p.Tile.Sub(player.Tile)
		if distance := d.X*d.X + d.Y*d.Y; p.Floor == player.Floor && distance < bestDistance {
			best, bestDistance = p, distance
		}
	}
	for _, goal := range goals {
		consider(goal)
	}
	for _, pair := range s.level.Teleporters {
		for i, end := range pair {
			if floorsAway(pair[1-i].Floor) < floorsAway(player.Floor) {
				consider(end)
			}
		}
	}
	return best
}
