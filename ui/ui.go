// Package ui is the game as players meet it: menus, the play view, and the keys
// that steer.
//
// All state lives on one goroutine, in a loop that takes an event, lets the
// topmost scene act on it, and draws a frame. tview supplies the lists and input
// fields, but not the loop: its Application clears the screen for every frame,
// and hangs when stopped with input unread.
package ui

import (
	"os"
	"os/signal"
	"syscall"

	"mythmaze/levelgen"
	"mythmaze/levelgen/evolve"
	"mythmaze/ui/internal/terminal"
	"mythmaze/ui/internal/theme"
)

// An Opening is where the game starts.
type Opening struct{ open func(*app) error }

// Menu opens on the main menu.
func Menu() Opening { return Opening{func(*app) error { return nil }} }

// Play opens on the level that a code names. With a drawing, which may be nil,
// every level is a variation of that.
func Play(code levelgen.Code, drawing *evolve.Graph, turnBased bool) Opening {
	return Opening{func(a *app) error { return a.startRun(code, drawing, turnBased) }}
}

// Run takes over the terminal until the player quits, and returns the lines to
// leave on the screen afterwards. However it ends, the terminal is restored.
func Run(opening Opening) (farewell []string, err error) {
	signals := make(chan os.Signal, 4)
	signal.Notify(signals, os.Interrupt, syscall.SIGTERM, syscall.SIGHUP, syscall.SIGQUIT)
	defer signal.Stop(signals)

	term, err := terminal.Open()
	if err != nil {
		return nil, err
	}
	defer term.Close()

	look, err := theme.For(term)
	if err != nil {
		return nil, err
	}
	a := newApp(term, look)
	if err := opening.open(a); err != nil {
		return nil, err
	}
	a.loop(term.Events, signals)
	return a.farewell(), nil
}
