package view

import (
	"image"

	"mythmaze/levelgen"
	"mythmaze/ui/internal/canvas"
	"mythmaze/ui/internal/theme"
)

// A Chart is a floor from above in half blocks: the minimap, the map, and the
// route on the cards that end a level.
type Chart struct {
	Floor int
	// Scale is the tiles to a pixel, each way. With 0 the whole floor fits.
	Scale int
	// Centre is the tile to keep in the middle where the floor does not fit.
	Centre image.Point
	// Revealed shows also what the player has not seen.
	Revealed bool
}

// ChartSide returns the pixels a side of the largest chart of a whole floor that
// has no more than so many.
func (v *View) ChartSide(most int) int { return ceilDiv(v.level.Size.X, v.fittingScale(most)) }

func (v *View) fittingScale(pixels int) int { return ceilDiv(v.level.Size.X, max(1, pixels)) }

func ceilDiv(a, b int) int { return (a + b - 1) / b }

// DrawChart draws a chart in the middle of the canvas.
func (v *View) DrawChart(c canvas.Canvas, chart Chart) {
	if chart.Scale == 0 {
		chart.Scale = v.fittingScale(min(c.Width(), 2*c.Height()))
	}
	side := ceilDiv(v.level.Size.X, chart.Scale)
	c = c.Middle(side, (side+1)/2)
	corner := chart.Centre.Div(chart.Scale).Sub(image.Pt(c.Width()/2, c.Height()))
	corner = image.Pt(max(0, min(corner.X, side-c.Width())), max(0, min(corner.Y, side-2*c.Height())))

	c.Fill(c.Theme.Colours.Void)
	for y := range c.Height() {
		for x := range c.Width() {
			upper := corner.Add(image.Pt(x, 2*y))
			c.Pixels(x, y, v.pixel(c.Theme, chart, upper), v.pixel(c.Theme, chart, upper.Add(image.Pt(0, 1))))
		}
	}
	var things []thing
	for _, f := range v.level.Features {
		if feature, ok := v.featureOn(c.Theme, f.Place); ok && v.knows(f.Place) && f.Kind != levelgen.Crack {
			things = append(things, feature)
		}
	}
	for _, thing := range append(things, v.things(chart.Revealed || v.Revealed)...) {
		if p, sprite := thing.at.Tile.Div(chart.Scale).Sub(corner), thing.sprite(c.Theme); thing.at.Floor == chart.Floor && p.Y >= 0 && sprite.Mark != "" {
			c.Sprite(p.X, p.Y/2, theme.Sprite{Glyphs: sprite.Mark, Ink: sprite.Colour(), Paper: c.Theme.Colours.Void, Bold: true})
		}
	}
}

// pixel is the brighter the more of its tiles are floor, so that corridors stay
// thinner than rooms at any scale.
func (v *View) pixel(t *theme.Theme, chart Chart, pixel image.Point) theme.Colour {
	var open int
	var lit, trodden bool
	for i := range chart.Scale * chart.Scale {
		p := levelgen.Place{Floor: chart.Floor, Tile: pixel.Mul(chart.Scale).Add(image.Pt(i%chart.Scale, i/chart.Scale))}
		if v.state.Open(p) && (chart.Revealed || v.Revealed || v.state.Seen(p)) {
			open++
			lit = lit || v.state.Visible(p)
			trodden = trodden || v.trail[p]
		}
	}
	colour := t.Chart.Floor
	switch {
	case open == 0:
		return theme.Colour{}
	case trodden && chart.Revealed:
		return t.Chart.Route
	case lit && !chart.Revealed:
		colour = t.Chart.Lit
	case trodden:
		colour = t.Chart.Trail
	}
	const shades = 4
	return colour.Mix(t.Colours.Void, 20*(shades*(chart.Scale*chart.Scale-open)/(chart.Scale*chart.Scale)))
}

// DrawLegend explains the marks of a chart.
func (v *View) DrawLegend(c canvas.Canvas) {
	entries := [][2]string{{"player", "you"}, {"key", "key"}, {"exit", "exit"}, {"guardian", "Guardian"}, {"gold", "gold"}, {"lure", "item"}, {"altar", "altar"}}
	if len(v.level.Floors) > 1 {
		entries = append(entries, [2]string{"up", "floor above"}, [2]string{"down", "floor below"})
	}
	for y, entry := range entries {
		mark := c.Theme.Sprite(entry[0])
		c.Print(0, y, canvas.Join(canvas.Bold(mark.Colour(), mark.Mark), c.Dim(" "+entry[1])))
	}
}
