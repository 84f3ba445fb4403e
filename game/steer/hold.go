package steer

import (
	"image"
	"time"
)

const (
	// repeatGap is slower than any keyboard repeats by default, and faster than
	// a finger taps three times running.
	repeatGap = 110 * time.Millisecond
	// releaseSlack allows for a repeat that is late.
	releaseSlack = 60 * time.Millisecond
	// So many keys at such gaps have piled up on a slow link. Like a held key,
	// they stop the glide when they stop.
	burstGap, burstKeys = 10 * time.Millisecond, 5
	// restartDelay is how long a held key rests where its glide has stopped.
	restartDelay = 400 * time.Millisecond
)

// A hold notices that a key is being held down, from its stream of repeats, and
// that it has been let go, from the end of the stream.
type hold struct {
	way     image.Point
	last    time.Time
	gap     time.Duration
	repeats int
	burst   int // presses running, of any key, that came faster than fingers

	moved time.Time // when the player last took a step
}

// press reports whether this press is a repeat of a held key.
func (h *hold) press(way image.Point, now time.Time) bool {
	h.gap = now.Sub(h.last)
	if h.repeats++; way != h.way || h.gap > repeatGap {
		h.repeats = 0
	}
	if h.burst++; h.gap > burstGap {
		h.burst = 0
	}
	h.way, h.last = way, now
	return h.held()
}

func (h *hold) held() bool { return h.repeats >= 2 }

// released is true once, when the stream of a held key has stopped.
func (h *hold) released(now time.Time) bool {
	if !h.held() && h.burst < burstKeys || now.Sub(h.last) <= h.gap+releaseSlack {
		return false
	}
	h.repeats, h.burst = 0, 0
	return true
}

// restarts reports whether a key that is still held should move the player on.
func (h *hold) restarts(now time.Time) bool { return now.Sub(h.moved) > restartDelay }
