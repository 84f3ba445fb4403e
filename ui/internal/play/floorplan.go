package play

import (
	"image"
	"slices"

	"mythmaze/game"
	"mythmaze/levelgen"
)

// A floorPlan is the player's floor, as steering sees it.
type floorPlan struct{ state *game.State }

func (f floorPlan) place(tile image.Point) levelgen.Place {
	return levelgen.Place{Floor: f.state.Player().Floor, Tile: tile}
}

func (f floorPlan) Open(tile image.Point) bool { return f.state.Level().Open(f.place(tile)) }

func (f floorPlan) Halts(tile image.Point) bool {
	_, teleporter := f.state.Teleporter(f.place(tile))
	return teleporter || f.state.Altar(f.place(tile)) || f.place(tile) == f.state.Level().Exit
}

// Lures leaves out a shut exit and a teleporter that leads away from the keys:
// being pulled onto one would only stop the glide.
func (f floorPlan) Lures(tile image.Point) bool {
	s, p := f.state, f.place(tile)
	return slices.Contains(s.KeysLeft(), p) || p == s.Compass() ||
		slices.ContainsFunc(s.Finds(), func(find levelgen.Find) bool { return find.Place == p && s.CanTake(find.Item) })
}
