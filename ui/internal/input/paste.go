package input

import (
	"slices"

	"github.com/gdamore/tcell/v2"
)

// MaxPaste is the longest paste that is kept, in characters.
const MaxPaste = 1 << 18

// The lulls that end a paste without marks, and that put a marked one in doubt.
const lullsForUnmarked, lullsForMarked = 4, 40

type pasteState uint8

const (
	typing pasteState = iota
	marked
	unmarked
	// stalled is a marked paste whose end is late or lost. What comes next tells which.
	stalled
)

// A collector gathers the keys of a paste, so that none of them acts.
type collector struct {
	state pasteState
	text  []rune
	lulls int
}

func (c *collector) waiting() bool { return c.state == marked || c.state == unmarked }

// filter takes the events of one read.
func (c *collector) filter(events []Event) (out []Event) {
	prose := isProse(events)
	switch {
	case c.state == typing && prose && !slices.Contains(events, Event(pasteMark{opens: true})):
		c.state = unmarked
	case c.state == stalled && (prose || slices.Contains(events, Event(pasteMark{}))):
		c.state = marked
	case c.state == stalled && len(events) > 0:
		*c = collector{}
	}
	for _, event := range events {
		switch event := event.(type) {
		case pasteMark:
			if event.opens {
				*c = collector{state: marked}
			} else if c.state != typing {
				out = append(out, c.end())
			}
		case Stroke:
			if c.state == typing || event.Key() == tcell.KeyCtrlC { // nothing may keep the player from leaving
				out = append(out, event)
			} else {
				c.add(event)
			}
		default:
			out = append(out, event)
		}
	}
	return out
}

func (c *collector) add(key Stroke) {
	r := key.Rune()
	if key.Key() != tcell.KeyRune {
		r = ' '
	}
	if len(c.text) <= MaxPaste {
		c.text = append(c.text, r)
	}
}

func (c *collector) end() Paste {
	text := string(c.text)
	*c = collector{}
	return Pasted(text)
}

func (c *collector) lull() []Event {
	if c.lulls++; c.state == unmarked && c.lulls >= lullsForUnmarked {
		return []Event{c.end()}
	} else if c.state == marked && c.lulls >= lullsForMarked {
		c.state = stalled
	}
	return nil
}

// isProse spots a paste from a terminal that does not mark one. Keys that pile up
// on a slow link come in one piece too, but they are of few kinds.
func isProse(events []Event) bool {
	const leastKeys, leastKinds = 24, 14
	if len(events) < leastKeys {
		return false
	}
	keys, kinds := 0, map[rune]bool{}
	for _, event := range events {
		if key, ok := event.(Stroke); ok && key.Key() == tcell.KeyRune {
			keys, kinds[key.Rune()] = keys+1, true
		}
	}
	return keys >= leastKeys && len(kinds) >= leastKinds
}
