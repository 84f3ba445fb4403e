package terminal

import (
	"bytes"
	"io"
	"runtime/debug"
	"sync"
	"time"

	"mythmaze/ui/internal/input"
)

// On stopping, input is thrown away until it has been quiet for a moment, so that
// the rest of a paste does not spill into the shell.
const quietTime, spillLimit = 15 * time.Millisecond, 500 * time.Millisecond

// A source is the input of a terminal. Drain makes Read fail.
type source interface {
	io.Reader
	Drain() error
}

// A listener reads and decodes for as long as the game has the terminal.
type listener struct {
	tty      source
	events   chan<- input.Event
	reads    chan []byte // closed when reading has ended
	stopping chan struct{}
	decoding sync.WaitGroup
}

func listen(tty source, decoder *input.Decoder, events chan<- input.Event) *listener {
	l := &listener{tty: tty, events: events, reads: make(chan []byte, 1), stopping: make(chan struct{})}
	go l.read()
	l.decoding.Go(func() { l.decode(decoder) })
	return l
}

func (l *listener) send(events ...input.Event) {
	for _, event := range events {
		select {
		case l.events <- event:
		case <-l.stopping:
		}
	}
}

// confess passes a panic on to the loop. Here it would leave the terminal raw.
func (l *listener) confess() {
	if value := recover(); value != nil {
		l.send(input.Crash{Value: value, Stack: debug.Stack()})
	}
}

func (l *listener) read() {
	defer close(l.reads)
	defer l.confess()
	for buffer := make([]byte, 4096); ; {
		n, err := l.tty.Read(buffer)
		if l.reads <- bytes.Clone(buffer[:n]); err != nil {
			return
		}
	}
}

func (l *listener) decode(decoder *input.Decoder) {
	defer l.confess()
	for {
		var lull <-chan time.Time
		if decoder.Waiting() {
			lull = time.After(input.LullLength)
		}
		select {
		case <-l.stopping:
			return
		case <-lull:
			if len(l.reads) == 0 {
				l.send(decoder.Lull()...)
			}
		case data, open := <-l.reads:
			if !open {
				l.send(input.Hangup{})
				return
			}
			l.send(decoder.Feed(data)...)
		}
	}
}

func (l *listener) stop() {
	close(l.stopping)
	l.decoding.Wait()
	for deadline, busy := time.Now().Add(spillLimit), true; busy && time.Now().Before(deadline); {
		select {
		case _, busy = <-l.reads:
		case <-time.After(quietTime):
			busy = false
		}
	}
	_ = l.tty.Drain()
	for range l.reads { // until reading has ended
	}
}
