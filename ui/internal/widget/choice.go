package widget

import (
	"strings"

	"mythmaze/ui/internal/canvas"
	"mythmaze/ui/internal/frame"
	"mythmaze/ui/internal/keys"
)

// A Choice is a row of a form that picks one of a few words.
type Choice struct {
	Label   string
	Options []string
	Chosen  int
}

func (c *Choice) label() string { return c.Label }

func (c *Choice) press(press keys.Press) bool {
	switch {
	case press.Action == keys.Right || press.Is(' '):
		c.Chosen = (c.Chosen + 1) % len(c.Options)
	case press.Action == keys.Left:
		c.Chosen = (c.Chosen + len(c.Options) - 1) % len(c.Options)
	default:
		return false
	}
	return true
}

func (c *Choice) fits(width int) bool {
	return len(strings.Join(c.Options, ""))+3*len(c.Options) <= width+1
}

// spots lets a tap on a word choose it, and one elsewhere on the row take the next.
func (c *Choice) spots(on canvas.Canvas, roomy bool, focus func()) {
	on.Spot(frame.Spot{Roomy: roomy, Aim: func() string { focus(); return " " }})
	for i, x := 0, labelWidth; i < len(c.Options) && len(c.Options) > 1 && c.fits(on.Width()-labelWidth); i++ {
		width := len(c.Options[i]) + 3
		on.Part(x, 0, width, on.Height()).Spot(frame.Spot{Roomy: roomy, Aim: func() string { focus(); c.Chosen = i; return "" }})
		x += width
	}
}

// draw shows all the options if they fit, and else the chosen one.
func (c *Choice) draw(on canvas.Canvas, focused bool) {
	colours := on.Theme.Colours
	chosen := canvas.Bold(colours.Text, "‹"+c.Options[c.Chosen]+"›")
	if focused {
		chosen[0].Ink, chosen[0].Paper = colours.Void, colours.Accent
	}
	var line canvas.Line
	for i, option := range c.Options {
		word := on.Dim(" " + option + " ")
		if i == c.Chosen {
			word = chosen
		}
		line = canvas.Join(line, word, on.Dim(" "))
	}
	if !c.fits(on.Width()) {
		line = chosen
	}
	on.Print(0, 0, line)
}
