package view

import (
	"image"
	"slices"

	"mythmaze/levelgen"
	"mythmaze/ui/internal/art"
	"mythmaze/ui/internal/canvas"
	"mythmaze/ui/internal/theme"
)

// A Chart is a floor from above in half blocks: the map, and the route on the card
// that ends a run.
type Chart struct {
	Floor int
	// Near shows the part round Centre at twice the size, where otherwise all that is known fits.
	Near   bool
	Centre image.Point
	// Revealed shows also what the player has not seen.
	Revealed bool
}

// A projection lays tiles on pixels: so many pixels to so many tiles, from a corner.
type projection struct {
	corner        image.Point
	pixels, tiles int
	// least is the [theme.Sprite.Charted] that a thing needs to be marked.
	least int
}

func ceilDiv(a, b int) int { return (a + b - 1) / b }

// drawMinimap never has more than two tiles to a pixel, or the corridors would be
// lost. A larger floor scrolls.
func (v *View) drawMinimap(c canvas.Canvas) {
	size, player := c.Resolution(), v.state.Player()
	p := projection{pixels: 1, tiles: min(2, ceilDiv(v.level.Size.X, size.X*c.Grain())), least: 2}
	// It moves in strides, as every move is a whole new picture to send.
	const stride = 8
	p.corner = v.within(floorDiv(player.Tile.Add(image.Pt(stride/2, stride/2)), stride).Mul(stride), size.Mul(p.tiles))
	v.drawProjection(c, Chart{Floor: player.Floor}, p)
}

// within returns the corner of a window of tiles round a centre, kept within the floor.
func (v *View) within(centre, window image.Point) image.Point {
	axis := func(centre, window, floor int) int {
		if window >= floor {
			return (floor - window) / 2
		}
		return min(max(centre-window/2, 0), floor-window)
	}
	return image.Pt(axis(centre.X, window.X, v.level.Size.X), axis(centre.Y, window.Y, v.level.Size.Y))
}

// DrawChart fills the canvas with a chart.
func (v *View) DrawChart(c canvas.Canvas, chart Chart) {
	mostPixels := 3 + c.Grain() // to a tile
	var known image.Rectangle
	for p := range placesIn(chart.Floor, image.Rectangle{Max: v.level.Size}) {
		if v.charts(chart, p) {
			known = known.Union(image.Rectangle{Min: p.Tile, Max: p.Tile.Add(image.Pt(1, 1))}.Inset(-1))
		}
	}
	size := c.Resolution()
	p := projection{pixels: mostPixels, tiles: 1, least: 1}
	for _, side := range [][2]int{{size.X, known.Dx()}, {size.Y, known.Dy()}} {
		if side[0] > 0 && side[0]*p.tiles < p.pixels*side[1] {
			p.pixels, p.tiles = side[0], side[1]
		}
	}
	centre := known.Min.Add(known.Max).Div(2)
	if chart.Near {
		p.pixels, p.tiles, centre = min(mostPixels+2, ceilDiv(2*p.pixels, p.tiles)), 1, chart.Centre
	} else if 2*p.pixels < p.tiles && !chart.Revealed { // or the corridors would be lost
		p.pixels, p.tiles, centre = 1, 2, v.within(chart.Centre, size.Mul(2)).Add(size)
	}
	if p.corner = centre.Sub(size.Mul(p.tiles).Div(2 * p.pixels)); chart.Revealed {
		p.least = 2
	}
	v.drawProjection(c, chart, p)
}

func (v *View) charts(chart Chart, p levelgen.Place) bool {
	return (chart.Revealed || v.knows(p)) && (v.state.Open(p) || v.tile(p).pillar)
}

