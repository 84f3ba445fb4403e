package view

import (
	"image"
	"math"

	"mythmaze/ui/internal/canvas"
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
	return canvas.Join(canvas.Line{goal.sprite(c.Theme)}, canvas.Bold(goal.sprite(c.Theme).Colour(), " "+pointer(v.state.Player().Tile, goal.at.Tile)))
}

// drawNeedle repeats the compass beside the player, where the eyes are.
func (v *View) drawNeedle(c canvas.Canvas, from camera) {
	const orbit = 2.4 // tiles
	goal, player := v.goal(), v.state.Player().Tile
	if v.state.Visible(goal.at) {
		return
	}
	offset, length := goal.at.Tile.Sub(player), distance(goal.at.Tile, player)
	along := func(n int) int { return int(math.Round(orbit * float64(n) / length)) }
	x, y := from.cell(player.Add(image.Pt(along(offset.X), along(offset.Y))))
	c.Sprite(x, y, theme.Sprite{Glyphs: bearingOf(offset).arrow() + " ", Ink: goal.sprite(c.Theme).Colour(), Paper: c.Theme.Colours.Void.Mix(c.Paper(x, y), 45), Bold: true})
}
