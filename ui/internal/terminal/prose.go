package terminal

import (
	"slices"
	"time"

	"github.com/gdamore/tcell/v2"
)

// A paste without marks ends after so many lulls in a row. One long timeout would
// run out in mid-paste whenever a busy machine held the game up; that costs one lull.
const (
	lullLength = 25 * time.Millisecond
	lullsToEnd = 4
)

// A lull is posted when no key has come for [lullLength].
type lull struct{ tcell.EventTime }

// isProse spots a paste from a terminal that does not mark one. Keys that pile up
// on a slow link come in one piece too, but they are of few kinds.
func isProse(input []byte) bool {
	const leastBytes, leastKinds = 64, 14
	return len(input) >= leastBytes && !slices.Contains(input, '\x1b') && len(slices.Compact(slices.Sorted(slices.Values(input)))) >= leastKinds
}

// A proseCollector gathers pastes, and supplies the marks of one that has none.
type proseCollector struct {
	input *gate
	// awaitLull asks for one lull, in place of any that is still to come.
	awaitLull func()

	paste pasteCollector
	lulls int
	heard int64 // the gate's reads at the last key or lull
	taken int64 // the gate's reads that belong to pastes now ended
}

// filter returns the event to deliver, or nil.
func (c *proseCollector) filter(event tcell.Event) tcell.Event {
	reads := c.input.reads.Load()
	switch key := event.(type) {
	case *tcell.EventKey:
		if c.input.lastProse.Load() <= c.taken {
			break
		}
		if key.Key() == tcell.KeyCtrlC {
			return key // a mere guess at a paste must not keep the player from leaving
		}
		if !c.paste.open {
			c.paste = pasteCollector{open: true, unmarked: true}
		}
		if c.paste.unmarked {
			c.lulls, c.heard = 0, reads
			c.awaitLull()
		} else if c.input.lastProse.Load() == reads { // its closing mark is late, not lost
			c.paste.last = key.When()
		}
	case *lull:
		if !c.paste.unmarked {
			return nil
		}
		if c.lulls++; reads != c.heard { // keys are on their way through tcell
			c.lulls, c.heard = 0, reads
		}
		if c.lulls < lullsToEnd {
			c.awaitLull()
			return nil
		}
		event = tcell.NewEventPaste(false)
	}
	event = c.paste.filter(event)
	if _, ended := event.(*Paste); ended {
		c.taken = reads
	}
	return event
}
