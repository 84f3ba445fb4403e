// Package ui is the game as players meet it: menus, the play view, and the keys
// that steer.
//
// All state lives on one goroutine, in a loop that takes an event, lets the
// topmost scene act on it, and draws a frame. tview supplies the lists and input
// fields, but not the loop: its Application clears the screen for every frame,
// and hangs when stopped with input unread.
package ui

import (
	"fmt"
	"os"
	"os/signal"
	"runtime/debug"
	"strings"
	"syscall"

	"mythmaze/game/replay"
	"mythmaze/game/store"
	"mythmaze/ui/internal/settings"
	"mythmaze/ui/internal/terminal"
	"mythmaze/ui/internal/theme"
)

// An Opening is where the game starts.
type Opening struct{ open func(*app) error }

// Menu opens on the main menu.
func Menu() Opening { return Opening{func(*app) error { return nil }} }

// Play opens on a new run. The player's name comes from the settings.
func Play(setup replay.Setup) Opening {
	return Opening{func(a *app) error { return a.begin(setup) }}
}

// Race opens on a race against the first level of a replay.
func Race(rival *replay.Replay) Opening {
	return Opening{func(a *app) error { return a.race(rival) }}
}

// Watch opens on a replay.
func Watch(r *replay.Replay) Opening {
	return Opening{func(a *app) error {
		a.scenes = nil // there is no menu to go back to
		return a.watch(r, 0)
	}}
}

// Run takes over the terminal until the player quits, and returns the lines to
// leave on the screen afterwards. However it ends, the game is saved and the
// terminal restored. A panic comes back as an error, with a report among the lines.
func Run(opening Opening) (farewell []string, err error) {
	theme.Preload()
	signals := make(chan os.Signal, 8)
	signal.Notify(signals, os.Interrupt, syscall.SIGTERM, syscall.SIGHUP, syscall.SIGQUIT, terminal.Stopping, terminal.Continued)
	defer signal.Stop(signals)

	term, err := terminal.Open()
	if err != nil {
		return nil, err
	}
	defer term.Close()

	a := newApp(term, store.Open(), settings.Usual())
	defer func() {
		if value := recover(); value != nil {
			farewell, err = a.crashed(value, debug.Stack())
		}
	}()
	if err := opening.open(a); err != nil {
		return nil, err
	}
	a.signals = signals
	a.loop(term.Events)
	a.leave()
	return a.farewell(), nil
}

// crashed saves the run if it still replays. If the panic has left it half way
// through a tick, the last save is the better one.
func (a *app) crashed(value any, stack []byte) (report []string, err error) {
	if crash, ok := value.(*terminal.Crash); ok {
		value, stack = crash.Value, crash.Stack
	}
	report, err = strings.Split(string(stack), "\n"), fmt.Errorf("the game has crashed: %v", value)
	if a.run == nil {
		return report, err
	}
	err = fmt.Errorf("%w. Please report it with the lines above and this: %s, tick %d", err, a.run.recipe(), a.run.State().Ticks())
	defer func() { _ = recover() }() // the same bug may strike again
	if _, desync := a.run.Replay().Resume(); desync == nil {
		a.leave()
		report = append(report, a.farewell()...)
	}
	return report, err
}
