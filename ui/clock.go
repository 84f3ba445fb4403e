package ui

import (
	"time"

	"mythmaze/game"
)

const (
	tickLength = time.Second / game.TicksPerSecond

	// maxCatchUp is the most ticks that one frame makes up for. Past that the
	// game slows down, for the player has not seen what happened meanwhile.
	maxCatchUp = 5
	// stallLength is the delay after which it pauses instead.
	stallLength = time.Second
)

// A clock turns real time into ticks. The zero value is stopped.
type clock struct{ next time.Time }

func (c *clock) running() bool { return !c.next.IsZero() }
func (c *clock) stop()         { c.next = time.Time{} }

func (c *clock) start(now time.Time) {
	if !c.running() {
		c.next = now
	}
}

// stalled goes by the wall clock too, as the other stands still while a laptop sleeps.
func (c *clock) stalled(now time.Time) bool {
	return c.running() && max(now.Sub(c.next), now.Round(0).Sub(c.next.Round(0))) > stallLength
}

// take reports whether a tick is due, and counts it as done.
func (c *clock) take(now time.Time) bool {
	if !c.running() || c.next.After(now) {
		return false
	}
	if earliest := now.Add(-(maxCatchUp - 1) * tickLength); c.next.Before(earliest) {
		c.next = earliest
	}
	c.next = now.Add(c.next.Sub(now) + tickLength) // from now, so that the two clocks do not drift apart
	return true
}

// borrow takes the coming tick early, so that a key is answered at once. The
// tick after it keeps its time, so no speed is gained.
func (c *clock) borrow(now time.Time) bool { return c.take(now.Add(tickLength)) }
