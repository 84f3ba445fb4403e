// Package terminal owns the terminal: it opens it, delivers its input as keys
// and whole pastes, draws on it sparingly, and hands it back as it was.
package terminal

import (
	"encoding/base64"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"github.com/gdamore/encoding"
	"github.com/gdamore/tcell/v2"
)

// A Terminal is an open screen. Close it, whatever happens.
type Terminal struct {
	*Buffer
	// Events delivers tcell's events, except that a paste is one [*Paste].
	Events <-chan tcell.Event

	input   *gate
	closing chan struct{}
	lent    bool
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
	// Outside UTF-8 the game draws in ASCII, so a charset matters only for what is
	// typed. Any but Latin-1 is served as ASCII, which spares a megabyte of tables.
	tcell.RegisterEncoding("ISO8859-1", encoding.ISO8859_1)
	tcell.RegisterEncoding("ISO-8859-1", encoding.ISO8859_1)
	tcell.SetEncodingFallback(tcell.EncodingFallbackASCII)

	events := make(chan tcell.Event, 64)
	input := &gate{Tty: tty, crashed: func(crash *Crash) { go func() { events <- crash }() }}
	screen, err := newScreen(input, os.Getenv("TERM"))
	if err != nil {
		return nil, fmt.Errorf("cannot draw on a terminal of type TERM=%q: try TERM=xterm-256color", os.Getenv("TERM"))
	}
	if err := screen.Init(); err != nil {
		return nil, fmt.Errorf("cannot start the terminal: %w", err)
	}
	screen.EnablePaste()
	screen.EnableFocus()

	t := &Terminal{Buffer: NewBuffer(screen), Events: events, input: input, closing: make(chan struct{})}
	go t.forward(events)
	return t, nil
}

// newScreen takes an unknown member of a well-known family, as met over ssh, for
// the usual one.
func newScreen(tty tcell.Tty, name string) (tcell.Screen, error) {
	info, err := tcell.LookupTerminfo(name)
	if family, variant, _ := strings.Cut(name, "-"); err != nil && slices.Contains([]string{"xterm", "screen", "tmux"}, family) {
		if info, err = tcell.LookupTerminfo(family + "-256color"); err == nil && variant == "16color" {
			info = new(*info)
			info.Colors = 16
		}
	}
	if err != nil {
		return nil, err
	}
	return tcell.NewTerminfoScreenFromTtyTerminfo(tty, info)
}

// Copy asks the terminal to put text on the clipboard, with OSC 52. There is no
// telling whether it did. tcell would ask only terminals that it knows to be
// like xterm, which leaves out tmux.
func (t *Terminal) Copy(text string) {
	_, _ = io.WriteString(t.input, "\x1b]52;c;"+base64.StdEncoding.EncodeToString([]byte(text))+"\a")
}

// release restores the terminal.
//
// tcell waits for its input goroutines, and those hang if a queue between them is
// full, as after a long paste. So events are thrown away while the input is shut
// off and the queues run empty. Suspend does the restoring because, unlike Fini,
// it lets events be polled meanwhile.
func (t *Terminal) release() {
	done := make(chan struct{})
	defer close(done)
	go func() {
		for {
			select {
			case <-t.Events:
			case <-done:
				return
			}
		}
	}()
	t.input.shut()
	_ = t.Suspend()
}

// Lend restores the terminal while a function runs, and takes it again if that
// returns true. After an error, or false, the terminal can only be closed.
func (t *Terminal) Lend(meanwhile func() bool) error {
	t.release()
	if t.lent = true; !meanwhile() {
		return nil
	}
	t.input.isShut.Store(false)
	err := t.Resume()
	t.lent = err != nil
	return err
}

// Close restores the terminal.
func (t *Terminal) Close() {
	if close(t.closing); !t.lent {
		t.release()
		t.Fini()
	}
}
