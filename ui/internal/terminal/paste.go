package terminal

import (
	"time"
	"unicode"

	"github.com/gdamore/tcell/v2"
)

const (
	// MaxPaste is the longest paste that is kept, in characters.
	MaxPaste = 4096

	// pasteTimeout ends a paste whose closing mark got lost, or every key after
	// it would be swallowed.
	pasteTimeout = time.Second
)

// A Paste is text that was pasted in one go. Line breaks and other control
// characters have become spaces.
type Paste struct {
	tcell.EventTime
	Text string
	// TooLong is set, and Text empty, if it had more than [MaxPaste] characters.
	TooLong bool
}

// forward sends the screen's events on until it is finalised. Once closing is
// closed, it only drains them.
func forward(screen tcell.Screen, events chan<- tcell.Event, closing <-chan struct{}) {
	var paste pasteCollector
	for event := screen.PollEvent(); event != nil; event = screen.PollEvent() {
		if event = paste.filter(event); event != nil {
			select {
			case events <- event:
			case <-closing:
			}
		}
	}
}

// A pasteCollector gathers the keys between the marks of a bracketed paste.
type pasteCollector struct {
	open bool
	text []rune
	last time.Time
}

// filter returns the event to deliver, or nil.
func (c *pasteCollector) filter(event tcell.Event) tcell.Event {
	switch event := event.(type) {
	case *tcell.EventPaste:
		text, wasOpen := c.text, c.open
		*c = pasteCollector{open: event.Start(), last: event.When()}
		if event.Start() || !wasOpen {
			return nil
		}
		if len(text) > MaxPaste {
			return &Paste{TooLong: true}
		}
		return &Paste{Text: string(text)}
	case *tcell.EventKey:
		if c.open = c.open && event.When().Sub(c.last) < pasteTimeout; !c.open {
			return event
		}
		r := event.Rune()
		if event.Key() != tcell.KeyRune || unicode.IsControl(r) {
			r = ' '
		}
		if c.last = event.When(); len(c.text) <= MaxPaste {
			c.text = append(c.text, r)
		}
		return nil
	}
	return event
}
