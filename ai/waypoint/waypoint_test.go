package waypoint

import (
	"image"
	"testing"

	"mythmaze/ai"
	"mythmaze/ai/internal/gridtest"
)

func TestMain(m *testing.M) {
	gridtest.FixSeed()
	m.Run()
}

func TestRoutesAreClearAndNoLongerThanTheGrids(t *testing.T) {
	gridtest.CheckRouter(t, 2, 1, func(g *ai.Grid) func(from, to image.Point, algorithm ai.Algorithm) ai.Route {
		return New(g).Route
	})
}

func TestARouteDoesNotAllocateOnceWarm(t *testing.T) {
	router := New(gridtest.Drawn(".....", ".#.#.", "....."))
	if n := testing.AllocsPerRun(10, func() { router.Route(image.Pt(1, 0), image.Pt(3, 2), ai.AStar) }); n != 0 {
		t.Errorf("%v allocations", n)
	}
}
