package terminal

import (
	"io"

	"github.com/gdamore/tcell/v2"
)

// A gate is the terminal as tcell has it: it sets the modes, and never gets a byte of
// input. Its parser spins for ever on some, and swallows all keys after others.
type gate struct {
	tcell.Tty
	drained chan struct{}
}

func (g *gate) Start() error {
	g.drained = make(chan struct{})
	return g.Tty.Start()
}

func (g *gate) Read([]byte) (int, error) {
	<-g.drained
	return 0, io.EOF
}

// Drain leaves the terminal itself alone: the [listener] has drained it already.
func (g *gate) Drain() error {
	close(g.drained)
	return nil
}

// NotifyResize keeps tcell from drawing its own, empty, picture.
func (g *gate) NotifyResize(func()) {}
