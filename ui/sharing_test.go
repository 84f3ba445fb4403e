package ui

import (
	"image"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/gdamore/tcell/v2"

	"mythmaze/game"
	"mythmaze/game/bot"
	"mythmaze/game/replay"
	"mythmaze/levelgen"
	"mythmaze/ui/internal/terminal"
)

// finishLevel lets the perfect bot give the commands, and waits for the card.
func (r *rig) finishLevel() {
	r.t.Helper()
	perfect, err := bot.Named("perfect")
	r.must(err)
	s := r.top().(*play)
	for player := perfect(s.state); !s.over(); {
		s.notice(r.run.Step(player()))
	}
	r.wait(time.Second)
}

func TestAFriendRacesTheGhostOfAChallenge(t *testing.T) {
	sender := newRig(t, 80, 24)
	sender.settings.Name = "[red]<p>{key}"
	sender.playing(levelgen.Code{Seed: 4}, true).finishLevel()
	sender.types("\r" + strings.Repeat(".", 15))
	sender.finishLevel()
	sender.shows("Level 2 cleared")
	sender.types("f")
	kept, _ := filepath.Glob(filepath.Join(sender.home, "challenges", "*"))
	if data, err := os.ReadFile(kept[0]); err != nil || string(data) != sender.clipboard+"\n" {
		t.Fatalf("the file holds %q, %v", data, err)
	}

	friend := newRig(t, 80, 24)
	friend.send(&terminal.Paste{Text: sender.clipboard})
	friend.shows("Level 2", "You race [red]<p>{key}.")
	if !friend.run.State().Carry().Equal(sender.run.Replay().Level(1).Carry()) {
		t.Error("the race starts from another carry")
	}
	friend.finishLevel()
	friend.shows("You win by 1.50 s", "Key 3", "1.50 s ahead")
	friend.types("r" + strings.Repeat(".", 20))
	friend.shows("&")
	friend.finishLevel()
	friend.shows("You lose by 0.50 s")
}

func TestAGhostLiftsNoFog(t *testing.T) {
	r := newRig(t, 160, 48).playing(levelgen.Code{Seed: 4}, true)
	r.finishLevel()
	r.types("r")
	before := r.run.State().Known().Clone()
	r.types(strings.Repeat(".", 60))
	s := r.top().(*play)
	if at := *s.view.Ghost; before.Open(at.Tile) || s.state.Seen(at) || strings.Contains(r.text(), "&") {
		t.Errorf("the ghost at %v shows:\n%s", at, r.text())
	}
}

func TestAWinIsScoredAndCanGoOnDown(t *testing.T) {
	r := newRig(t, leastWidth, leastHeight).playing(levelgen.Code{Seed: 4}, false)
	for range 6 {
		r.finishLevel()
		r.types("\r")
	}
	r.finishLevel()
	r.shows("Escaped", "gold medal", "Main menu", r.run.Setup().Code.String())
	if saves, _ := r.store.Saves(); len(saves) != 0 || len(r.history()) != 1 {
		t.Fatalf("%d saves and %d scores", len(saves), len(r.history()))
	}
	r.types("\r\r.")
	r.shows("Level 8")
	r.wait(10 * time.Minute)
	if history := r.history(); len(history) != 1 || history[0].Result != "escaped, and went on to level 8" {
		t.Errorf("the scores are %+v", history)
	}
}

func TestStartingAnotherGameKeepsTheSavedOne(t *testing.T) {
	r := newRig(t, 80, 24).playing(levelgen.Code{Seed: 1}, false)
	r.types("d")
	r.wait(730 * time.Millisecond)
	want := r.run.State().Checksum()
	r.playing(levelgen.Code{Seed: 2, Difficulty: levelgen.Hard}, true).types(".")
	r.restart()
	r.types("\r")
	r.shows("Easy", "Hard")
	if _, selected, _ := strings.Cut(r.text(), "›"); strings.Contains(selected[:40], "Hard") {
		r.types("s")
	}
	r.types("\r")
	r.wait(time.Minute)
	if r.shows("Paused"); r.run.State().Checksum() != want {
		t.Error("the run is not as it was left")
	}
}

