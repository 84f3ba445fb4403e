package terminal

import (
	"sync/atomic"
	"time"

	"github.com/gdamore/tcell/v2"
)

const (
	quietTime = 15 * time.Millisecond
	shutLimit = 2 * time.Second
)

// A gate is a terminal whose input can be shut off. What arrives after that is
// read and dropped, so the rest of a paste does not spill into the shell.
type gate struct {
	tcell.Tty

	isShut  atomic.Bool
	reading atomic.Bool  // tcell is waiting in Read, or has given up reading
	reads   atomic.Int64 // that have returned
}

func (g *gate) Read(p []byte) (int, error) {
	g.reading.Store(true)
	n, err := g.Tty.Read(p)
	g.reads.Add(1)
	if g.isShut.Load() {
		return 0, err
	}
	g.reading.Store(err != nil)
	return n, err
}

// shut returns once tcell has taken all it was given and the input is quiet.
func (g *gate) shut() {
	g.isShut.Store(true)
	for deadline := time.Now().Add(shutLimit); time.Now().Before(deadline); {
		before := g.reads.Load()
		time.Sleep(quietTime)
		if g.reading.Load() && g.reads.Load() == before {
			return
		}
	}
}
