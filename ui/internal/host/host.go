// Package host says what the game needs of the place where it is played. Nothing
// below a host reads the environment or heeds a signal, so one process can hold
// many games.
package host

import (
	"image"
	"time"

	"mythmaze/game/store"
	"mythmaze/ui/internal/frame"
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

// A Screen shows frames.
type Screen interface {
	// Size is in cells. It changes only with an [input.Resize], or a suspension.
	Size() image.Point
	// Show may send only what has changed since the last frame, unless Forget was called.
	Show(f *frame.Frame)
	Forget()
	// ListenToMouse takes the mouse, or leaves it to select text.
	ListenToMouse(on bool)
	Ring()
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
