package levelgen

import (
	"image"
	"slices"

	"mythmaze/ai"
)

var fourWays = [4]image.Point{{0, -1}, {1, 0}, {0, 1}, {-1, 0}}

// crackDeadEnds marks, in each room with a single door, the wall that is best to
// break: a thin one, with floor behind it that is far to walk to.
func (g *generator) crackDeadEnds(level *Level, field *ai.FlowField) {
	for floor := range level.Floors {
		for _, room := range level.Floors[floor].Rooms {
			if g.rules.Furnishing.CrackTiles == 0 || doors(level, floor, room) != 1 {
				continue
			}
			if crack, ok := g.weakestWall(level, field, floor, room); ok && !slices.ContainsFunc(level.Features, func(f Feature) bool { return f.Place == crack.Place }) {
				level.Features = append(level.Features, crack)
			}
		}
	}
}

func doors(level *Level, floor int, room Room) (n int) {
	for p := range pointsIn(room.Bounds) {
		for _, way := range fourWays {
			if next := p.Add(way); !next.In(room.Bounds) && level.Open(Place{floor, p}) && level.Open(Place{floor, next}) {
				n++
			}
		}
	}
	return n
}

func (g *generator) weakestWall(level *Level, field *ai.FlowField, floor int, room Room) (best Feature, found bool) {
	// A way out counts as far once it saves farSteps, and each tile of rock weighs as much as rockSteps.
	const farSteps, rockSteps = 40, 6
	open := func(p image.Point) bool { return level.Open(Place{floor, p}) }
	field.Aim(level.GridPoint(Place{floor, room.Heart}))
	bestWorth := 0
	for p := range pointsIn(room.Bounds) {
		for _, way := range fourWays {
			side, thickness := image.Pt(way.Y, way.X), 0
			end := p.Add(way)
			for ; open(p) && thickness < g.rules.Furnishing.CrackTiles && !open(end) && !open(end.Add(side)) && !open(end.Sub(side)); end = end.Add(way) {
				thickness++
			}
			if thickness == 0 || !open(end) || end.In(room.Bounds) {
				continue
			}
			steps, _ := field.Distance(level.GridPoint(Place{floor, end}))
			if worth := min(steps, farSteps) - rockSteps*thickness; !found || worth > bestWorth {
				best, bestWorth, found = Feature{Kind: Crack, Place: Place{floor, p.Add(way)}, Way: way}, worth, true
			}
		}
	}
	return best, found
}
