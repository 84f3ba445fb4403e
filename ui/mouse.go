package ui

import (
	"image"

	"github.com/gdamore/tcell/v2"
)

// A pointer is the state of the mouse.
type pointer struct{ listening, down bool }

func (a *app) handleMouse(mouse *tcell.EventMouse) {
	down := mouse.Buttons()&tcell.ButtonPrimary != 0
	if s, ok := a.top().(pointing); ok && !a.tooSmall() {
		s.point(image.Pt(mouse.Position()), down && !a.pointer.down)
	}
	a.pointer.down = down
}

// listen takes the mouse only where it has a use, so that elsewhere it selects text.
func (a *app) listen() {
	_, wanted := a.top().(pointing)
	if wanted = wanted && a.settings.Mouse; wanted && !a.pointer.listening {
		a.display.EnableMouse(tcell.MouseMotionEvents)
	} else if !wanted && a.pointer.listening {
		a.display.DisableMouse()
		a.pointer.down = false
	}
	a.pointer.listening = wanted
}
