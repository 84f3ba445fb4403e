package view

import (
	"image"
	"strings"

	"mythmaze/game"
	"mythmaze/levelgen"
	"mythmaze/ui/internal/canvas"
	"mythmaze/ui/internal/lore"
)

const tipTicks = 5 * game.TicksPerSecond

// A tip explains a thing when it first comes into sight. It has a line of its
// own, so that no message cuts it short.
type tip struct {
	thing  string // its sprite, or "omen"
	words  string // marked text
	until  int    // tick
	urgent bool
	low    bool // at the foot of the maze, because the player is looking up
}

// Teach shows a lesson, unless that has been done before. An urgent one does not wait
// for the tip before it.
func (v *View) Teach(thing, words string, urgent bool) {
	if v.Met == nil || v.Met[words] || words == "" || v.state.Ticks() < v.tip.until && (!urgent || v.tip.urgent) {
		return
	}
	v.Met[words], v.tip = true, tip{thing, words, v.state.Ticks() + tipTicks, urgent, v.northward}
}

// EndTip takes the tip away.
func (v *View) EndTip() { v.tip.until = 0 }

func (v *View) explain() {
	if v.Met == nil {
		return
	}
	s := v.state
	meet := func(thing string, urgent bool) { v.Teach(thing, lore.Thing(thing), urgent) }
	for _, c := range v.creatures(false) {
		meet(c.Species.String(), true)
	}
	for _, f := range s.Features() {
		if f.Kind == levelgen.Crack && !f.Changed && s.Visible(f.Place) && s.Cornered() {
			meet("crack?", true)
		}
	}
	for _, item := range v.items() {
		meet(item.String(), false)
	}
	for _, find := range s.Finds() {
		if s.Visible(find.Place) {
			meet(find.Item.String(), false)
		}
	}
	for _, altar := range v.level.Altars {
		if s.Visible(altar) {
			meet("altar", false)
		}
	}
}

func (v *View) drawTip(c canvas.Canvas) {
	if v.state.Ticks() >= v.tip.until || v.state.Outcome() != game.Playing {
		return
	}
	thing, icon := v.tip.thing, image.Pt(2, 1)
	if thing == "omen" {
		thing = v.omenThing(c.Theme)
	}
	if c.Zoomed {
		thing, icon = either(strings.HasPrefix(thing, "wind-"), "wind-east", thing), c.Room(8, 3)
	}
	lines := c.Marked(c.Theme.Colours.Text, v.tip.words).Wrapped(c.Width() - icon.X - 3)
	rows := max(icon.Y, len(lines))
	strip := c.Rows(0, rows)
	if _, y := v.camera.cell(v.state.Player().Tile); y <= rows+2 || v.tip.low && y < c.Height()-rows-3 {
		strip = c.Rows(c.Height()-rows, rows)
	}
	strip.Fill(c.Theme.Colours.Panel)
	DrawThing(strip.Part(1, 0, icon.X, icon.Y), thing)
	for y, line := range lines {
		strip.Print(icon.X+2, (rows-len(lines))/2+y, line)
	}
}
