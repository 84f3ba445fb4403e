package ai

import (
	"flag"
	"image"
	"math/rand/v2"
	"os"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

func TestMain(m *testing.M) {
	if os.Getenv("RAPID_SEED") == "" {
		_ = flag.Set("rapid.seed", "1")
	}
	m.Run()
}

// drawn builds a grid from rows of text, in which # is rock.
func drawn(rows ...string) *Grid {
	g := NewGrid(len(rows[0]), len(rows))
	for y, row := range rows {
		for x, c := range row {
			g.SetOpen(image.Pt(x, y), c != '#')
		}
	}
	return g
}

// picture draws a grid as text, with a character of the caller's for each tile.
func picture(g *Grid, glyph func(image.Point) byte) string {
	var b strings.Builder
	for _, p := range tilesOf(g) {
		if p.X == 0 {
			b.WriteByte('\n')
		}
		b.WriteByte(glyph(p))
	}
	return b.String()
}

func plain(g *Grid) string {
	return picture(g, func(p image.Point) byte {
		if g.Open(p) {
			return '.'
		}
		return '#'
	})
}

func tilesOf(g *Grid) []image.Point {
	var tiles []image.Point
	for y := range g.size.Y {
		for x := range g.size.X {
			tiles = append(tiles, image.Pt(x, y))
		}
	}
	return tiles
}

func anyTile(t *rapid.T, g *Grid) image.Point {
	return rapid.SampledFrom(tilesOf(g)).Draw(t, "tile")
}

// anyGrid draws a small grid with scattered rock and up to maxLinks links.
func anyGrid(t *rapid.T, maxLinks int) *Grid {
	g := NewGrid(rapid.IntRange(1, 16).Draw(t, "width"), rapid.IntRange(1, 16).Draw(t, "height"))
	rock := rapid.IntRange(0, 45).Draw(t, "percent of rock")
	random := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "scatter"), 0))
	for _, p := range tilesOf(g) {
		g.SetOpen(p, random.IntN(100) >= rock)
	}
	for range rapid.IntRange(0, maxLinks).Draw(t, "links") {
		g.Link(anyTile(t, g), anyTile(t, g))
	}
	return g
}

func TestEverythingOutsideIsRock(t *testing.T) {
	g := drawn("..", "..")
	for _, p := range []image.Point{{-1, 0}, {2, 0}, {0, -1}, {0, 2}, {99, -99}} {
		g.SetOpen(p, true)
		g.Link(p, image.Pt(0, 0))
		if _, linked := g.Linked(p); g.Open(p) || linked {
			t.Errorf("%v is open or linked", p)
		}
	}
}

func TestANewLinkUndoesTheOldOne(t *testing.T) {
	g := drawn("...")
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
	g := drawn("...")
	clone := g.Clone()
	clone.SetOpen(image.Pt(1, 0), false)
	clone.Link(image.Pt(0, 0), image.Pt(2, 0))
	if _, linked := g.Linked(image.Pt(0, 0)); linked || !g.Open(image.Pt(1, 0)) {
		t.Error("changing the clone changed the original")
	}
}
