// Package gridtest makes grids for tests, and checks routes over them.
package gridtest

import (
	"flag"
	"image"
	"math/rand/v2"
	"os"
	"strings"

	"pgregory.net/rapid"

	"mythmaze/ai"
)

// FixSeed makes property tests repeat, unless RAPID_SEED is set.
func FixSeed() {
	if os.Getenv("RAPID_SEED") == "" {
		_ = flag.Set("rapid.seed", "1")
	}
}

// Drawn builds a grid from rows of text, in which # is rock.
func Drawn(rows ...string) *ai.Grid {
	g := ai.NewGrid(len(rows[0]), len(rows))
	for _, p := range Tiles(g) {
		g.SetOpen(p, rows[p.Y][p.X] != '#')
	}
	return g
}

// Picture draws a grid as text, with a character of the caller's for each tile.
func Picture(g *ai.Grid, glyph func(image.Point) byte) string {
	var b strings.Builder
	for _, p := range Tiles(g) {
		if p.X == 0 {
			b.WriteByte('\n')
		}
		b.WriteByte(glyph(p))
	}
	return b.String()
}

// Plain draws a grid as [Drawn] reads it.
func Plain(g *ai.Grid) string {
	return Picture(g, func(p image.Point) byte { return map[bool]byte{true: '.', false: '#'}[g.Open(p)] })
}

// Tiles lists every tile in reading order.
func Tiles(g *ai.Grid) []image.Point {
	size := g.Bounds().Size()
	tiles := make([]image.Point, size.X*size.Y)
	for i := range tiles {
		tiles[i] = image.Pt(i%size.X, i/size.X)
	}
	return tiles
}

// AnyTile draws a tile, which may be rock.
func AnyTile(t *rapid.T, g *ai.Grid) image.Point { return rapid.SampledFrom(Tiles(g)).Draw(t, "tile") }

// AnyGrid draws a small grid with scattered rock and up to maxLinks links.
func AnyGrid(t *rapid.T, maxLinks int) *ai.Grid {
	random := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "scatter"), 0))
	g, rock := ai.NewGrid(1+random.IntN(16), 1+random.IntN(16)), random.IntN(45)
	for _, p := range Tiles(g) {
		g.SetOpen(p, random.IntN(100) >= rock)
	}
	for range rapid.IntRange(0, maxLinks).Draw(t, "links") {
		g.Link(AnyTile(t, g), AnyTile(t, g))
	}
	return g
}

// CheckRouter tries a router between many pairs of tiles of random grids. It must
// find a route exactly where there is one, and keep out of the rock. The route
// may be at most stretch times as long as the grid's in eight directions, on grids
// with up to so many links.
func CheckRouter(t rapid.TB, links int, stretch float64, router func(*ai.Grid) func(from, to image.Point, algorithm ai.Algorithm) ai.Route) {
	rapid.Check(t, func(t *rapid.T) {
		g := AnyGrid(t, links)
		route, reference, tiles := router(g), ai.NewGridRouter(g, ai.Eight), Tiles(g)
		for i := range 200 {
			from, to := tiles[i*7919%len(tiles)], tiles[i*i*31%len(tiles)]
			got, want := route(from, to, ai.Algorithm(i%2)), reference.Route(from, to, ai.Dijkstra)
			n := len(got.Turns)
			if (n == 0) != (len(want.Turns) == 0) || n > 0 && (got.Turns[0].Spot != ai.Centre(from) || got.Turns[n-1].Spot != ai.Centre(to)) ||
				!IsClear(g, got) || got.Length().Tiles() > stretch*want.Length().Tiles()+1e-5 {
				t.Fatalf("%v to %v with links %v: %v, %v long, and on the grid %v%s", from, to, g.Links(), got.Turns, got.Length().Tiles(), want.Length().Tiles(), Plain(g))
			}
		}
	})
}

// IsClear reports whether a route stays out of the rock. It may touch rock, but
// not run along a seam in it, nor squeeze between two corners.
func IsClear(g *ai.Grid, route ai.Route) bool {
	for i := 1; i < len(route.Turns); i++ {
		a, b := route.Turns[i-1].Spot, route.Turns[i].Spot
		if end, ok := g.Linked(a.Tile()); route.Turns[i].Linked && (!ok || end != b.Tile()) || !route.Turns[i].Linked && !isClearLine(g, a, b) {
			return false
		}
	}
	return true
}

// isClearLine looks at the middle of each piece into which the grid cuts a line,
// and at each corner on it.
func isClearLine(g *ai.Grid, a, b ai.Spot) bool {
	dx, dy := b.X-a.X, b.Y-a.Y
	n := 2 * max(1, dx, -dx) * max(1, dy, -dy)
	for k := 1; k < n; k++ {
		x, y := a.X*n+dx*k, a.Y*n+dy*k
		open := func(left, up int) bool { return g.Open(image.Pt((x-left+2*n)/(2*n)-1, (y-up+2*n)/(2*n)-1)) }
		nw, ne, sw, se := open(1, 1), open(0, 1), open(1, 0), open(0, 0)
		if !nw && !ne && !sw && !se || nw == se && ne == sw && nw != ne {
			return false
		}
	}
	return true
}