func (v *View) drawProjection(c canvas.Canvas, chart Chart, p projection) {
	t, sheet := c.Theme, &v.sheet
	c.Fill(t.Colours.Void)
	sheet.Reset(c.Resolution(), t.Colours.Void.Unless(t.Plain, theme.Colour{}))
	// Rooms and corridors lie on odd rows and columns, so a pixel that covers several goes by those.
	span := func(pixel, corner int) (first, end int) {
		first, end = corner+pixel*p.tiles/p.pixels, corner+(pixel+1)*p.tiles/p.pixels
		if end-first > 1 {
			return first | 1, end
		}
		return first, first + 1
	}
	for y := range sheet.Size.Y {
		top, bottom := span(y, p.corner.Y)
		for x := range sheet.Size.X {
			left, right := span(x, p.corner.X)
			for row := top; row < bottom; row += 2 {
				for column := left; column < right; column += 2 {
					if place := (levelgen.Place{Floor: chart.Floor, Tile: image.Pt(column, row)}); v.charts(chart, place) {
						*sheet.At(x, y) = v.chartColour(t, chart, place)
					}
				}
			}
		}
	}

	marks := v.marks(t, chart, p.least)
	middle := func(mark thing) image.Point {
		return mark.at.Tile.Sub(p.corner).Mul(2).Add(image.Pt(1, 1)).Mul(p.pixels).Div(2 * p.tiles)
	}
	for _, mark := range marks {
		if !c.Zoomed {
			break
		}
		picture := art.Icon(mark.name, p.pixels >= 3*p.tiles)
		if p.least > 1 {
			if picture = art.Icon("mini-"+mark.name, false); picture == nil {
				picture = art.Icon("mini", false)
			}
		}
		sheet.Paint(picture, middle(mark).Sub(picture.Size().Div(2)), art.Brush{Palette: t.Inks, Own: mark.sprite(t).Colour(), Rim: t.Colours.Void})
	}
	sheet.Show(c)
	for _, mark := range marks {
		if at, sprite := middle(mark), mark.sprite(t); !c.Zoomed && at.Y >= 0 {
			sprite.Paper = sprite.Paper.Unless(!sprite.Paper.Valid(), t.Colours.Void)
			c.Sprite(at.X, at.Y/2, sprite)
		}
	}
}

func (v *View) marks(t *theme.Theme, chart Chart, least int) (marks []thing) {
	for _, f := range v.level.Features {
		if t.Sprite(f.Kind).Charted > 0 && v.knows(f.Place) {
			feature, _ := v.featureOn(t, f.Place)
			marks = append(marks, feature)
		}
	}
	marks = append(marks, v.things(chart.Revealed || v.Revealed)...)
	for i := range marks {
		if marks[i].id == playerID {
			marks[i].name = "player"
		}
	}
	return slices.DeleteFunc(marks, func(mark thing) bool { return mark.at.Floor != chart.Floor || t.Sprite(mark.name).Charted < least })
}

func (v *View) chartColour(t *theme.Theme, chart Chart, p levelgen.Place) theme.Colour {
	switch tile := v.tile(p); {
	case tile.trodden && chart.Revealed:
		return t.Chart.Route
	case tile.room == nil:
		return t.Chart.Corridor
	case !chart.Revealed && tile.room == v.tile(v.state.Player()).room:
		return t.Chart.Lit
	case tile.trodden:
		return t.Chart.Trail
	}
	return t.Chart.Floor
}

// DrawLegend explains the marks of a chart.
func (v *View) DrawLegend(c canvas.Canvas) {
	entries := [][2]string{{"player", "you"}, {"key", "key"}, {v.exit().name, "exit"}, {"guardian", "Guardian"}, {"gold", "coins"}, {"altar", "altar"}}
	if len(v.level.Floors) > 1 {
		entries = append(entries, [2]string{"up", "floor above"}, [2]string{"down", "floor below"})
	}
	icon := image.Pt(2, 1)
	if c.Zoomed {
		icon = c.Room(8, 4)
	}
	for i, entry := range entries {
		DrawThing(c.Part(0, i*icon.Y, icon.X, icon.Y), entry[0])
		c.Print(icon.X+1, i*icon.Y+icon.Y/3, c.Dim(entry[1]))
	}
}
