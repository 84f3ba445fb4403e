package game

import (
	"image"

	"mythmaze/ai"
	"mythmaze/levelgen"
)

// sight is what the torch shows now, and the memory of all it has shown.
type sight struct {
	view  *ai.FieldOfView
	seen  []bool // by grid tile, row by row
	width int
}

func newSight(grid *ai.Grid) sight {
	size := grid.Bounds().Size()
	return sight{view: ai.NewFieldOfView(grid), seen: make([]bool, size.X*size.Y), width: size.X}
}

func (v *sight) look(eye image.Point, radius int) {
	for _, p := range v.view.Look(eye, radius) {
		v.seen[p.Y*v.width+p.X] = true
	}
}

// TorchRadius returns how many tiles far the player sees.
func (s *State) TorchRadius() int { return s.rules.Play.TorchRadius }

// Visible reports whether the player sees p now.
func (s *State) Visible(p levelgen.Place) bool {
	return s.Seen(p) && s.sight.view.Visible(s.level.GridPoint(p))
}

// Seen reports whether the player has ever seen p on this level.
func (s *State) Seen(p levelgen.Place) bool {
	if !p.Tile.In(image.Rectangle{Max: s.level.Size}) || p.Floor < 0 || p.Floor >= len(s.level.Floors) {
		return false
	}
	at := s.level.GridPoint(p)
	return s.sight.seen[at.Y*s.sight.width+at.X]
}
