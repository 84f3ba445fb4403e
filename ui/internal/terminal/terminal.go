// Package terminal drives a terminal at the end of any wire: it decodes its input,
// draws on it sparingly, and hands it back as it was.
package terminal

import (
	"encoding/base64"
	"io"
	"slices"
	"strings"

	"github.com/gdamore/tcell/v2"
	"github.com/gdamore/tcell/v2/terminfo"

	"mythmaze/ui/internal/input"
)

// A Terminal is an open screen. Close it, whatever happens.
type Terminal struct {
	*Buffer

	tty      tcell.Tty
	info     *terminfo.Terminfo
	events   chan input.Event
	listener *listener // nil while the terminal is lent
	closed   chan struct{}
}

// Open takes over a terminal, whose Drain must make its Read fail.
func Open(tty tcell.Tty, info *terminfo.Terminfo) (*Terminal, error) {
	info = new(*info) // tcell writes to it
	screen, err := tcell.NewTerminfoScreenFromTtyTerminfo(&gate{Tty: tty}, info)
	if err == nil {
		err = screen.Init()
	}
	if err != nil {
		return nil, err
	}
	screen.EnablePaste()
	screen.EnableFocus()
	t := &Terminal{Buffer: NewBuffer(screen), tty: tty, info: info, events: make(chan input.Event, 64), closed: make(chan struct{})}
	t.take()
	go t.forwardResizes()
	return t, nil
}

// Events delivers all that happens at the terminal.
func (t *Terminal) Events() <-chan input.Event { return t.events }

func (t *Terminal) forwardResizes() {
	for event := t.PollEvent(); event != nil; event = t.PollEvent() {
		if _, ok := event.(*tcell.EventResize); ok {
			select {
			case t.events <- input.Resize{}:
			case <-t.closed:
				return
			}
		}
	}
}

func (t *Terminal) write(text string) { _, _ = io.WriteString(t.tty, text) }

// setKeyboard spares the terminals that would print the request.
func (t *Terminal) setKeyboard(mode string) {
	if t.info.XTermLike || t.info.Mouse != "" && !strings.HasPrefix(t.info.Name, "linux") && !strings.HasPrefix(t.info.Name, "screen") {
		t.write(mode)
	}
}

func (t *Terminal) take() {
	decoder := &input.Decoder{}
	if strings.HasSuffix(t.CharacterSet(), "8859-1") {
		decoder = input.NewLatin1Decoder()
	}
	t.listener = listen(t.tty, decoder, t.events)
	t.setKeyboard(input.KittyOn)
}

// release switches key releases off first, or that of the last key would go to the shell.
func (t *Terminal) release() {
	t.setKeyboard(input.KittyOff)
	t.listener.stop()
	t.listener = nil
	_ = t.Suspend()
}

// Lend restores the terminal while a function runs, and takes it again if that
// returns true. It reports whether it has; if not, the terminal can only be closed.
func (t *Terminal) Lend(meanwhile func() bool) bool {
	t.release()
	for len(t.events) > 0 { // keys that were meant for the shell
		<-t.events
	}
	if !meanwhile() || t.Resume() != nil {
		return false
	}
	t.take()
	return true
}

// Close restores the terminal.
func (t *Terminal) Close() {
	if close(t.closed); t.listener != nil {
		t.release()
		t.Fini()
	}
}

// Copy asks the terminal to put text on the clipboard, with OSC 52. There is no
// telling whether it did. tcell would ask only terminals that it knows to be
// like xterm, which leaves out tmux.
//
// GNU screen does not know the request, and prints the end of a long one. It passes
// on pieces that are wrapped for it. tmux may call itself screen too, and drops those.
func (t *Terminal) Copy(text string, maybeScreen bool) {
	const screensLimit = 700
	request := "\x1b]52;c;" + base64.StdEncoding.EncodeToString([]byte(text)) + "\a"
	if !maybeScreen || len(request) <= screensLimit {
		t.write(request)
	}
	if maybeScreen {
		for piece := range slices.Chunk([]byte(request), screensLimit/2) {
			t.write("\x1bP" + string(piece) + "\x1b\\")
		}
	}
}
