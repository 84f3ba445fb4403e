package levelgen

import (
	"image"
	"math"

	"mythmaze/ai"
)

// diameterBound returns a number of steps that no shortest walk in the level
// exceeds.
//
// The exact diameter could take a flood fill from every tile. But if no tile is
// more than r steps from some centre, no two are more than 2r apart. Each round
// fills from a rim tile, guesses the centre as the tile that is least far from
// all rim tiles so far, and fills from there to learn its r and the next rim
// tile. Erring high only sets objects farther apart than the rules ask.
func diameterBound(level *Level, field *ai.FlowField) int {
	const rounds = 4

	var tiles []image.Point
	for p := range pointsIn(level.grid.Bounds()) {
		if level.grid.Open(p) {
			tiles = append(tiles, p)
		}
	}
	farthest := make([]int, len(tiles)) // from any tile filled from so far
	fill := func(from image.Point) (rim, centre image.Point, radius int) {
		field.Aim(from)
		least := math.MaxInt
		for i, tile := range tiles {
			steps, _ := field.Distance(tile)
			if steps > radius {
				rim, radius = tile, steps
			}
			if farthest[i] = max(farthest[i], steps); farthest[i] < least {
				centre, least = tile, farthest[i]
			}
		}
		return rim, centre, radius
	}

	rim, _, best := fill(tiles[0])
	for range rounds {
		_, centre, _ := fill(rim)
		var radius int
		rim, _, radius = fill(centre)
		best = min(best, radius)
	}
	return 2 * best
}
