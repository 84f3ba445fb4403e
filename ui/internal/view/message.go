package view

import (
	"mythmaze/game"
	"mythmaze/ui/internal/canvas"
	"mythmaze/ui/internal/theme"
)

// A Tone is the mood of a message or an effect.
type Tone uint8

// The tones.
const (
	Calm Tone = iota
	Bright
	Good
	Dire
)

// Colour returns the tone's colour in a theme.
func (t Tone) Colour(th *theme.Theme) theme.Colour {
	c := &th.Colours
	return [...]theme.Colour{Calm: c.Text, Bright: c.Accent, Good: c.Good, Dire: c.Danger}[t]
}

type message struct {
	tone     Tone
	text     string
	verbatim bool
	tick     int
}

// freshTicks is how long a message keeps its colour.
const freshTicks = 3 * game.TicksPerSecond

func (m message) line(c canvas.Canvas, tick int) canvas.Line {
	ink := m.tone.Colour(c.Theme).Unless(tick > m.tick+freshTicks, c.Theme.Colours.Dim)
	if m.verbatim {
		return canvas.Ink(ink, canvas.Shorten(m.text, c.Width()))
	}
	return c.Marked(ink, m.text)
}

// Say replaces the message at the bottom with marked text.
func (v *View) Say(tone Tone, text string) { v.message = message{tone, text, false, v.state.Ticks()} }

// Tell is [View.Say] for text that holds something from outside, such as a name.
func (v *View) Tell(tone Tone, text string) { v.message = message{tone, text, true, v.state.Ticks()} }
