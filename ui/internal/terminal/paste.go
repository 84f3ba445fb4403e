package terminal

import (
	"runtime/debug"
	"time"
	"unicode"

	"github.com/gdamore/tcell/v2"
)

const (
	// MaxPaste is the longest paste that is kept, in characters.
	MaxPaste = 1 << 18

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

// forward sends the screen's events on until it is finalised. Once the terminal
// is closing, it only drains them.
func (t *Terminal) forward(events chan<- tcell.Event) {
	send := func(event tcell.Event) {
		select {
		case events <- event:
		case <-t.closing:
		}
	}
	defer func() {
		if value := recover(); value != nil {
			send(&Crash{Value: value, Stack: debug.Stack()})
			t.forward(events) // or closing would hang
		}
	}()

	// A lull is lost if the queue is full, but then keys follow, which ask for another.
	timer := time.AfterFunc(lullLength, func() { _ = t.PostEvent(&lull{}) })
	timer.Stop()
	defer timer.Stop()
	pastes := proseCollector{input: t.input, awaitLull: func() { timer.Reset(lullLength) }}
	for event := t.PollEvent(); event != nil; event = t.PollEvent() {
		if event = pastes.filter(event); event != nil {
			send(event)
		}
	}
}

// A pasteCollector gathers the keys between the marks of a bracketed paste.
type pasteCollector struct {
	open     bool
	unmarked bool // a [proseCollector] will end it, however long that takes
	text     []rune
	last     time.Time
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
		if c.open = c.open && (c.unmarked || event.When().Sub(c.last) < pasteTimeout); !c.open {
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
