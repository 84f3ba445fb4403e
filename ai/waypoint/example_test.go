package waypoint_test

import (
	"fmt"
	"image"

	"mythmaze/ai"
	"mythmaze/ai/waypoint"
)

// A route round a wall that reaches down from the top.
func Example() {
	grid := ai.NewGrid(5, 3)
	for y, row := range []string{"..#..", "..#..", "....."} {
		for x, tile := range row {
			grid.SetOpen(image.Pt(x, y), tile == '.')
		}
	}
	route := waypoint.New(grid).Route(image.Pt(0, 0), image.Pt(4, 0), ai.AStar)
	for _, turn := range route.Turns {
		fmt.Printf("%g,%g ", float64(turn.X)/2, float64(turn.Y)/2)
	}
	fmt.Printf("is %.2f long", route.Length().Tiles())
	// Output: 0.5,0.5 1.5,2.5 3.5,2.5 4.5,0.5 is 6.47 long
}
