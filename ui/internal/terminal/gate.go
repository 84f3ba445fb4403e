package terminal

import (
	"runtime/debug"
	"strings"
	"sync/atomic"
	"time"

	"github.com/gdamore/tcell/v2"
)

const (
	quietTime = 15 * time.Millisecond
	shutLimit = 2 * time.Second
)

// A gate is a terminal whose input and output are looked at as they pass, and whose
// input can be shut off. What arrives after that is read and dropped, so the rest of a paste
// does not spill into the shell.
type gate struct {
	tcell.Tty
	crashed func(*Crash)

	isShut  atomic.Bool
	reading atomic.Bool  // tcell is waiting in Read, or has given up reading
	reads   atomic.Int64 // that have returned
	// lastProse is the number of the last read that nobody can have typed.
	lastProse atomic.Int64
}

// Read runs on a goroutine of tcell's, where a panic would leave the terminal raw.
func (g *gate) Read(p []byte) (int, error) {
	defer func() {
		if value := recover(); value != nil {
			g.crashed(&Crash{Value: value, Stack: debug.Stack()})
		}
	}()
	g.reading.Store(true)
	n, err := g.Tty.Read(p)
	number := g.reads.Add(1)
	if g.isShut.Load() {
		return 0, err
	}
	g.reading.Store(err != nil)
	if isProse(p[:n]) {
		g.lastProse.Store(number)
	}
	return copy(p, keypad.Replace(string(p[:n]))), err
}

// Write keeps no buffer between frames, as tcell and [Terminal.Copy] may both call it.
func (g *gate) Write(frame []byte) (int, error) {
	if _, err := g.Tty.Write(thrift(make([]byte, 0, len(frame)), frame)); err != nil {
		return 0, err
	}
	return len(frame), nil
}

// keypad rewrites what the numpad sends in application mode, which tcell would
// drop or take for function keys. A digit becomes Alt and that digit, so that it
// can be told from one of the top row.
var keypad = strings.NewReplacer(
	"\x1bOp", "\x1b0", "\x1bOq", "\x1b1", "\x1bOr", "\x1b2", "\x1bOs", "\x1b3", "\x1bOt", "\x1b4",
	"\x1bOu", "\x1b5", "\x1bOv", "\x1b6", "\x1bOw", "\x1b7", "\x1bOx", "\x1b8", "\x1bOy", "\x1b9",
	"\x1bOE", "\x1b5", "\x1b[E", "\x1b5", // the middle key, with Num Lock off
	"\x1bOM", "\r", "\x1bOj", "*", "\x1bOk", "+", "\x1bOm", "-", "\x1bOn", ".", "\x1bOo", "/",
)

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
