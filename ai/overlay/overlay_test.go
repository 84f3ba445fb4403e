package overlay

import (
	"image"
	"testing"

	"mythmaze/ai"
	"mythmaze/ai/internal/gridtest"
	"mythmaze/ai/navmesh"
	"mythmaze/ai/waypoint"
)

func TestEachOverlayDrawsItsSearch(t *testing.T) {
	grid := gridtest.Drawn("..#..", ".....")
	field := ai.NewFlowField(grid)
	field.Aim(image.Pt(4, 0))
	for want, overlay := range map[string]Overlay{
		">6v5##>1*0" + ">5>4>3^2^1": Flow(field),
		"#########" + "###WP- WP##": Waypoints(waypoint.New(grid), grid),
		"a a ##a a " + "a a b a a ": Mesh(navmesh.New(grid)),
	} {
		got := ""
		for _, tile := range gridtest.Tiles(grid) {
			if mark, ok := overlay(tile); ok {
				got += mark.Text
			} else {
				got += "##"
			}
		}
		if got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
