package levelgen

import (
	"image"
	"math"
	"slices"

	"mythmaze/levelgen/evolve"
	"mythmaze/levelgen/internal/dice"
)

// layOutEvolved evolves a graph for each floor. The terrain of a drawing is as
// large as its variations turn out to need.
func (g *generator) layOutEvolved(floors []*terrain, d *dice.Dice) error {
	pitch, cells := g.rules.Evolved.Pitch, g.difficulty.Cells
	if g.drawing != nil {
		cells = 0
	}
	graphs := make([]*evolve.Graph, len(floors))
	for i := range graphs {
		var err error
		if graphs[i], err = g.evolveGraph(d); err != nil {
			return err
		}
		cells = max(cells, pitch*graphs[i].Size().X, pitch*graphs[i].Size().Y)
	}
	for i, graph := range graphs {
		floors[i] = newTerrain(cells, g.rules.Terrain, d)
		floors[i].layOutGraph(graph, pitch)
	}
	return nil
}

// evolveGraph returns the mission graph of one floor.
func (g *generator) evolveGraph(d *dice.Dice) (*evolve.Graph, error) {
	rules, seed := g.rules.Evolved, func() uint64 { return uint64(d.Below(math.MaxInt32)) }
	first, route, rooms := g.drawing, g.difficulty.Route, g.difficulty.Rooms
	settings := evolve.Settings{Seed: seed(), Population: rules.Population, Iterations: rules.Iterations}

	if first == nil {
		var err error
		rooms += d.Between(-rooms/10, rooms/10)
		plan := evolve.Plan{Version: g.code.Version, Seed: seed(), Side: g.difficulty.Cells / rules.Pitch, Route: route, Rooms: rooms}
		if first, err = evolve.Grow(plan); err != nil {
			return nil, err
		}
		settings.Needs.Loops = ceilPercent(rooms, g.rules.Terrain.LoopPercent)
	} else {
		// The designer's own route is the right length. What varies is a few
		// rooms and loops more, and whatever else fits the share that may go.
		drawn := len(first.Rooms())
		route = max(first.Route(), g.difficulty.Keys+1)
		rooms = max(drawn+d.Between(rules.AddedRooms[0], rules.AddedRooms[1]), 2*g.difficulty.Keys+rules.SpareRooms)
		rooms = min(rooms, evolve.MaxRooms)
		settings.Margin = 1 + max(0, rooms-drawn-1)/rules.AddedRooms[1]
		settings.Needs.Loops = len(first.Edges()) - drawn + 1 + d.Between(1, 2)
		settings.Needs.SurvivalPercent = rules.SurvivalPercent
	}
	settings.Needs.Rooms, settings.Needs.SpreadPercent = rooms, rules.SpreadPercent
	reach := min(rules.BoundsReach, route, evolve.MaxBound-route)
	settings.Bounds = evolve.Bounds{Low: route - reach, High: route + reach}
	result, err := evolve.Evolve(first, settings)
	return result.Best, err
}

// layOutGraph gives each column and row of the lattice a band of the terrain,
// and each room the plot where its bands cross. A corridor keeps to its band, so
// the floor has exactly the graph's connections.
func (t *terrain) layOutGraph(graph *evolve.Graph, pitch int) {
	columns, rows := t.bands(graph.Size().X, pitch), t.bands(graph.Size().Y, pitch)
	for _, node := range graph.Rooms() {
		plot := image.Rect(columns[node.At.X], rows[node.At.Y], columns[node.At.X+1], rows[node.At.Y+1])
		t.furnishPlot(plot, node.Kind)
	}
	for _, edge := range graph.Edges() {
		t.digBetweenHearts(t.rooms[edge[0]], t.rooms[edge[1]])
	}
}

// bands returns the borders of n bands of uneven width, in the terrain's middle.
func (t *terrain) bands(n, pitch int) []int {
	widths := slices.Repeat([]int{pitch}, n)
	for range n {
		from, to := t.dice.Below(n), t.dice.Below(n)
		if widths[from] > t.rules.FootprintMin && widths[to] < t.rules.FootprintMax {
			widths[from]--
			widths[to]++
		}
	}
	borders := []int{(t.cells - n*pitch) / 2}
	for i, width := range widths {
		borders = append(borders, borders[i]+width)
	}
	return borders
}

// furnishPlot gives each type of room a build of its own: a pillared hall for
// monsters, a round shrine for an altar, a small vault for treasure.
func (t *terrain) furnishPlot(plot image.Rectangle, kind evolve.Kind) {
	space := plot.Size().Sub(image.Pt(1, 1)) // the margin
	size, s, roomType := space, plain, Plain
	switch kind {
	case evolve.Monsters:
		s, roomType = pillared, Monsters
	case evolve.Altar:
		side := min(space.X, space.Y)
		size, s, roomType = image.Pt(side, side), round, Altar
	case evolve.Treasure:
		size, roomType = image.Pt(t.rules.FootprintMin-1, t.rules.FootprintMin-1), Treasure
	case evolve.Start:
		t.start = len(t.rooms)
	case evolve.Finish:
		t.finish = len(t.rooms)
	}
	corner := plot.Min.Add(image.Pt(t.dice.Between(0, space.X-size.X), t.dice.Between(0, space.Y-size.Y)))
	t.addRoom(image.Rectangle{Min: corner, Max: corner.Add(size)}, s)
	t.rooms[len(t.rooms)-1].roomType = roomType
}
