package sshd

import (
	"context"
	"io"
	"sync/atomic"
	"time"

	"golang.org/x/crypto/ssh"
	"golang.org/x/time/rate"
)

const (
	// A client may send the longest paste at once, and after that far more than anybody types.
	bytesPerSecond, burstBytes = 16 << 10, 512 << 10
	// pulseTime is how often the round trip is measured, and silence how long an answer
	// may take before the player counts as cut off.
	pulseTime, silence = time.Second, 1500 * time.Millisecond
)

// A wire is a session's bytes, which drops a client that has stopped reading or answering.
type wire struct {
	ctx     context.Context
	channel io.ReadWriter
	client  ssh.Conn
	limits  Limits

	intake      *rate.Limiter
	idle, stuck *time.Timer
	delay       atomic.Int64
	silent      atomic.Bool
	silences    chan struct{}
	// stopped is closed once the game is saved.
	stopped chan struct{}
}

// newWire calls idled when no key has come for too long. Stop it afterwards.
func newWire(ctx context.Context, client ssh.Conn, channel io.ReadWriter, limits Limits, idled func()) *wire {
	w := &wire{ctx: ctx, channel: channel, client: client, limits: limits, intake: rate.NewLimiter(bytesPerSecond, burstBytes), idle: time.AfterFunc(limits.Idle, idled)}
	w.silences, w.stopped = make(chan struct{}, 1), make(chan struct{})
	w.stuck = w.dropLater()
	w.stuck.Stop()
	return w
}

func (w *wire) stop() {
	w.idle.Stop()
	close(w.stopped)
}

func (w *wire) fallSilent() {
	w.silent.Store(true)
	select {
	case w.silences <- struct{}{}:
	default:
	}
}

// dropLater closes the connection unless it is stopped in time. That ends any read or write.
func (w *wire) dropLater() *time.Timer {
	return time.AfterFunc(w.limits.Stuck, func() { _ = w.client.Close() })
}

func (w *wire) Read(p []byte) (int, error) {
	n, err := w.channel.Read(p)
	if n > 0 && w.intake.WaitN(w.ctx, n) == nil {
		w.idle.Reset(w.limits.Idle)
	}
	return n, err
}

func (w *wire) Write(p []byte) (int, error) {
	w.stuck.Reset(w.limits.Stuck)
	defer w.stuck.Stop()
	return w.channel.Write(p)
}

// pulse measures the round trip, and calls between after each, until the game is over.
// Every client answers a request that it does not know.
func (w *wire) pulse(between func()) {
	for ticker := time.Tick(pulseTime); ; between() {
		sent, overdue, drop := time.Now(), time.AfterFunc(silence, w.fallSilent), w.dropLater()
		_, _, err := w.client.SendRequest("keepalive@openssh.com", true, nil)
		overdue.Stop()
		w.silent.Store(false)
		if drop.Stop(); err != nil {
			return
		}
		// A rise counts slowly, since one answer may only have waited behind a large frame.
		if trip, old := int64(time.Since(sent)), w.delay.Load(); old == 0 || trip < old {
			w.delay.Store(trip)
		} else {
			w.delay.Store(old + (trip-old)/4)
		}
		select {
		case <-w.ctx.Done():
			return
		case <-ticker:
		}
	}
}

func (w *wire) roundTrip() time.Duration { return time.Duration(w.delay.Load()) }