func TestTheViewerSeeksBothWays(t *testing.T) {
	explorer, err := bot.Named("explorer")
	r := newRig(t, 80, 24)
	r.must(err)
	run, err := explorer.Play(replay.Setup{Code: levelgen.Code{Version: 1, Difficulty: levelgen.Medium, Seed: 8, Depth: 5}})
	r.must(err)
	r.must(r.watch(run.Replay(), 0))
	s := r.top().(*watching)
	r.types("e")
	if s.tape.State().Checksum() != run.State().Checksum() {
		t.Fatal("the end is not that of the run")
	}
	r.types(",,")
	r.shows("paused")
	if s.tape.State().Outcome() != game.Playing {
		t.Fatal("it did not step back")
	}
	r.types("..")
	r.send(tcell.NewEventKey(tcell.KeyHome, 0, tcell.ModNone))
	r.types("ww ")
	r.wait(time.Second)
	if ticks := s.tape.State().Ticks(); s.level != 0 || ticks < 195 || ticks > 205 {
		t.Errorf("level %d, tick %d after a second at four times the speed", s.level, ticks)
	}
	r.types("fo")
	r.shows("flow field", "1")
}

func TestTheDailyMazeGivesAResultAndAStreak(t *testing.T) {
	r := newRig(t, 80, 24)
	r.types("s\r\r.")
	if r.run.code() != replay.DayOf(r.now).Code(levelgen.Easy) {
		t.Fatalf("playing %s", r.run.code())
	}
	r.wait(3 * time.Minute)
	r.types("ss\r")
	if !strings.Contains(r.clipboard, "caught on level 1, 0 points, streak 1") || strings.Contains(r.clipboard, r.run.code().String()) {
		t.Errorf("copied %q", r.clipboard)
	}
}

func TestAClickTravelsUntilAKeyIsPressed(t *testing.T) {
	r := newRig(t, 80, 24).playing(levelgen.Code{Seed: 1}, false)
	s, cell, longest := r.top().(*play), image.Point{}, 0
	for i := range 80 * 24 {
		if place, ok := s.view.PlaceAt(image.Pt(i%80, i/80)); ok && len(s.guide.Route(place)) > longest {
			cell, longest = image.Pt(i%80, i/80), len(s.guide.Route(place))
		}
	}
	r.send(tcell.NewEventMouse(cell.X, cell.Y, tcell.ButtonNone, tcell.ModNone))
	if r.shows("•"); s.state.Ticks() != 0 || longest < 5 {
		t.Fatalf("a way of %d steps, and %d ticks played", longest, s.state.Ticks())
	}
	r.send(tcell.NewEventMouse(cell.X, cell.Y, tcell.ButtonPrimary, tcell.ModNone))
	r.wait(250 * time.Millisecond)
	r.types("x")
	r.wait(time.Second)
	if steps := s.state.Tally().Steps; steps != 3 {
		t.Errorf("%d steps in a quarter of a second", steps)
	}
}

func TestTravelDoesNotWalkIntoTheGuardian(t *testing.T) {
	r := newRig(t, 80, 24).playing(levelgen.Code{Seed: 1}, false)
	s := r.top().(*play)
	guardian, awake := s.state.Guardian()
	for ; !awake || !s.state.Visible(guardian.Place); guardian, awake = s.state.Guardian() {
		s.tick()
	}

	ticks := s.state.Ticks()
	s.setOut(s.guide.Go(guardian.Place), "no way")
	r.frame()
	if r.shows("The Guardian is in the way."); s.guide.Going() || s.state.Ticks() != ticks {
		t.Error("a journey began")
	}

	if !s.guide.Go(guardian.Place) {
		t.Fatal("no way is known")
	}
	if s.notice(0); s.guide.Going() {
		t.Error("a journey went on")
	}
}

func TestSettingsAndTheFormsChoicesOutliveTheGame(t *testing.T) {
	r := newRig(t, 80, 24)
	r.types("sss\rawd\r") // the plain theme, and then the keys
	r.types("sssssss\rw")
	r.shows("taken by up")
	r.types("x\x1b\x1bwww\rdd\r")
	r.restart()
	r.types("\r\rx")
	r.shows("Keys 0/5", "x close")
	if strings.ContainsFunc(r.text(), func(c rune) bool { return c > '~' }) {
		t.Errorf("the theme is not plain:\n%s", r.text())
	}
}

func TestARunThatCouldNotBeWrittenIsNotLost(t *testing.T) {
	r := newRig(t, 80, 24)
	block := func(folder string) (unblock func()) {
		path := filepath.Join(r.home, folder)
		r.must(os.WriteFile(path, nil, 0o600))
		return func() { r.must(os.Remove(path)) }
	}
	unblock := block("saves")
	r.playing(levelgen.Code{Seed: 4}, true).finishLevel()
	r.types("\r.")
	r.toMenu()
	r.types("\r")
	r.shows("Level 2", "Paused", "not being saved")

	unblock()
	unblock = block("replays")
	r.types("p" + strings.Repeat(".", 1000))
	r.wait(time.Second)
	r.types("w\r.") // a new maze
	unblock()
	r.restart()
	if history := r.history(); len(history) != 1 || history[0].Result != "caught on level 2" {
		t.Errorf("the scores are %+v", history)
	}
}
