package steer

import (
	"image"
	"slices"
)

const (
	// aimReach is how many tiles early or late a press may come: 300 ms at a walk.
	aimReach = 3
	// mostLag is how many tiles later yet it may come over a slow link.
	mostLag = 3
	// aimDepth is the width of the widest room.
	aimDepth = 12
)

// A route is the steps to a door or a key. The zero value leads nowhere.
type route struct {
	steps  []image.Point
	target image.Point
	miss   int // how far the press was from being level with it; the least wins
}

// aim returns the route that a press toward a way most likely means: to the door or
// key on that side which is most nearly level with the player. It looks so many tiles
// along the heading and against it, and so deep into the room. The player saw themselves
// lag tiles back.
func aim(m maze, at, way, heading image.Point, ahead, behind, depth, lag int) route {
	early, late := sweep(m, at, way, heading, ahead, depth, true), sweep(m, at, way, heading.Mul(-1), behind, depth, false)
	if late.steps != nil && (early.steps == nil || late.miss-lag < early.miss+lag) {
		return late
	}
	return early
}

// sweep searches a strip of the room with steps in two directions only, so no route
// doubles back. An early press goes on and then turns, and a late one turns at once.
func sweep(m maze, at, way, along image.Point, reach, depth int, early bool) route {
	var passed [aimReach + mostLag + 1][aimDepth + 1]bool
	for k := 0; k <= reach; k++ {
		for d := 0; d <= depth; d++ {
			tile := at.Add(along.Mul(k)).Add(way.Mul(d))
			straight := d > 0 && passed[k][d-1]
			slanting := k > 0 && passed[k-1][d] && (d == 0 || !isDoorway(m, tile, along))
			if k+d > 0 && (!straight && !slanting || !m.Known(tile) || m.Perilous(tile)) {
				continue
			}
			_, cracked := m.Yields(tile.Sub(way), way)
			if d > 0 && (m.Lures(tile) || straight && (cracked || isDoorway(m, tile, way))) {
				return route{trace(&passed, k, d, way, along, early), tile, k}
			}
			passed[k][d] = m.Open(tile)
		}
	}
	return route{}
}

func trace(passed *[aimReach + mostLag + 1][aimDepth + 1]bool, k, d int, way, along image.Point, early bool) (steps []image.Point) {
	for k+d > 0 {
		if d > 0 && passed[k][d-1] && (early || k == 0 || !passed[k-1][d]) {
			steps, d = append(steps, way), d-1
		} else {
			steps, k = append(steps, along), k-1
		}
	}
	slices.Reverse(steps)
	return steps
}

// dodging reports whether the player is in harm's way, or about to run into it.
func dodging(m maze, at, heading image.Point) bool {
	for n := range aimReach + 1 {
		if m.Perilous(at.Add(heading.Mul(n))) {
			return true
		}
	}
	return false
}
