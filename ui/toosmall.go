package ui

import (
	"fmt"

	"mythmaze/ui/internal/canvas"
)

const leastWidth, leastHeight = 60, 16

func (a *app) tooSmall() bool {
	width, height := a.host.Screen.Size()
	return width < leastWidth || height < leastHeight
}

// drawTooSmall stands in for every scene, with the longest wording that fits.
func drawTooSmall(c canvas.Canvas) {
	for _, text := range []string{
		fmt.Sprintf("Paused: the window is too small. It is %dx%d, and the game needs %dx%d.", c.Width(), c.Height(), leastWidth, leastHeight),
		fmt.Sprintf("Window too small: need %dx%d", leastWidth, leastHeight),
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
