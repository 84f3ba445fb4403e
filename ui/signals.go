package ui

import (
	"os"

	"mythmaze/ui/internal/terminal"
)

func (a *app) handleSignal(signal os.Signal) {
	switch signal {
	case terminal.Stopping:
		a.lend(terminal.Stop)
	case terminal.Continued: // whoever stopped the game, the shell has had the terminal
		a.lend(func() {})
	default:
		a.quit()
	}
}

// lend pauses and saves, and gives up the terminal while a function runs. A game
// that is told to end meanwhile must not take it again: it may be in the
// background, or the terminal gone.
func (a *app) lend(meanwhile func()) {
	a.interrupt()
	a.save()
	err := a.display.Lend(func() bool {
		for meanwhile(); len(a.signals) > 0; {
			if signal := <-a.signals; signal != terminal.Continued && signal != terminal.Stopping {
				a.quit()
			}
		}
		return !a.done
	})
	if a.done = a.done || err != nil; !a.done {
		a.redraw()
	}
}
