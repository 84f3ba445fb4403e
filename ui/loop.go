package ui

import (
	"time"

	"github.com/gdamore/tcell/v2"

	"mythmaze/ui/internal/canvas"
	"mythmaze/ui/internal/terminal"
)

// loop sleeps until there is something to do. While nothing moves, no timer runs.
func (a *app) loop(events <-chan tcell.Event) {
	a.now = time.Now()
	alarm := time.NewTimer(time.Until(a.frame()))
	defer alarm.Stop()
	for !a.done {
		select {
		case signal := <-a.signals:
			a.handleSignal(signal)
		case result := <-a.autosave.results:
			a.autosaved(result)
		case event := <-events:
			a.now = time.Now()
			if a.handle(event); len(events) > 0 {
				continue // one frame will do for a burst of keys
			}
		case <-alarm.C:
		}
		if alarm.Stop(); a.done {
			return
		}
		a.now = time.Now()
		if wake := a.frame(); !wake.IsZero() {
			alarm.Reset(time.Until(wake))
		}
	}
}

func (a *app) handle(event tcell.Event) {
	switch event := event.(type) {
	case *terminal.Crash:
		panic(event)
	case *tcell.EventError: // the terminal has gone
		a.quit()
	case *tcell.EventResize:
		a.redraw()
	case *tcell.EventFocus:
		if !event.Focused {
			a.interrupt()
		}
	case *terminal.Paste:
		if s, ok := a.top().(pasting); ok && !a.tooSmall() {
			s.paste(event)
		}
	case *tcell.EventMouse:
		a.handleMouse(event)
	case *tcell.EventKey:
		a.handleKey(event)
	}
}

func (a *app) handleKey(key *tcell.EventKey) {
	press := a.settings.Keys.Read(key)
	switch {
	case key.Key() == tcell.KeyCtrlC:
		a.quit()
	case key.Key() == tcell.KeyCtrlZ:
		a.lend(terminal.Stopping)
	case key.Key() == tcell.KeyCtrlL:
		a.redraw()
	case a.tooSmall():
		tooSmall{a}.press(press)
	default:
		a.problems.acknowledge(a.now)
		a.top().press(press)
	}
}

func (a *app) interrupt() {
	if s, ok := a.top().(moving); ok {
		s.interrupt()
	}
}

// frame brings the screen up to date, and returns when the next one is due.
func (a *app) frame() (wake time.Time) {
	if a.tooSmall() {
		a.interrupt()
	} else if s, ok := a.top().(moving); ok {
		wake = s.advance()
	}
	a.listen()
	a.draw()
	a.display.Show()
	if a.frames++; a.frames == 1 {
		return a.now
	}
	if due := a.startAutosave(); wake.IsZero() || !due.IsZero() && due.Before(wake) {
		return due
	}
	return wake
}

func (a *app) redraw() {
	a.draw()
	a.display.Sync()
}

func (a *app) draw() {
	void := a.theme.Colours.Void
	_, blank := a.theme.Adapt(' ', void.On(void))
	a.display.Begin(blank)
	if c := a.canvas(); a.tooSmall() {
		tooSmall{a}.draw(c)
	} else {
		a.top().draw(c)
		a.problems.draw(c, a.now)
	}
}

func (a *app) canvas() canvas.Canvas {
	c := canvas.New(a.display, a.theme)
	c.Labels = a.labels
	return c
}
