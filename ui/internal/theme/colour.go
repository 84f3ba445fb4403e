package theme

import (
	"fmt"

	"github.com/gdamore/tcell/v2"
)

// A Colour is written as #rrggbb, or as the name of a palette entry.
type Colour struct{ tcell.Color }

// UnmarshalText reads a colour in a theme file.
func (c *Colour) UnmarshalText(text []byte) error {
	if c.Color = tcell.GetColor(string(text)); !c.Valid() {
		return fmt.Errorf("%q is not a colour", text)
	}
	return nil
}

// Mix returns c with a percentage of another colour stirred in. Palette colours
// cannot be mixed, and stay as they are.
func (c Colour) Mix(other Colour, percent int) Colour {
	if !c.IsRGB() || !other.IsRGB() {
		return c
	}
	r, g, b := c.RGB()
	r2, g2, b2 := other.RGB()
	p := int32(percent)
	return Colour{tcell.NewRGBColor(r+(r2-r)*p/100, g+(g2-g)*p/100, b+(b2-b)*p/100)}
}

// Unless returns c, or the other colour if the condition holds.
func (c Colour) Unless(condition bool, other Colour) Colour {
	if condition {
		return other
	}
	return c
}

// On returns the style of this ink on a paper.
func (c Colour) On(paper Colour) tcell.Style {
	return tcell.StyleDefault.Foreground(c.Color).Background(paper.Color)
}
