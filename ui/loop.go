package ui

import (
	"os"
	"time"

	"github.com/gdamore/tcell/v2"

	"mythmaze/ui/internal/canvas"
	"mythmaze/ui/internal/terminal"
)

// loop sleeps until there is something to do. While nothing moves, no timer runs.
func (a *app) loop(events <-chan tcell.Event, signals <-chan os.Signal) {
	alarm := time.NewTimer(0)
	defer alarm.Stop()
	for !a.done {
		select {
		case <-signals:
			a.quit()
		case event := <-events:
			a.now = time.Now()
			a.handle(event)
			if len(events) > 0 && !a.done {
				continue // one frame will do for a burst of keys
			}
		case <-alarm.C:
			a.now = time.Now()
		}
		if alarm.Stop(); a.done {
			return
		}
		if wake := a.frame(); !wake.IsZero() {
			alarm.Reset(time.Until(wake))
		}
	}
}

func (a *app) handle(event tcell.Event) {
	switch event := event.(type) {
	case *tcell.EventError: // the terminal has gone
		a.quit()
	case *tcell.EventResize:
		a.draw()
		a.display.Sync()
	case *terminal.Paste:
		if s, ok := a.top().(pasting); ok && !a.tooSmall() {
			s.paste(event)
		}
	case *tcell.EventKey:
		a.handleKey(event)
	}
}

func (a *app) handleKey(key *tcell.EventKey) {
	press := a.keymap.Read(key)
	switch {
	case key.Key() == tcell.KeyCtrlC:
		a.quit()
	case key.Key() == tcell.KeyCtrlL:
		a.display.Sync()
	case a.tooSmall():
		tooSmall{a}.press(press)
	default:
		a.top().press(press)
	}
}

// frame brings the screen up to date, and returns when the next one is due.
func (a *app) frame() (wake time.Time) {
	if s, ok := a.top().(moving); ok && a.tooSmall() {
		s.interrupt()
	} else if ok {
		wake = s.advance()
	}
	a.draw()
	a.display.Show()
	return wake
}

func (a *app) draw() {
	void := a.theme.Colours.Void
	_, blank := a.theme.Adapt(' ', void.On(void))
	a.display.Begin(blank)
	if c := a.canvas(); a.tooSmall() {
		tooSmall{a}.draw(c)
	} else {
		a.top().draw(c)
	}
}

func (a *app) canvas() canvas.Canvas { return canvas.New(a.display, a.theme) }
