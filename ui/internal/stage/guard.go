package stage

import (
	"time"

	"mythmaze/ui/internal/keys"
)

const (
	// quietLength is how long the keys of the maze must rest before a card takes one.
	quietLength = 450 * time.Millisecond
	// guardLength is when a card takes the arrows and Esc even so: by then they are meant for it.
	guardLength = 1500 * time.Millisecond
)

// A Guard keeps the keys that were meant for the maze from answering a card that came
// unasked. The zero value lets all through.
type Guard struct{ raised, last time.Time }

// NewGuard returns the guard of a card that comes now.
func NewGuard(now time.Time) Guard { return Guard{now, now} }

// Stops reports whether a press is to be dropped. Enter has no use in the maze and is
// always meant, and Space never is.
func (g *Guard) Stops(press keys.Press, now time.Time) bool {
	_, moves := press.Action.Way()
	switch {
	case g.raised.IsZero() || press.Enter() || press.Action == keys.Quit || press.Action == keys.None && !press.Is(' '):
		return false
	case press.Is(' ') || press.Repeat:
	case now.Sub(g.last) >= quietLength, (moves || press.Escape()) && now.Sub(g.raised) >= guardLength:
		return false
	}
	g.last = now
	return true
}

// StopsTouch reports whether a tap, a click or a button is to be dropped.
func (g *Guard) StopsTouch(now time.Time) bool {
	if g.raised.IsZero() || now.Sub(g.last) >= quietLength || now.Sub(g.raised) >= guardLength {
		*g = Guard{}
		return false
	}
	g.last = now
	return true
}
