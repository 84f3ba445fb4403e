package navmesh_test

import (
	"fmt"
	"image"

	"mythmaze/ai"
	"mythmaze/ai/navmesh"
)

// A route round a wall that reaches down from the top.
func Example() {
	grid := ai.NewGrid(5, 3)
	for y, row := range []string{"..#..", "..#..", "....."} {
		for x, tile := range row {
			grid.SetOpen(image.Pt(x, y), tile == '.')
		}
	}
	route := navmesh.New(grid).Route(image.Pt(0, 0), image.Pt(4, 0), ai.AStar)
	for _, turn := range route.Turns {
		fmt.Printf("%g,%g ", float64(turn.X)/2, float64(turn.Y)/2)
	}
	fmt.Printf("is %.2f long", route.Length().Tiles())
	// Output: 0.5,0.5 2,2 3,2 4.5,0.5 is 5.24 long
}
