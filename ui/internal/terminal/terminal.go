// Package terminal owns the terminal: it opens it, delivers its input as keys
// and whole pastes, draws on it sparingly, and hands it back as it was.
package terminal

import (
	"encoding/base64"
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/gdamore/tcell/v2"
	"github.com/gdamore/tcell/v2/encoding"
)

// A Terminal is an open screen. Close it, whatever happens.
type Terminal struct {
	*Buffer
	// Events delivers tcell's events, except that a paste is one [*Paste].
	Events <-chan tcell.Event

	input   *gate
	closing chan struct{}
}

// A Crash is a panic, brought over from the goroutine that had it.
type Crash struct {
	tcell.EventTime
	Value any // whatever was passed to panic
	Stack []byte
}

// Open takes over the controlling terminal. Its error is one line for the player.
func Open() (*Terminal, error) {
	tty, err := tcell.NewDevTty()
	if err != nil {
		return nil, errors.New("playing needs a terminal, and there is none")
	}
	encoding.Register()
	// A charset that tcell does not know is served as ASCII, which all include.
	tcell.SetEncodingFallback(tcell.EncodingFallbackASCII)

	input := &gate{Tty: tty}
	screen, err := tcell.NewTerminfoScreenFromTty(input)
	if err != nil {
		return nil, fmt.Errorf("cannot draw on a terminal of type TERM=%q: try TERM=xterm-256color", os.Getenv("TERM"))
	}
	if err := screen.Init(); err != nil {
		return nil, fmt.Errorf("cannot start the terminal: %w", err)
	}
	screen.EnablePaste()
	screen.EnableFocus()

	events := make(chan tcell.Event, 64)
	t := &Terminal{Buffer: NewBuffer(screen), Events: events, input: input, closing: make(chan struct{})}
	go t.forward(events)
	return t, nil
}

// Copy asks the terminal to put text on the clipboard, with OSC 52. There is no
// telling whether it did. tcell would ask only terminals that it knows to be
// like xterm, which leaves out tmux.
func (t *Terminal) Copy(text string) {
	_, _ = io.WriteString(t.input, "\x1b]52;c;"+base64.StdEncoding.EncodeToString([]byte(text))+"\a")
}

// Lend restores the terminal while a function runs, and then takes it again.
func (t *Terminal) Lend(meanwhile func()) {
	if t.Suspend() == nil {
		meanwhile()
		_ = t.Resume()
	}
}

// Close restores the terminal.
//
// tcell's Fini waits for its input goroutines, and those hang if a queue between
// them is full, as after a long paste. So events are thrown away while the input
// is shut off and the queues run empty, and Fini comes last. Suspend does the
// restoring because, unlike Fini, it lets events be polled meanwhile.
func (t *Terminal) Close() {
	close(t.closing)
	t.input.shut()
	_ = t.Suspend()
	t.Fini()
}
