package ai

import "image"

// A FieldOfView finds the tiles in sight of an eye by symmetric shadowcasting.
// Between open tiles sight is mutual: if a sees b, then b sees a. Rock is seen
// when any light falls on it, so the walls of a room show without gaps. Sight
// does not pass through links.
type FieldOfView struct {
	grid *Grid

	// A tile is in sight when its mark equals look, which counts the calls of
	// Look. Nothing has to be cleared between them.
	marks []uint32
	look  uint32
	seen  []image.Point

	eye    image.Point
	radius int
}

// A slope is the exact fraction across/out, where out is positive.
type slope struct{ across, out int }

// A quadrant is a quarter of the view. Its rows lie ever farther in the
// direction out, and run in the direction across.
type quadrant struct{ out, across image.Point }

// NewFieldOfView returns a field of view over g in which nothing is visible yet.
func NewFieldOfView(g *Grid) *FieldOfView {
	return &FieldOfView{grid: g, marks: make([]uint32, len(g.open)), look: 1}
}

// Look returns the tiles, rock included, that can be seen from eye and lie
// within radius and a half of it. Each is listed once. The slice is valid until
// the next call. An eye in rock sees nothing.
func (v *FieldOfView) Look(eye image.Point, radius int) []image.Point {
	if v.look++; v.look == 0 {
		clear(v.marks)
		v.look = 1
	}
	v.seen = v.seen[:0]
	if !v.grid.Open(eye) || radius < 0 {
		return v.seen
	}
	v.eye, v.radius = eye, min(radius, v.grid.size.X+v.grid.size.Y)
	v.reveal(eye)
	for i, out := range compass {
		v.scan(quadrant{out, compass[(i+1)%4]}, 1, slope{-1, 1}, slope{1, 1})
	}
	return v.seen
}

// Visible reports whether the last [FieldOfView.Look] saw p.
func (v *FieldOfView) Visible(p image.Point) bool {
	return v.grid.contains(p) && v.marks[v.grid.index(p)] == v.look
}

// scan lights the part of one row that lies between two slopes, and passes on
// to the next row each beam that gets through.
func (v *FieldOfView) scan(q quadrant, row int, low, high slope) {
	if row > v.radius {
		return
	}
	first := floorDiv(2*row*low.across+low.out, 2*low.out)
	last := -floorDiv(high.out-2*row*high.across, 2*high.out)
	reach := v.radius*(v.radius+1) - row*row
	middle := v.eye.Add(q.out.Mul(row))

	inBeam := false
	for column := first; column <= last; column++ {
		p := middle.Add(q.across.Mul(column))
		open := v.grid.Open(p)
		// An open tile counts only if the beam covers its centre. That rule is
		// what makes sight mutual.
		centreLit := column*low.out >= row*low.across && column*high.out <= row*high.across
		if (centreLit || !open) && column*column <= reach {
			v.reveal(p)
		}
		edge := slope{2*column - 1, 2 * row}
		switch {
		case open && !inBeam && column > first:
			low = edge
		case !open && inBeam:
			v.scan(q, row+1, low, edge)
		}
		inBeam = open
	}
	if inBeam {
		v.scan(q, row+1, low, high)
	}
}

func (v *FieldOfView) reveal(p image.Point) {
	if v.grid.contains(p) && !v.Visible(p) {
		v.marks[v.grid.index(p)] = v.look
		v.seen = append(v.seen, p)
	}
}

// floorDiv divides by a positive b, rounding down and not toward zero.
func floorDiv(a, b int) int {
	if a < 0 {
		a -= b - 1
	}
	return a / b
}
