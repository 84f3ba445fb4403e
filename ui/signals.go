package ui

import (
	"os"
	"time"

	"mythmaze/ui/internal/terminal"
)

// foregroundPoll is how often a game in the background looks whether it has the
// terminal again. No signal comes when fg takes a job that is running.
const foregroundPoll = 100 * time.Millisecond

func (a *app) handleSignal(signal os.Signal) {
	switch signal {
	case terminal.Stopping, terminal.Continued: // whoever stopped the game, the shell has had the terminal
		a.lend(signal)
	default:
		a.quit()
	}
}

// lend pauses and saves, and gives up the terminal until the game is in the
// foreground again. A game that is told to end meanwhile must not take it back: it
// may be in the background, or the terminal gone.
func (a *app) lend(cause os.Signal) {
	a.interrupt()
	a.save()
	err := a.display.Lend(func() bool {
		a.awaitForeground(cause == terminal.Stopping && terminal.Stop())
		return !a.done
	})
	if a.done = a.done || err != nil; !a.done {
		a.redraw()
	}
}

// awaitForeground heeds signals while it waits. Reaching for the terminal from the
// background would stop the process on every try, so that kill could not end it.
func (a *app) awaitForeground(stopped bool) {
	for !a.done && (stopped || len(a.signals) > 0 || terminal.InBackground()) {
		select {
		case signal := <-a.signals:
			if signal == terminal.Continued {
				stopped = false
			} else if signal != terminal.Stopping {
				a.quit()
			}
		case <-time.After(foregroundPoll):
		}
	}
}
