package ai_test

import (
	"image"
	"testing"

	"pgregory.net/rapid"

	"mythmaze/ai"
	"mythmaze/ai/internal/gridtest"
)

func TestRockCastsShadows(t *testing.T) {
	g := gridtest.Drawn(
		"###########",
		"#.....#...#",
		"#..#......#",
		"#.....#...#",
		"###########",
	)
	view := ai.NewFieldOfView(g)
	view.Look(image.Pt(1, 2), 20)
	got := gridtest.Picture(g, func(p image.Point) byte {
		switch {
		case !view.Visible(p):
			return '?'
		case g.Open(p):
			return '.'
		}
		return '#'
	})
	want := `
#######????
#.....#????
#..#???????
#.....#????
#######????`
	if got != want {
		t.Errorf("from (1,2) the view is%s\nwant%s", got, want)
	}
}

func TestSightIsMutualAndWithinTheRadius(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := gridtest.AnyGrid(t, 0)
		eye, radius := gridtest.AnyTile(t, g), rapid.IntRange(0, 20).Draw(t, "radius")
		mine, theirs := ai.NewFieldOfView(g), ai.NewFieldOfView(g)
		listed := map[image.Point]int{}
		for _, p := range mine.Look(eye, radius) {
			listed[p]++
			if d := p.Sub(eye); d.X*d.X+d.Y*d.Y > radius*(radius+1) || listed[p] > 1 {
				t.Fatalf("%v is too far from %v, or listed twice", p, eye)
			}
		}
		for _, p := range gridtest.Tiles(g) {
			if mine.Visible(p) != (listed[p] == 1) {
				t.Fatalf("Visible and Look disagree about %v", p)
			}
			theirs.Look(p, radius)
			if g.Open(p) && g.Open(eye) && mine.Visible(p) != theirs.Visible(eye) {
				t.Fatalf("sight between %v and %v is one-way%s", eye, p, gridtest.Plain(g))
			}
		}
	})
}

func TestFieldOfViewDoesNotAllocateOnceWarm(t *testing.T) {
	view := ai.NewFieldOfView(gridtest.Drawn(".....", "..#..", "....."))
	if n := testing.AllocsPerRun(10, func() { view.Look(image.Pt(0, 1), 8) }); n != 0 {
		t.Errorf("%v allocations", n)
	}
}
