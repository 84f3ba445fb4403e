package ui

import (
	"fmt"

	"mythmaze/ui/internal/canvas"
)

// The smallest windows: one that is low, and a phone held upright.
const leastWidth, leastHeight, phoneWidth, phoneHeight = 60, 16, 40, 20

func (a *app) tooSmall() bool {
	size := a.host.Screen.Size()
	return (size.X < leastWidth || size.Y < leastHeight) && (size.X < phoneWidth || size.Y < phoneHeight)
}

// drawTooSmall stands in for every scene, with the longest wording that fits.
func drawTooSmall(c canvas.Canvas) {
	for _, text := range []string{
		fmt.Sprintf("Paused: the window is too small. It is %dx%d, and the game needs %dx%d or %dx%d.", c.Width(), c.Height(), leastWidth, leastHeight, phoneWidth, phoneHeight),
		fmt.Sprintf("Window too small: need %dx%d", phoneWidth, phoneHeight),
		"Too small",
		"Tiny",
		"!",
	} {
		if rows := len(canvas.Wrap(text, c.Width())); rows <= c.Height() && (c.Width() > 7 || len(text) <= 2*c.Width()) {
			c.Paragraph((c.Height()-rows)/2, c.Theme.Colours.Text, text)
			return
		}
	}
}
