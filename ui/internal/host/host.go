// Package host says what the game needs of the place where it is played. Nothing
// below a host reads the environment or heeds a signal, so one process can hold
// many games.
package host

import (
	"image"
	"time"

	"mythmaze/game/board"
	"mythmaze/game/store"
	"mythmaze/ui/internal/frame"
	"mythmaze/ui/internal/input"
	"mythmaze/ui/internal/live"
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
	// Browser is nil but in one.
	Browser *Browser
	// Server is nil but in a game that one holds for a distant player.
	Server *Server
	// Boards may be nil.
	Boards board.Keeper
	// Suspend gives the screen up after a [Stop] or a [Retake], and reports whether
	// the game has it back. It is nil where there is nobody to give it to.
	Suspend func(Order) bool
}

// A Browser is what a web page has and a terminal lacks. There is no quitting one.
type Browser struct {
	// Page is the address that links begin with, unless the settings have another.
	Page string
	// Shares says that Copy opens a share sheet.
	Shares bool
	// Ask opens a keyboard on the screen. What is typed comes as Ctrl-U and a paste.
	Ask func(label, text string)
	// Pick lets the player choose a file, which comes as an [input.File].
	Pick     func()
	Download func(name, text string)
}

// A Server knows who its player is, and who else is there.
type Server struct {
	// Name is the player's, and Rename may refuse another.
	Name   string
	Guest  bool
	Rename func(name string) error
	// Page is as a [Browser]'s, or empty.
	Page string
	// Delay returns the round trip to the player.
	Delay func() time.Duration
	Hall  *live.Hall
	// Notices are to be told at the start.
	Notices []error
}

// A Screen shows frames.
type Screen interface {
	// Size is in cells. It changes only with an [input.Resize], or a suspension.
	Size() image.Point
	// Kind changes only with an [input.Resize].
	Kind() frame.Kind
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
	// Silence says that the player may be cut off. It saves, and pauses a clock that runs by itself.
	Silence
	// Retake says that the game was stopped without a word, and another has had the screen.
	Retake
)
