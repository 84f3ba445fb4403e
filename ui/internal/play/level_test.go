package play

import (
	"testing"
	"time"

	"mythmaze/game"
	"mythmaze/game/replay"
	"mythmaze/levelgen"
	"mythmaze/ui/internal/hand"
	"mythmaze/ui/internal/settings"
	"mythmaze/ui/internal/stage"
)

func startLevel(t *testing.T, setup replay.Setup) *level {
	t.Helper()
	run, err := replay.Begin(setup, game.Carry{})
	if err != nil {
		t.Fatal(err)
	}
	p := &Player{Stage: &stage.Stage{Now: time.Now()}, Settings: &settings.Live{Settings: settings.Default()}, Ring: func() {}}
	p.Start(&hand.Run{Run: run})
	return p.Stage.Top().(*level)
}

func TestAJourneyEndsWhenTheGuardianComesIntoItsWay(t *testing.T) {
	s := startLevel(t, replay.Setup{Code: levelgen.Code{Version: 1, Seed: 1, Depth: 1}})
	guardian, awake := s.state.Guardian()
	for ; !awake || !s.state.Visible(guardian.Place); guardian, awake = s.state.Guardian() {
		s.tick()
	}
	if !s.guide.Go(guardian.Place) {
		t.Fatal("no way is known")
	}
	if s.notice(0); s.guide.Going() {
		t.Error("the journey went on")
	}
}
