package ai

import (
	"image"
	"slices"
)

// A Pathfinder is A* for four directions and steps of equal cost.
//
// It needs no heap. With the Manhattan distance as the estimate, a step toward
// the goal leaves the total as it is, and any other step adds 2. So the search
// goes in waves: first all that can be reached by steps toward the goal, then one
// step away from each of those tiles, and so on.
type Pathfinder struct {
	grid *Grid

	// marks is a copy of the grid, in which a tile that has been reached holds
	// the step that led to it. Only a tile still to be reached is odd.
	marks []uint8
	stack []cursor // tiles of this wave that have not been stepped on from
	wave  []cursor // those that have
	path  []image.Point

	field *FlowField // for a grid with links, where the estimate does not hold
}

// The marks of reached tiles.
const (
	wentNorth = 2 * (iota + 1)
	wentEast
	wentSouth
	wentWest
	began
)

// A cursor is a tile's index, and its column to spare a division.
type cursor struct{ index, column int32 }

// NewPathfinder returns a pathfinder that follows every change to g.
func NewPathfinder(g *Grid) *Pathfinder {
	n := len(g.open) // the frame leaves room for the spare slots of flood
	return &Pathfinder{grid: g, marks: make([]uint8, n), stack: make([]cursor, n), wave: make([]cursor, n)}
}

// Path returns the tiles of a shortest path, both ends included, or nil if there
// is none. The slice is valid until the next call.
func (f *Pathfinder) Path(from, to image.Point) []image.Point {
	g := f.grid
	if !g.Open(from) || !g.Open(to) {
		return nil
	}
	if len(g.links) > 0 {
		return f.followField(from, to)
	}
	if !f.flood(cursor{int32(g.index(from)), int32(from.X)}, cursor{int32(g.index(to)), int32(to.X)}) {
		return nil
	}
	f.path = append(f.path[:0], to)
	for p := to; p != from; f.path = append(f.path, p) {
		p = p.Sub(compass[f.marks[g.index(p)]/2-1])
	}
	slices.Reverse(f.path)
	return f.path
}

func (f *Pathfinder) flood(start, goal cursor) bool {
	marks, stack, wave, stride := f.marks, f.stack, f.wave, int32(f.grid.stride)
	copy(marks, f.grid.open)
	stack[0], marks[start.index] = start, began
	top, goalRow := 1, goal.index-goal.column
	offer := func(index, column int32, mark uint8) {
		if marks[index] == 1 {
			marks[index], stack[top] = mark, cursor{index, column}
			top++
		}
	}
	for top > 0 {
		size := 0
		for top > 0 {
			top--
			at := stack[top]
			if at.index == goal.index {
				return true
			}
			wave[size] = at
			size++
			if row := at.index - at.column; row < goalRow {
				offer(at.index+stride, at.column, wentSouth)
			} else if row > goalRow {
				offer(at.index-stride, at.column, wentNorth)
			}
			if at.column < goal.column {
				offer(at.index+1, at.column+1, wentEast)
			} else if at.column > goal.column {
				offer(at.index-1, at.column-1, wentWest)
			}
		}
		for _, at := range wave[:size] {
			row := at.index - at.column
			if row >= goalRow {
				offer(at.index+stride, at.column, wentSouth)
			}
			if row <= goalRow {
				offer(at.index-stride, at.column, wentNorth)
			}
			if at.column >= goal.column {
				offer(at.index+1, at.column+1, wentEast)
			}
			if at.column <= goal.column {
				offer(at.index-1, at.column-1, wentWest)
			}
		}
	}
	return false
}

func (f *Pathfinder) followField(from, to image.Point) []image.Point {
	if f.field == nil {
		f.field = NewFlowField(f.grid)
	}
	f.field.Aim(to)
	if _, ok := f.field.Distance(from); !ok {
		return nil
	}
	f.path = f.path[:0]
	for p, more := from, true; more; p, more = f.field.Next(p) {
		f.path = append(f.path, p)
	}
	return f.path
}
