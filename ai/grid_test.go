package ai_test

import (
	"image"
	"testing"

	"mythmaze/ai/internal/gridtest"
)

func TestMain(m *testing.M) {
	gridtest.FixSeed()
	m.Run()
}

func TestEverythingOutsideIsRock(t *testing.T) {
	g := gridtest.Drawn("..", "..")
	for _, p := range []image.Point{{-1, 0}, {2, 0}, {0, -1}, {0, 2}, {99, -99}} {
		g.SetOpen(p, true)
		g.Link(p, image.Pt(0, 0))
		if _, linked := g.Linked(p); g.Open(p) || linked {
			t.Errorf("%v is open or linked", p)
		}
	}
}

func TestANewLinkUndoesTheOldOne(t *testing.T) {
	g := gridtest.Drawn("...")
	a, b, c := image.Pt(0, 0), image.Pt(1, 0), image.Pt(2, 0)
	g.Link(a, b)
	g.Link(a, c)
	if end, ok := g.Linked(b); ok {
		t.Errorf("b still leads to %v", end)
	}
	if end, _ := g.Linked(c); end != a {
		t.Errorf("c leads to %v, want %v", end, a)
	}
}

func TestACloneSharesNothing(t *testing.T) {
	g := gridtest.Drawn("...")
	clone := g.Clone()
	clone.SetOpen(image.Pt(1, 0), false)
	clone.Link(image.Pt(0, 0), image.Pt(2, 0))
	if _, linked := g.Linked(image.Pt(0, 0)); linked || !g.Open(image.Pt(1, 0)) {
		t.Error("changing the clone changed the original")
	}
}
