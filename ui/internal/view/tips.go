package view

import (
	"mythmaze/game"
	"mythmaze/levelgen"
	"mythmaze/ui/internal/canvas"
	"mythmaze/ui/internal/lore"
)

const tipTicks = 5 * game.TicksPerSecond

// A tip explains a thing when it first comes into sight. It has a line of its
// own, so that no message cuts it short.
type tip struct {
	thing  string // or empty for the level's omen
	until  int    // tick
	urgent bool
	low    bool // at the foot of the maze, because the player is looking up
}

func (v *View) explain() {
	if v.Met == nil {
		return
	}
	s := v.state
	meet := func(thing string, urgent bool) {
		// A creature does not wait for the tip of an item.
		if !v.Met[thing] && lore.Thing(thing) != "" && (s.Ticks() >= v.tip.until || urgent && !v.tip.urgent) {
			v.Met[thing], v.tip = true, tip{thing, s.Ticks() + tipTicks, urgent, v.northward}
		}
	}
	for _, c := range v.creatures(false) {
		meet(c.Species.String(), true)
	}
	for _, f := range s.Features() {
		if f.Kind == levelgen.Crack && s.Cornered() && s.Visible(f.Place) && !f.Changed {
			meet("crack?", true)
		}
	}
	for _, item := range v.items() {
		if item != levelgen.NoItem {
			meet(item.String(), false)
		}
	}
	for _, find := range s.Finds() {
		if s.Visible(find.Place) && find.Item != levelgen.Gold {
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
	thing, words := v.tip.thing, lore.Thing(v.tip.thing)
	if thing == "" {
		thing, words = v.omenThing(c.Theme), lore.Omen(v.level.Omen, v.level.Finale)
	}
	text := canvas.Wrap(words, c.Width()-5)
	strip := c.Rows(0, len(text))
	if _, y := v.camera.cell(v.state.Player().Tile); y <= len(text)+2 || v.tip.low && y < c.Height()-len(text)-3 {
		strip = c.Rows(c.Height()-len(text), len(text))
	}
	strip.Fill(c.Theme.Colours.Panel)
	strip.Sprite(1, 0, c.Theme.Sprite(thing))
	for y, line := range text {
		strip.Print(4, y, c.Plain(line))
	}
}
