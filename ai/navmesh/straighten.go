package navmesh

import (
	"cmp"
	"image"
	"slices"

	"mythmaze/ai"
)

// A corner is where a tile of rock juts into the floor.
type corner struct {
	ai.Spot
	rock ai.Spot // the tile's centre
}

// findCorners lists them row by row.
func findCorners(grid *ai.Grid) []corner {
	var corners []corner
	size := grid.Bounds().Size()
	for y := 1; y < size.Y; y++ {
		for x := 1; x < size.X; x++ {
			round := [4]image.Point{{x - 1, y - 1}, {x, y - 1}, {x, y}, {x - 1, y}}
			for i, tile := range round {
				if !grid.Open(tile) && grid.Open(round[(i+1)%4]) && grid.Open(round[(i+3)%4]) {
					corners = append(corners, corner{ai.Spot{X: 2 * x, Y: 2 * y}, ai.Centre(tile)})
				}
			}
		}
	}
	return corners
}

// straighten pulls the string off whatever is not rock. The funnel keeps to the
// polygons that the search chose, and so also bends at their corners in open floor.
func (q *query) straighten() {
	for i := 1; i < len(q.turns)-1; i++ {
		if q.turns[i].Linked || q.turns[i+1].Linked {
			continue
		}
		if way := q.wrap(q.turns[i-1].Spot, q.turns[i].Spot, q.turns[i+1].Spot); len(way) != 1 || way[0] != q.turns[i] {
			// The turn before may have come loose now. The route is shorter each
			// time, or has a turn less, so this ends.
			q.turns, i = slices.Replace(q.turns, i, i+1, way...), max(0, i-2)
		}
	}
}

// wrap returns the turns of the shortest way from a to c that passes all rock on
// the same side as the way through b does: the hull of the rock in the triangle.
func (q *query) wrap(a, b, c ai.Spot) []ai.Turn {
	q.hull, q.inside = q.hull[:0], q.inside[:0]
	side := cmp.Compare(turn(a, b, c), 0)
	if side == 0 {
		return q.hull
	}
	// A corner on an edge of the triangle counts if its rock is on the inner side.
	within := func(from, to ai.Spot, k corner) bool {
		return side*cmp.Or(turn(from, to, k.Spot), turn(from, to, k.rock)) > 0
	}
	first, _ := slices.BinarySearchFunc(q.corners, min(a.Y, b.Y, c.Y), func(k corner, y int) int { return k.Y - y })
	for _, k := range q.corners[first:] {
		if k.Y > max(a.Y, b.Y, c.Y) {
			break
		}
		if side*turn(c, a, k.Spot) > 0 && within(a, b, k) && within(b, c, k) {
			q.inside = append(q.inside, k.Spot)
		}
	}
	for at := a; ; {
		next := c
		for _, p := range q.inside {
			if outward := -side * turn(at, next, p); outward > 0 || outward == 0 && isBetween(at, next, p) {
				next = p
			}
		}
		if next == c {
			return q.hull
		}
		at, q.hull = next, append(q.hull, ai.Turn{Spot: next})
	}
}

// isBetween reports whether, of three spots in line, b lies between the others.
func isBetween(a, b, c ai.Spot) bool { return (b.X-a.X)*(c.X-b.X)+(b.Y-a.Y)*(c.Y-b.Y) > 0 }
