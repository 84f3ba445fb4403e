package ui

import (
	"time"

	"github.com/gdamore/tcell/v2"

	"mythmaze/ui/internal/canvas"
	"mythmaze/ui/internal/settings"
	"mythmaze/ui/internal/stage"
	"mythmaze/ui/internal/theme"
)

// A look is what the settings make of the screen, kept until they change.
type look struct {
	of     settings.Settings
	theme  *theme.Theme
	labels map[string]string
}

// frame brings the screen up to date, and returns when the next one is due.
func (a *app) frame() (wake time.Time) {
	if a.tooSmall() {
		a.interrupt()
	} else if s, ok := a.stage.Top().(stage.Moving); ok {
		wake = s.Advance()
	}
	a.listen()
	a.draw()
	a.host.Screen.Show()
	if !a.stage.Lit {
		a.stage.Lit = true
		return a.stage.Now
	}
	if due := a.hand.Autosave(a.stage.Now); wake.IsZero() || !due.IsZero() && due.Before(wake) {
		return due
	}
	return wake
}

// listen takes the mouse only where it has a use, so that elsewhere it selects text.
func (a *app) listen() {
	_, wanted := a.stage.Top().(stage.Pointing)
	if wanted = wanted && a.settings.Mouse; wanted && !a.mouse {
		a.host.Screen.EnableMouse(tcell.MouseMotionEvents)
	} else if !wanted && a.mouse {
		a.host.Screen.DisableMouse()
	}
	a.mouse = wanted
}

func (a *app) redraw() {
	a.draw()
	a.host.Screen.Sync()
}

func (a *app) draw() {
	if now := a.settings.Settings; a.look.theme == nil || a.look.of != now {
		a.look = look{now, theme.For(a.host.Palette, theme.Names[now.Theme]), now.Keys.Labels()}
	}
	void := a.look.theme.Colours.Void
	_, blank := a.look.theme.Adapt(' ', void.On(void))
	a.host.Screen.Begin(blank)
	c := canvas.New(a.host.Screen, a.look.theme)
	if c.Labels = a.look.labels; a.tooSmall() {
		drawTooSmall(c)
		return
	}
	a.stage.Top().Draw(c)
	a.problems.draw(c, a.stage.Now)
}
