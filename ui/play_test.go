package ui

import (
	"fmt"
	"image"
	"strings"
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

func TestTheContractsWordsFitTheSmallestWindows(t *testing.T) {
	for _, size := range []image.Point{{leastWidth, leastHeight}, {phoneWidth, phoneHeight}} {
		r := newRig(t, size.X, size.Y).playing(levelgen.Code{Maze: levelgen.Maze3D, Difficulty: levelgen.Hard, Depth: 12}, true)
		r.shows("Level 12", "Keys 0/5", "Floor 1/3", r.run().Code().String())
		for r.state().TicksLeft() > 0 {
			r.types(".")
		}
		r.shows("Level 12", "Keys 0/5", "Floor 1/3", "Guardian")
	}
}

func TestNoKeyMeantForTheMazeAnswersACardThatCameUnasked(t *testing.T) {
	for name, bring := range map[string]func(*rig){
		"Choose a boon": func(r *rig) { r.clearLevel() },
		"Paused":        func(r *rig) { r.types("."); r.send(input.Blur{}) },
	} {
		r := newRig(t, 80, 24).playing(levelgen.Code{Seed: 4}, true)
		bring(r)
		for range 25 {
			r.types(" ")
			r.wait(100 * time.Millisecond)
			r.types("t1")
			r.wait(100 * time.Millisecond)
		}
		r.shows(name)
		if r.types("\r"); strings.Contains(r.text(), name) {
			t.Errorf("Enter does not answer %q", name)
		}
	}
}

// A frame is drawn only when the view says that something has changed. It must never be wrong about that.
func TestNoChangeGoesUndrawn(t *testing.T) {
	for depth := 2; depth <= 7; depth++ {
		r := newRig(t, 80, 24).playing(levelgen.Code{Seed: levelgen.Seed(depth / 5), Depth: depth}, false)
		r.settings.Explore, r.settings.ReducedMotion = true, true
		for tick := 0; tick < 1500 && r.state().Outcome() == game.Playing; tick++ {
			if tick%100 == 0 {
				r.types("t")
			}
			r.wait(stage.Tick)
			shown := r.text()
			if r.draw(); r.text() != shown && !strings.Contains(shown, "R U N") && !strings.Contains(shown, "W A K E S") {
				t.Fatalf("%s, tick %d shows\n%s\nand should\n%s", r.run().Code(), r.state().Ticks(), shown, r.text())
			}
		}
	}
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
	r.stale = true
	r.frame()
	return r.bytesFor(func() {
		r.draw()
		cell := r.picture.At(image.Pt(40, 12))
		cell.Rune, cell.Ink, cell.Paper = '▀', tcell.GetColor("#c08848"), tcell.GetColor("#6a4420")
		r.host.Screen.Show(&r.picture)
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

func TestLevelOneTeachesByDoing(t *testing.T) {
	r := newRig(t, 80, 24).playing(levelgen.Code{Seed: 4}, true)
	r.shows("Level 1 of 7", "Press an arrow", "1 no item")
	seen := ""
	for r.state().Outcome() == game.Playing {
		r.types("t")
		r.wait(300 * time.Millisecond)
		seen += r.text()
	}
	for _, lesson := range []string{"points at the nearest key", "The last key will wake", "go round it"} {
		if !strings.Contains(seen, lesson) {
			t.Errorf("it never said %q", lesson)
		}
	}
}

func TestZChangesTheZoomForGood(t *testing.T) {
	r := newRig(t, 120, 38).playing(levelgen.Code{Seed: 4}, true)
	if strings.Contains(r.text(), "@") {
		t.Fatal("it is not zoomed")
	}
	r.types("z")
	r.restart()
	r.playing(levelgen.Code{Seed: 4}, true).shows("@")
}

// BenchmarkWalk is the work of a second in which the player walks.
func BenchmarkWalk(b *testing.B) {
	for _, size := range []image.Point{{80, 24}, {200, 56}} {
		b.Run(fmt.Sprintf("%dx%d", size.X, size.Y), func(b *testing.B) {
			r := newRig(b, size.X, size.Y)
			for r.settings.Explore = true; b.Loop(); r.wire.sent.Reset() {
				if r.run() == nil || r.state().Chased() {
					r.playing(levelgen.Code{Seed: 1, Difficulty: levelgen.Medium}, false)
				}
				r.types("t")
				r.wait(time.Second)
			}
		})
	}
}

func TestATimerThatRingsLateLosesNoTime(t *testing.T) {
	r := newRig(t, 80, 24).playing(levelgen.Code{}, false)
	r.types(".")
	start := r.stage.Now
	for r.stage.Now.Sub(start) < 10*time.Second {
		r.stage.Now = r.frame().Add(15 * time.Millisecond)
	}
	r.frame()
	r.hasPlayed(r.stage.Now.Sub(start))
}
