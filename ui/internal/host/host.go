// Package host says what the game needs of the place where it is played. Nothing
// below a host reads the environment or heeds a signal, so one process can hold
// many games.
package host

import (
	"time"

	"github.com/gdamore/tcell/v2"

	"mythmaze/game/store"
	"mythmaze/ui/internal/input"
	"mythmaze/ui/internal/settings"
	"mythmaze/ui/internal/theme"
)

// A Host serves one player.
type Host struct {
	Screen  Screen
	Palette theme.Palette
	Input   <-chan input.Event
	// Orders may be nil.
	Orders <-chan Order

	Store    *store.Store
	Settings settings.Source
	Zone     *time.Location

	// Copy puts text on the player's clipboard, as far as it can.
	Copy func(text string)
	// Suspend gives the screen up after a [Stop] or a [Retake], and reports whether
	// the game has it back. It is nil where there is nobody to give it to.
	Suspend func(Order) bool
}

// A Screen is drawn from scratch for every frame.
type Screen interface {
	tcell.Screen
	// Begin starts a frame: it takes on the window's size, and blanks every cell.
	Begin(background tcell.Style)
}

// An Order comes from the system, and not from the keyboard.
type Order uint8

// The orders.
const (
	// End saves and quits.
	End Order = iota
	// Stop suspends the game, as Ctrl-Z does.
	Stop
	// Retake says that the game was stopped without a word, and another has had the screen.
	Retake
)
