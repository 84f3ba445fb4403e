package view

import (
	"image"
	"math"

	"mythmaze/ui/internal/canvas"
	"mythmaze/ui/internal/lore"
	"mythmaze/ui/internal/theme"
)

// A bearing is one of the eight points of the compass, clockwise from east.
type bearing int

func bearingOf(offset image.Point) bearing {
	eighths := math.Round(math.Atan2(float64(offset.Y), float64(offset.X)) / (math.Pi / 4))
	return bearing(eighths+8) % 8
}

func (b bearing) arrow() string {
	return [8]string{"→", "↘", "↓", "↙", "←", "↖", "↑", "↗"}[b]
}

// pointer gives the bearing from one tile to another as an arrow and in letters,
// always four columns wide.
func pointer(from, to image.Point) string {
	if from == to {
		return "here"
	}
	b := bearingOf(to.Sub(from))
	return b.arrow() + " " + [8]string{"E ", "SE", "S ", "SW", "W ", "NW", "N ", "NE"}[b]
}

// goal returns what the compass points at.
func (v *View) goal() thing {
	at := v.state.Compass()
	if to, ok := v.state.Teleporter(at); ok && to.Floor != at.Floor {
		return teleporter(at, to)
	}
	if len(v.state.KeysLeft()) == 0 {
		return v.exit()
	}
	return thing{at: at, name: "key"}
}

func (v *View) compassLine(c canvas.Canvas) canvas.Line {
	goal := v.goal()
	sprite := goal.sprite(c.Theme)
	bearing := canvas.Bold(sprite.Colour(), " "+pointer(v.state.Player().Tile, goal.at.Tile))
	if c.Zoomed {
		return canvas.Join(canvas.Bold(sprite.Colour(), either(goal.label != "", "Floor "+goal.label, lore.Capital(goal.name))), bearing)
	}
	return canvas.Join(canvas.Line{sprite}, bearing)
}

// needle repeats the compass beside the player, where the eyes are, while its goal is
// out of sight. The offset is in tiles.
func (v *View) needle() (goal thing, offset [2]float64, shows bool) {
	const orbit = 2.4
	goal, player := v.goal(), v.state.Player().Tile
	d, scale := goal.at.Tile.Sub(player), orbit/distance(goal.at.Tile, player)
	return goal, [2]float64{scale * float64(d.X), scale * float64(d.Y)}, !v.state.Visible(goal.at)
}

func (v *View) drawNeedle(c canvas.Canvas, from camera) {
	if goal, offset, shows := v.needle(); shows {
		player := v.state.Player().Tile
		x, y := from.cell(player.Add(image.Pt(int(math.Round(offset[0])), int(math.Round(offset[1])))))
		c.Sprite(x, y, theme.Sprite{Glyphs: bearingOf(goal.at.Tile.Sub(player)).arrow() + " ", Ink: goal.sprite(c.Theme).Colour(), Paper: c.Paper(x, y), Bold: true})
	}
}
