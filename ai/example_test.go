package ai_test

import (
	"fmt"
	"image"

	"mythmaze/ai"
)

func gridOf(rows ...string) *ai.Grid {
	grid := ai.NewGrid(len(rows[0]), len(rows))
	for y, row := range rows {
		for x, tile := range row {
			grid.SetOpen(image.Pt(x, y), tile == '.')
		}
	}
	return grid
}

// A chaser follows the field round a wall and through a teleporter.
func ExampleFlowField() {
	grid := gridOf(
		".#.#..",
		"...#..",
	)
	grid.Link(image.Pt(2, 0), image.Pt(5, 1))

	field := ai.NewFlowField(grid)
	field.Aim(image.Pt(5, 0))

	for chaser, moved := image.Pt(0, 0), true; moved; chaser, moved = field.Next(chaser) {
		steps, _ := field.Distance(chaser)
		fmt.Println(chaser, steps)
	}
	// Output:
	// (0,0) 6
	// (0,1) 5
	// (1,1) 4
	// (2,1) 3
	// (2,0) 2
	// (5,1) 1
	// (5,0) 0
}

func ExampleFieldOfView() {
	view := ai.NewFieldOfView(gridOf(
		".....",
		"..#..",
		".....",
	))
	view.Look(image.Pt(0, 1), 8)
	fmt.Println("the pillar:", view.Visible(image.Pt(2, 1)))
	fmt.Println("behind it:", view.Visible(image.Pt(4, 1)))
	// Output:
	// the pillar: true
	// behind it: false
}

func ExamplePathfinder() {
	finder := ai.NewPathfinder(gridOf(
		".#.",
		"...",
	))
	fmt.Println(finder.Path(image.Pt(0, 0), image.Pt(2, 0)))
	// Output: [(0,0) (0,1) (1,1) (2,1) (2,0)]
}

// roads is a graph of towns, with no estimates.
type roads [][]ai.Edge

func (r roads) Nodes() int                                   { return len(r) }
func (r roads) Edges(at ai.Visit, edges []ai.Edge) []ai.Edge { return append(edges, r[at.Node]...) }

func ExampleSearch() {
	towns := roads{
		0: {{To: 1, Cost: 2}, {To: 2, Cost: 9}},
		1: {{To: 2, Cost: 3}},
		2: {},
	}
	var search ai.Search
	for _, visit := range search.Find(towns, 0, 2, ai.Dijkstra) {
		fmt.Print(visit.Node, " ")
	}
	// Output: 0 1 2
}

func ExampleCostField() {
	grid := gridOf(
		".....",
		".....",
	)
	field := ai.NewCostField(grid, 1)
	field.SetCost(image.Pt(2, 0), image.Point{}, 10) // a pool
	field.Aim(image.Pt(4, 0))
	for p, more := image.Pt(0, 0), true; more; p, more = field.Next(p) {
		fmt.Print(p)
	}
	// Output: (0,0)(1,0)(1,1)(2,1)(3,1)(3,0)(4,0)
}

func ExampleFleeField() {
	grid := gridOf(
		"...#####################################",
		"........................................",
	)
	field := ai.NewFleeField(grid)
	field.Aim(image.Pt(2, 0))
	p := image.Pt(1, 1) // with a corner behind it, and a long way out past the threat
	for more := true; more; {
		p, more = field.Next(p)
	}
	fmt.Println(p)
	// Output: (39,1)
}
