package ui

import (
	"testing"
	"time"

	"github.com/gdamore/tcell/v2"

	"mythmaze/game"
	"mythmaze/levelgen"
	"mythmaze/ui/internal/input"
	"mythmaze/ui/internal/stage"
)

func (r *rig) hasPlayed(want time.Duration) {
	r.t.Helper()
	got := time.Duration(r.state().Ticks()) * stage.Tick
	if (got - want).Abs() > 2*stage.Tick {
		r.t.Fatalf("%v have been played, want %v", got, want)
	}
}

func TestTheTimerRunsFromTheFirstMoveAndNotWhilePaused(t *testing.T) {
	r := newRig(t, 80, 24).playing(levelgen.Code{}, false)
	r.types("pp")
	r.wait(time.Minute)
	r.hasPlayed(0)
	r.types(".")
	r.wait(time.Second)
	r.types("p")
	r.wait(time.Minute)
	r.hasPlayed(time.Second)
	r.types("pm")
	r.wait(time.Second)
	r.shows("Map")
	r.hasPlayed(2 * time.Second)
}

func TestHammeringKeysGainsNoSpeed(t *testing.T) {
	r := newRig(t, 80, 24).playing(levelgen.Code{}, false)
	for range 500 {
		r.types("ad")
		r.wait(2 * time.Millisecond)
	}
	r.hasPlayed(time.Second)
	if steps := r.state().Tally().Steps; steps < 9 || steps > 11 {
		t.Errorf("%d steps in a second", steps)
	}
}

func TestTheGuardiansWakingClosesTheMap(t *testing.T) {
	r := newRig(t, 80, 24).playing(levelgen.Code{}, false)
	r.types(".m")
	r.wait(time.Duration(r.state().TicksLeft()+5) * stage.Tick)
	r.shows("G U A R D I A N", "Guardian", "m map")
}

func TestKeysMeantForTheMazeDoNotAnswerTheEnding(t *testing.T) {
	r := newRig(t, 80, 24).playing(levelgen.Code{}, true)
	for r.state().Outcome() == game.Playing {
		r.types(".")
	}
	r.types(" \r")
	r.wait(time.Second)
	r.shows("Caught", r.run().Code().String())
}

func TestAPasteDoesNotMoveThePlayer(t *testing.T) {
	r := newRig(t, 80, 24).playing(levelgen.Code{}, true)
	r.send(input.Paste{Text: "wwaassdd"})
	r.hasPlayed(0)
}

func TestTheContractsWordsFitTheSmallestWindow(t *testing.T) {
	r := newRig(t, leastWidth, leastHeight).playing(levelgen.Code{Maze: levelgen.Maze3D, Difficulty: levelgen.Hard, Depth: 12}, true)
	r.shows("Level 12", "Keys 0/5", "Floor 1/3", r.run().Code().String())
	for r.state().TicksLeft() > 0 {
		r.types(".")
	}
	r.shows("Level 12", "Keys 0/5", "Floor 1/3", "Guardian")
}

func TestAFrameSendsOnlyWhatChanged(t *testing.T) {
	r := newRig(t, 80, 24).playing(levelgen.Code{}, false)
	if n := r.bytesForOneCell(); n == 0 || n >= 200 {
		t.Errorf("one cell took %d bytes", n)
	}
	r.types(".p")
	if n := r.bytesFor(func() { r.wait(time.Minute) }); n != 0 {
		t.Errorf("a minute's pause took %d bytes", n)
	}
}

func (r *rig) bytesFor(do func()) int {
	r.wire.sent.Reset()
	do()
	return r.wire.sent.Len()
}

func (r *rig) bytesForOneCell() int {
	r.frame()
	return r.bytesFor(func() {
		r.draw()
		r.SetContent(40, 12, '▀', nil, tcell.StyleDefault.Foreground(tcell.GetColor("#c08848")).Background(tcell.GetColor("#6a4420")))
		r.Show()
	})
}

func BenchmarkFrame(b *testing.B) {
	b.Run("one cell", func(b *testing.B) {
		r, n := newRig(b, 80, 24).playing(levelgen.Code{}, false), 0
		for b.Loop() {
			n = r.bytesForOneCell()
		}
		b.ReportMetric(float64(n), "bytes/frame")
	})
	b.Run("paused", func(b *testing.B) {
		r, n := newRig(b, 80, 24).playing(levelgen.Code{}, false), 0
		r.types(".p")
		for b.Loop() {
			n = max(n, r.bytesFor(func() { r.frame() }))
		}
		b.ReportMetric(float64(n), "bytes/frame")
	})
}
